import type { ClassInfo, FunctionInfo, Slot } from "../model.js";

export type Type =
  | { kind: "any" | "number" | "string" | "boolean" | "void" }
  /** `undefined` and `null`, which fit everywhere; during inference also "not known yet". */
  | { kind: "nothing" }
  /** TypeScript sees a union here, so the value needs a cast before most uses. */
  | { kind: "mixed" }
  /** `cell` gathers the elements' type, for an array that the program makes or declares. */
  | { kind: "array"; readonly element: Type; cell?: Slot }
  /** Without `fn`, any function. */
  | { kind: "function"; fn?: FunctionInfo }
  | { kind: "instance"; of: ClassInfo }
  | { kind: "class"; of: ClassInfo };

export const ANY: Type = { kind: "any" };
export const NOTHING: Type = { kind: "nothing" };
export const MIXED: Type = { kind: "mixed" };
export const NUMBER: Type = { kind: "number" };
export const STRING: Type = { kind: "string" };
export const BOOLEAN: Type = { kind: "boolean" };
export const VOID: Type = { kind: "void" };
export const FUNCTION: Type = { kind: "function" };
export const ARRAY: Type = { kind: "array", element: ANY };

export function isPrimitive(type: Type): boolean {
  return type === NUMBER || type === STRING || type === BOOLEAN;
}

export function isCallable(type: Type): boolean {
  if (type.kind !== "class") return type.kind === "function";
  return type.of.api?.kind !== "value" && type.of.qualifiedName !== "Math";
}

export function isUntyped(type: Type): boolean {
  return type === ANY || type === MIXED;
}

/** The narrowest type that a variable holding both can be declared with. */
export function join(a: Type, b: Type): Type {
  if (b === MIXED || b === VOID) return ANY;
  if (a === b || b === NOTHING) return a;
  if (a === NOTHING) return b;
  if (a.kind === "array" && b.kind === "array") return a.cell || a.element === b.element ? a : b.cell ? b : ARRAY;
  if (isCallable(a) && isCallable(b)) return FUNCTION;
  if (a.kind === "instance" && b.kind === "instance") {
    if (a.of.isA(b.of)) return b;
    for (let common: ClassInfo | undefined = a.of; common; common = common.base) {
      if (b.of.isA(common)) return common.instanceType;
    }
  }
  return ANY;
}

/** Whether TypeScript accepts `source` where `target` is wanted. It may say no where TypeScript would say yes. */
export function isAssignable(source: Type, target: Type): boolean {
  if (source === target || source === ANY || source === NOTHING || target === ANY) return true;
  switch (target.kind) {
    case "array":
      if (source.kind === "instance") return source.of.isA("Array");
      return (
        source.kind === "array" &&
        (source.element.kind === "array" ? hasSameDepth(source, target) : isAssignable(source.element, target.element))
      );
    case "function":
      if (!target.fn) return isCallable(source);
      return source.kind === "function" && !!source.fn && fitsSignature(source.fn, target.fn);
    case "instance":
      return source.kind === "instance" && source.of.isA(target.of);
    default:
      return false;
  }
}

/** Arrays of arrays can contain themselves, so they are compared only so far. */
function hasSameDepth(source: Type, target: Type, depth = 0): boolean {
  if (source.kind !== "array" || target.kind !== "array") return isAssignable(source, target);
  return depth > 3 || hasSameDepth(source.element, target.element, depth + 1);
}

export function areRelated(a: Type, b: Type): boolean {
  return isAssignable(a, b) || isAssignable(b, a);
}

function fitsSignature(source: FunctionInfo, target: FunctionInfo): boolean {
  const fits = (from: Type, to: Type): boolean =>
    // Signatures inside signatures can be recursive, and are too rare to follow.
    from.kind === "function" && to.kind === "function" ? from === to || !to.fn : isAssignable(from, to);
  return (
    (target.takesMore || source.required <= target.parameters.length) &&
    source.parameters.every((own, i) => !target.parameters[i] || fits(target.parameters[i].type, own.type)) &&
    (target.result.type === VOID || fits(source.result.type, target.result.type))
  );
}
