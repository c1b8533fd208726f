import type { Variable } from "../../analyze/model.js";
import { isConstant, variableOf } from "../../analyze/syntax.js";
import { ANY, isPrimitive } from "../../analyze/types/type.js";
import { assign, declaration, declarator, id, statement, type TsNode } from "../../emit/tree.js";
import type { Expression, Statement, VariableDeclaration, VariableDeclarator } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { lowerAs } from "../expressions/expression.js";
import { typeText } from "../type-text.js";

/** The variables whose `var` could not become a `let` where it stood. */
export function lowerHoisted(before: Statement, cx: Context): TsNode[] {
  const variables =
    before.parent === before.within!.node!.body ? cx.locals(before.within!).before.get(before) : undefined;
  return (variables ?? []).map((variable) =>
    declaration("let", [declarator(cx.nameOf(variable), typeText(variable.type, cx), null)]),
  );
}

export function lowerDeclaration(node: VariableDeclaration, cx: Context): TsNode[] {
  return node.declarations.flatMap((source) => {
    const kind = cx.locals(node.within!).inPlace.get(source);
    if (kind) return declaration(kind, [lowerDeclarator(source, cx)]);
    return source.init ? statement(lowerAsAssignment(source, cx)) : [];
  });
}

export function lowerAsAssignment({ id: name, init }: VariableDeclarator, cx: Context): TsNode {
  const variable = variableOf(name)!;
  return assign(id(cx.nameOf(variable)), lowerAs(init!, variable, cx));
}

export function lowerDeclarator({ id: name, init }: VariableDeclarator, cx: Context): TsNode {
  const variable = variableOf(name)!;
  const lowered = init && lowerAs(init, variable, cx);
  const isEvident = init && !variable.fixed && speaksForItself(init, lowered!, variable, cx);
  return declarator(cx.nameOf(variable), isEvident ? undefined : typeText(variable.type, cx), lowered);
}

/** Whether TypeScript infers the variable's type from this first value. */
function speaksForItself(init: Expression, lowered: TsNode, variable: Variable, cx: Context): boolean {
  if (cx.typeOf(init) !== variable.type || (cx.exact && init.type !== "Literal" && init.type !== "FunctionExpression"))
    return false;
  if (init.type === "ObjectExpression") return isPlainRecord(init, cx) && lowered.type === "ObjectExpression";
  if (variable.type.kind === "array") return init.type !== "ArrayExpression" && init.type !== "NewExpression";
  if (variable.type === ANY) return /^(Member|Call)Expression$|^Identifier$/.test(init.type);
  // A constant's type would be its very value, which TypeScript refuses to compare with another.
  const isLiteral = isConstant(init) || init.type === "ConditionalExpression";
  return (
    !(isLiteral && variable.writes <= 1 && variable.compared) &&
    (variable.type.kind !== "function" || init.type === "FunctionExpression")
  );
}

function isPlainRecord(node: Expression, cx: Context): boolean {
  if (node.type !== "ObjectExpression") return false;
  const fields = [...node.shape!.members.values()];
  return (
    !node.shape!.dynamic &&
    node.properties.every(({ value }) => {
      const type = cx.typeOf(value);
      return (
        (isPrimitive(type) || isPlainRecord(value, cx)) &&
        fields.some((field) => field.slot.sources.has(value) && field.slot.type === type)
      );
    })
  );
}
