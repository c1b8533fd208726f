import { isFreshObject } from "../../analyze/syntax.js";
import { VOID } from "../../analyze/types/type.js";
import { assign, binary, cast, conditional, type TsNode } from "../../emit/tree.js";
import type { LogicalExpression } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { isLearning, wasSeenToDiffer } from "../probing.js";
import { asClipOf } from "./call.js";
import { lower, lowerCondition, needsToBoolean } from "./expression.js";

/** With `asCondition`, only the truth of the result matters. */
export function lowerLogical(node: LogicalExpression, cx: Context, asCondition = false): TsNode {
  const { left, operator, right } = node;
  if (asCondition) return binary(lowerCondition(left, cx), operator, lowerCondition(right, cx));
  const [a, b] = [lower(left, cx), lower(right, cx)];
  if (node.implied) return asClipOf(node, binary(a, operator, b), cx);
  const isInDoubt = cx.oldRules && (isLearning(cx) || wasSeenToDiffer(left, "truth", cx));
  if (!needsToBoolean(left, cx) && !isInDoubt)
    return binary(cx.typeOf(left) === VOID ? cast(a, "any") : a, operator, b);
  const isRepeatable = !cx.analysis.effects.hasEffects(left) && !isFreshObject(left);
  const kept = isRepeatable ? lower(left, cx) : cx.temporary(node.within!, "operand");
  cx.standIns.set(left, isRepeatable ? a : assign(kept, a));
  const test = lowerCondition(left, cx);
  cx.standIns.delete(left);
  return operator === "&&" ? conditional(test, b, cast(kept, "any")) : conditional(test, kept, b);
}
