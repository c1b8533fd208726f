import { memberName } from "../../analyze/syntax.js";
import { NUMBER } from "../../analyze/types/type.js";
import { type TsNode, unary, value } from "../../emit/tree.js";
import type { Expression, UnaryExpression } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { lower, lowerAfter, lowerCondition } from "./expression.js";
import { mayBePrimitive } from "./hazards.js";
import { lowerKeyValue, lowerMember, needsHelper } from "./member.js";
import { atEachPlace } from "./name.js";
import { lowerNumber } from "./operators.js";
import { provenType } from "./proof.js";

export function lowerUnary(node: UnaryExpression, cx: Context): TsNode {
  const { operator, argument } = node;
  switch (operator) {
    case "!":
      return unary("!", lowerCondition(argument, cx));
    case "typeof":
      return cx.helper("typeOf", lower(argument, cx));
    case "delete":
      return atEachPlace(argument, (place) => lowerDelete(node, place, cx), cx);
    case "void":
      return unary("void", lower(argument, cx));
    case "+":
      return provenType(argument, cx) === NUMBER ? lower(argument, cx) : cx.helper("toNumber", lower(argument, cx));
    default:
      return unary(operator, lowerNumber(argument, cx, operator === "~"));
  }
}

function lowerDelete(node: UnaryExpression, place: Expression, cx: Context): TsNode {
  // Flash keeps a function's variables in registers, where `delete` cannot reach them.
  if (place.type !== "MemberExpression") return lowerAfter([place], value(false), cx);
  const receiver = cx.typeOf(place.object);
  const isFixed =
    mayBePrimitive(place.object, cx) ||
    needsHelper(place, cx) ||
    /^(length|prototype)$/.test(memberName(place) ?? "") ||
    receiver.kind === "class" ||
    place.reorders ||
    cx.analysis.typing.memberOf(place)?.api?.readonly;
  const isPlain = node.parent!.type === "ExpressionStatement" && !isFixed && !cx.exact && place.object.type !== "Super";
  return isPlain
    ? unary("delete", lowerMember(place, cx))
    : cx.helper("deleteMember", lower(place.object, cx), lowerKeyValue(place, cx));
}
