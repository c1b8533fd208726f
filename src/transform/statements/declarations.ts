import type { Variable } from "../../analyze/model.js";
import { classOf, isConstant, variableOf } from "../../analyze/syntax.js";
import { ANY, isPrimitive } from "../../analyze/types/type.js";
import { assign, binary, declaration, declarator, id, statement, type TsNode, value } from "../../emit/tree.js";
import type { Expression, Identifier, Statement, VariableDeclaration } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { lowerAs, mayBeMissing } from "../expressions/expression.js";
import { typeText } from "../type-text.js";

/** A variable and its value, from a declarator or from a plain assignment. */
export interface Binding {
  name: Identifier;
  init: Expression | null;
  /** Absent where the variable is declared somewhere else. */
  kind?: "const" | "let";
}

/** What the node binds: each declarator, or the variable of an assignment that is to be its declaration. */
export function bindingsOf(node: VariableDeclaration | Expression, cx: Context): Binding[] | undefined {
  const { declaredAt } = cx.locals(node.within!);
  if (node.type === "VariableDeclaration")
    return node.declarations.map(({ id: name, init }) => ({ name, init, kind: declaredAt.get(name) }));
  const [name, init] = node.type === "AssignmentExpression" ? [node.left, node.right] : [node, null];
  return name.type === "Identifier" && declaredAt.has(name) ? [{ name, init, kind: declaredAt.get(name) }] : undefined;
}

/** The variables whose `var` could not become a `let` where it stood. */
export function lowerHoisted(before: Statement, cx: Context): TsNode[] {
  const variables =
    before.parent === before.within!.node!.body ? cx.locals(before.within!).before.get(before) : undefined;
  return (variables ?? []).map((variable) =>
    declaration("let", [declarator(cx.nameOf(variable), typeText(variable.type, cx), null)]),
  );
}

export function lowerBindings(bindings: Binding[], cx: Context): TsNode[] {
  return bindings.flatMap((binding) => {
    // The variables of a `tellTarget` that cannot fail are those of its clip.
    const { name, init } = binding;
    if (init?.type === "LogicalExpression" && init.implied && !mayBeMissing(init.left)) {
      cx.merge(variableOf(name)!, variableOf(init.left)!);
      return [];
    }
    if (binding.kind) return declaration(binding.kind, [lowerDeclarator(binding, cx)]);
    return binding.init ? statement(lowerAsAssignment(binding, cx)) : [];
  });
}

export function lowerAsAssignment({ name, init }: Binding, cx: Context): TsNode {
  const variable = variableOf(name)!;
  return assign(id(cx.nameOf(variable)), lowerFirstValue(init!, variable, cx));
}

function lowerFirstValue(init: Expression, variable: Variable, cx: Context): TsNode {
  const lowered = lowerAs(init, variable, cx);
  return variable.isDefaulted ? binary(lowered, "??", value(0)) : lowered;
}

export function lowerDeclarator({ name, init, kind }: Binding, cx: Context): TsNode {
  const variable = variableOf(name)!;
  const lowered = init && lowerFirstValue(init, variable, cx);
  const isEvident =
    init && (!variable.fixed || namesItsType(init)) && speaksForItself(init, lowered!, variable, kind === "const", cx);
  return declarator(cx.nameOf(variable), isEvident ? undefined : typeText(variable.type, cx), lowered);
}

/** Repeating a declared type beside one of these would say nothing. */
function namesItsType(init: Expression): boolean {
  return init.type === "Literal" || (init.type === "NewExpression" && classOf(init.callee)?.kind !== "external");
}

/** Whether TypeScript infers the variable's type from this first value. */
function speaksForItself(
  init: Expression,
  lowered: TsNode,
  variable: Variable,
  isConst: boolean,
  cx: Context,
): boolean {
  if (cx.typeOf(init) !== variable.type || isTypedOnlyHere(init, cx)) return false;
  if (init.type === "FunctionExpression") return true;
  if (cx.exact && init.type !== "Literal") return false;
  if (init.type === "ObjectExpression") return isPlainRecord(init, cx) && lowered.type === "ObjectExpression";
  if (lowered.type === "ThisExpression") return isConst;
  if (variable.type.kind === "array") return /^(Member|Call)Expression$|^Identifier$/.test(init.type);
  if (variable.type === ANY) return /^(Member|Call)Expression$|^Identifier$/.test(init.type);
  // A constant's type would be its very value, which TypeScript refuses to compare with another.
  const isLiteral = isConstant(init) || init.type === "ConditionalExpression";
  return !(isLiteral && isConst && variable.compared) && variable.type.kind !== "function";
}

function isPlainRecord(node: Expression, cx: Context): boolean {
  if (node.type !== "ObjectExpression" || node.shape!.dynamic) return false;
  const fields = [...node.shape!.members.values()];
  return node.properties.every(({ value }) => {
    const type = cx.typeOf(value);
    return (
      (isPrimitive(type) || isPlainRecord(value, cx)) &&
      fields.some(({ slot }) => slot.sources.has(value) && slot.type === type)
    );
  });
}

/** The analysis knows its type, where TypeScript sees only `any`. */
export function isTypedOnlyHere(node: Expression, cx: Context): boolean {
  if (cx.typeOf(node) === ANY) return false;
  if (node.type === "Identifier") return !cx.analysis.typing.meaningOf(node);
  if (node.type === "CallExpression") return cx.typeOf(node.callee) === ANY || isTypedOnlyHere(node.callee, cx);
  if (node.type !== "MemberExpression") return false;
  return (node.computed && cx.typeOf(node.object).kind !== "array") || isTypedOnlyHere(node.object, cx);
}
