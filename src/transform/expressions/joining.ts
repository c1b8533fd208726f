import { classOf, isNullish, lastName, memberName } from "../../analyze/syntax.js";
import { ANY, isCallable, NUMBER, STRING, type Type } from "../../analyze/types/type.js";
import type { TsNode } from "../../emit/tree.js";
import type { Expression } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { lower } from "./expression.js";
import { withDefault } from "./operators.js";

/** An operand that `+` joins to text. */
export function lowerJoined(node: Expression, cx: Context): TsNode {
  const type = cx.typeOf(node);
  const printsDifferently =
    (type === NUMBER && hasFraction(node, cx)) ||
    [node, ...(type === ANY ? (cx.analysis.typing.slotOf(node)?.sources ?? []) : [])].some((value) =>
      isPrintedOtherwise(cx.typeOf(value)),
    ) ||
    (cx.oldRules && isNullish(node));
  return printsDifferently ? cx.helper("toText", lower(node, cx)) : withDefault(node, lower(node, cx), "", cx);
}

/** JavaScript would print a function's source, and leave out an array's missing elements. */
function isPrintedOtherwise(type: Type): boolean {
  return isCallable(type) || (type.kind === "array" && type.element !== STRING);
}

/** Whether the code shows a number that may have more digits than the 15 which Flash prints. */
function hasFraction(node: Expression, cx: Context, depth = 0): boolean {
  if (node.type === "BinaryExpression") {
    const { operator, left, right } = node;
    const isRounded = isRounding(left) && right.type === "Literal" && /^10*$/.test(String(right.value));
    if (operator === "/") return !isRounded;
    const isInexact = (part: Expression): boolean =>
      part.type === "Literal" ? !Number.isInteger(part.value) : hasFraction(part, cx, depth);
    return "+-*%".includes(operator) && (isInexact(left) || isInexact(right));
  }
  if (node.type === "UnaryExpression") return node.operator === "-" && hasFraction(node.argument, cx, depth);
  const callee = node.type === "CallExpression" ? node.callee : node;
  if (callee.type === "MemberExpression" && classOf(callee.object)?.qualifiedName === "Math") {
    return !/^(round|floor|ceil|abs|max|min|pow)$/.test(memberName(callee) ?? "");
  }
  const slot =
    node.type === "CallExpression" ? cx.analysis.typing.calleeOf(node)?.result : cx.analysis.typing.slotOf(node);
  return depth < 2 && slot !== undefined && [...slot.sources].some((source) => hasFraction(source, cx, depth + 1));
}

function isRounding(node: Expression): boolean {
  return node.type === "CallExpression" && /^(round|floor|ceil|int)$/.test(lastName(node.callee) ?? "");
}
