import { binary, block, declaration, declarator, id, ifElse, type TsNode, value } from "../../emit/tree.js";
import type { WithStatement } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { lower, lowerAs, mayBeMissing } from "../expressions/expression.js";
import { typeText } from "../type-text.js";
import { isTypedOnlyHere } from "./declarations.js";
import { lowerBranch } from "./statement.js";
import { declareScope } from "./with-scopes.js";

/** The names in the body already say where they live. What remains is that Flash skips the body of a missing object. */
export function lowerWith(node: WithStatement, cx: Context): TsNode[] {
  const { object, holder, body } = node;
  const scope = declareScope(node, cx);
  const branch = lowerBranch(body, cx);
  const inner = branch.type === "BlockStatement" ? (branch.body as TsNode[]) : [branch];
  const lowered = scope.length > 0 ? block([...scope, ...inner], branch.trivia?.closing) : branch;
  const subject = holder ? id(cx.nameOf(holder)) : lower(object, cx);
  const guarded = mayBeMissing(object) ? ifElse(binary(subject, "!=", value(null)), lowered) : lowered;
  const isFlat =
    guarded.type === "BlockStatement" &&
    !guarded.trivia?.closing &&
    (guarded.body as TsNode[]).every(({ type }) => type !== "VariableDeclaration");
  const statements = isFlat ? (guarded.body as TsNode[]) : [guarded];
  if (!holder) return statements;
  const type =
    cx.typeOf(object) === holder.type && !cx.exact && object.type !== "ObjectExpression" && !isTypedOnlyHere(object, cx)
      ? undefined
      : typeText(holder.type, cx);
  return [declaration("const", [declarator(cx.nameOf(holder), type, lowerAs(object, holder, cx))]), ...statements];
}
