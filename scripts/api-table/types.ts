import { ts } from "ts-morph";
import type { ApiSignature, ApiType } from "../../src/analyze/api-table.js";

const { TypeFlags } = ts;

export interface Runtime {
  checker: ts.TypeChecker;
  /** The name under which the runtime exports each declaration. */
  names: Map<ts.Symbol, string>;
}

function alternatives(type: ts.Type): ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

function isMissing(type: ts.Type): boolean {
  return (type.flags & (TypeFlags.Null | TypeFlags.Undefined)) !== 0;
}

export function canBeMissing(type: ts.Type): boolean {
  return alternatives(type).some(isMissing);
}

export function exportedName(type: ts.Type, { names }: Runtime): string | undefined {
  const symbol = type.getSymbol();
  return symbol && names.get(symbol);
}

export function describeType(type: ts.Type, runtime: Runtime): ApiType {
  const present = alternatives(type).filter((one) => !isMissing(one));
  const described = new Set(present.map((one) => describeAlternative(one, runtime)));
  return described.has("any") ? "any" : [...described].join("|") || "void";
}

function describeAlternative(type: ts.Type, runtime: Runtime): ApiType {
  const { checker } = runtime;
  if (type.flags & TypeFlags.NumberLike) return "number";
  if (type.flags & TypeFlags.StringLike) return "string";
  if (type.flags & TypeFlags.BooleanLike) return "boolean";
  if (type.flags & (TypeFlags.Void | TypeFlags.Never)) return "void";
  if (type.flags & TypeFlags.NonPrimitive) return "object";
  if (!(type.flags & (TypeFlags.Object | TypeFlags.Intersection))) return "any";
  if (checker.isArrayType(type) || checker.isTupleType(type)) {
    const element = describeType(type.getNumberIndexType()!, runtime);
    return /[|[]/.test(element) ? "any[]" : `${element}[]`;
  }
  const isCallable = type.getCallSignatures().length + type.getConstructSignatures().length > 0;
  if (isCallable || type.getSymbol()?.name === "Function") return "function";
  const parts = type.isIntersection() ? type.types : [type];
  return parts.map((part) => exportedName(part, runtime)).find(Boolean) ?? "object";
}

/** Describes the last overload. */
export function describeSignature(overloads: readonly ts.Signature[], runtime: Runtime): ApiSignature | undefined {
  const signature = overloads.at(-1);
  if (!signature) return undefined;
  const parameters = signature.parameters.flatMap((symbol) => expandParameter(symbol, runtime.checker));
  const result = signature.getReturnType();
  return {
    parameters: parameters.map(({ name, type }) => ({ name, type: describeType(type, runtime) })),
    required: parameters.filter(({ kind }) => kind === "required").length,
    rest: parameters.at(-1)?.kind === "rest" || undefined,
    returns: describeType(result, runtime),
    optionalResult: canBeMissing(result) || undefined,
  };
}

interface Parameter {
  name: string;
  type: ts.Type;
  kind: "required" | "optional" | "rest";
}

/** A rest parameter of a tuple type stands for one parameter an element. */
function expandParameter(symbol: ts.Symbol, checker: ts.TypeChecker): Parameter[] {
  const { name } = symbol;
  const type = checker.getTypeOfSymbol(symbol);
  const declaration = symbol.valueDeclaration as ts.ParameterDeclaration;
  if (!declaration.dotDotDotToken) {
    return [{ name, type, kind: checker.isOptionalParameter(declaration) ? "optional" : "required" }];
  }
  if (!checker.isTupleType(type)) {
    return [{ name, type: type.getNumberIndexType() ?? checker.getAnyType(), kind: "rest" }];
  }
  const { elementFlags, labeledElementDeclarations } = (type as ts.TupleTypeReference).target;
  return checker.getTypeArguments(type as ts.TypeReference).map((element, index) => ({
    name: labeledElementDeclarations?.[index]?.name.getText() ?? name,
    type: element,
    kind: elementKind(elementFlags[index]),
  }));
}

function elementKind(flags: ts.ElementFlags): Parameter["kind"] {
  if (flags & ts.ElementFlags.Variable) return "rest";
  return flags & ts.ElementFlags.Optional ? "optional" : "required";
}
