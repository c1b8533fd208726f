import { isNullish, lastName } from "../../analyze/syntax.js";
import { ANY, BOOLEAN, isCallable, NUMBER, STRING, type Type } from "../../analyze/types/type.js";
import type { TsNode } from "../../emit/tree.js";
import type { Expression } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { choose } from "../probing.js";
import { lower } from "./expression.js";
import { mayRefuseConversion } from "./hazards.js";
import { withDefault } from "./operators.js";

/** An operand that `+` joins to text. */
export function lowerJoined(node: Expression, cx: Context): TsNode {
  const type = cx.typeOf(node);
  const printsDifferently =
    mayRefuseConversion(node, cx) ||
    ((type === NUMBER || type === ANY) && cx.analysis.fractions.mayBeLong(node)) ||
    [node, ...(type === ANY ? (cx.analysis.typing.slotOf(node)?.sources ?? []) : [])].some((value) =>
      isPrintedOtherwise(cx.typeOf(value)),
    ) ||
    (type === ANY && isEnumeratedValue(node)) ||
    (type === BOOLEAN && cx.analysis.options.swfVersion < 5) ||
    (cx.oldRules && isNullish(node));
  const exact = (): TsNode => cx.helper("toText", lower(node, cx));
  const plain = (): TsNode => withDefault(node, lower(node, cx), "", cx);
  return printsDifferently ? exact() : choose({ difference: "text", at: node, operands: [node], plain, exact }, cx);
}

/** `object[key]` in a `for..in` can be anything that the object holds, a method too. */
function isEnumeratedValue(node: Expression): boolean {
  const key = node.type === "MemberExpression" && node.computed ? lastName(node.property) : undefined;
  for (let above = node.parent; key !== undefined && above; above = above.parent) {
    if (above.type !== "ForInStatement") continue;
    const { left } = above;
    if (lastName(left.type === "VariableDeclaration" ? left.declarations[0].id : left) === key) return true;
  }
  return false;
}

/** JavaScript would print a function's source, and leave out an array's missing elements. */
function isPrintedOtherwise(type: Type): boolean {
  return isCallable(type) || (type.kind === "array" && type.element !== STRING);
}
