import { Kind, PRIMITIVES, STRINGS } from "../../analyze/contents/cell.js";
import { isNullish } from "../../analyze/syntax.js";
import type { Expression } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { mayBeMissing } from "./expression.js";
import { mayBe } from "./hazards.js";
import { provenType } from "./proof.js";

const KINDS = new Map(Object.entries({ number: Kind.number, boolean: Kind.boolean, string: STRINGS }));

/** Whether `===` gives what `==` does: both values are of one kind, and they cannot be `null` and `undefined`. */
export function isStrictAlike(left: Expression, right: Expression, cx: Context): boolean {
  const sides = [left, right];
  if (sides.some(isNullish) || sides.every(mayBeMissing)) return false;
  if (cx.exact) return provenType(left, cx) !== undefined && provenType(left, cx) === provenType(right, cx);
  const isObject = (side: Expression): boolean =>
    /^(instance|array)$/.test(cx.typeOf(side).kind) && !mayBe(side, PRIMITIVES, cx);
  const type = cx.typeOf(left);
  const kinds = KINDS.get(type.kind);
  if (kinds === undefined) return sides.every(isObject);
  return sides.every((side) => cx.analysis.knownKinds.holds(side, type) && !mayBe(side, ~kinds, cx));
}
