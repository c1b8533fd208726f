import { literal } from "../../analyze/bound.js";
import { STRINGS } from "../../analyze/contents/cell.js";
import { Presence } from "../../analyze/presence.js";
import { ANY, NUMBER, STRING, type Type } from "../../analyze/types/type.js";
import { assign, binary, sequence, type TsNode, value } from "../../emit/tree.js";
import type { AssignmentExpression, Expression, MemberExpression, UpdateExpression } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { changeKeys, isLearning, mustKeepOrder, wasSeenToDiffer } from "../probing.js";
import { coerce, type Expected, lower } from "./expression.js";
import { mayThrowOnWrite, lowerKeyValue, lowerMemberTarget, needsHelper } from "./member.js";
import { atEachPlace } from "./name.js";
import { lowerArithmetic, lowerNumber, needsDefault } from "./operators.js";
import { lowerJoined } from "./joining.js";
import { mayBe } from "./hazards.js";
import { provenType } from "./proof.js";

export function lowerAssignment(node: AssignmentExpression, cx: Context): TsNode {
  const { left, right } = node;
  const operator = node.operator.slice(0, -1);
  return atEachPlace(
    left,
    (place) => {
      if (!operator) return store(place, lower(right, cx), cx.typeOf(right), cx);
      const operand = plainOperand(operator, place, right, cx);
      if (operand) return assign(lowerTarget(place, cx), operand, node.operator);
      return rewrite(place, () => lowerArithmetic(operator, place, right, cx), cx.typeOf(node), cx);
    },
    cx,
  );
}

export function lowerUpdate(node: UpdateExpression, cx: Context): TsNode {
  const { operator, prefix, parent } = node;
  const one = Object.assign(literal(node, 1), { presence: Presence.there });
  return atEachPlace(
    node.argument,
    (place) => {
      if (plainOperand("-", place, one, cx))
        return { type: "UpdateExpression", operator, prefix, argument: lowerTarget(place, cx) };
      const current = (): TsNode =>
        cx.typeOf(place) === NUMBER || isLearning(cx)
          ? lowerNumber(place, cx)
          : cx.helper("toNumber", lower(place, cx));
      const stored = rewrite(place, () => binary(current(), operator[0], value(1)), NUMBER, cx);
      const isResultUsed =
        parent!.type !== "ExpressionStatement" && !(parent!.type === "ForStatement" && parent!.test !== node);
      return prefix || !isResultUsed ? stored : binary(stored, operator === "++" ? "-" : "+", value(1));
    },
    cx,
  );
}

/** The right side of `place op= right`, if JavaScript's own compound assignment does what Flash's did. */
function plainOperand(operator: string, place: Expression, right: Expression, cx: Context): TsNode | undefined {
  if (!isAssignablePlace(place) || needsDefault(place, cx)) return undefined;
  if (cx.analysis.options.swfVersion < 5 && (operator === "/" || mayBe(place, STRINGS, cx))) return undefined;
  if (place.type === "MemberExpression" && (mayThrowOnWrite(place, cx) || needsHelper(place, cx))) return undefined;
  const wasSeenWrong = (["number", "text", "sum"] as const).some((difference) =>
    wasSeenToDiffer(difference === "sum" ? (right.parent ?? right) : place, difference, cx),
  );
  if (wasSeenWrong || isLearning(cx)) return undefined;
  if (cx.exact)
    return provenType(place, cx) === NUMBER && provenType(right, cx) === NUMBER ? lower(right, cx) : undefined;
  const [held, added] = [cx.typeOf(place), cx.typeOf(right)];
  if (operator === "+" && (held === STRING || (held === ANY && added === STRING))) return lowerJoined(right, cx);
  if (held !== NUMBER && held !== ANY) return undefined;
  const isSum = operator === "+";
  if (isSum && added !== NUMBER && (added !== ANY || (needsDefault(right, cx) && held === ANY))) return undefined;
  return lowerNumber(right, cx);
}

function isAssignablePlace(place: Expression): boolean {
  return (
    place.type === "MemberExpression" ||
    (place.type === "Identifier" && (place.ref?.kind === "local" || place.ref?.kind === "arguments"))
  );
}

export function lowerTarget(place: Expression, cx: Context): TsNode {
  return place.type === "MemberExpression" ? lowerMemberTarget(place, cx) : lower(place, cx);
}

export function expectedBy(place: Expression, cx: Context): Expected {
  const { typing } = cx.analysis;
  return (
    typing.slotOf(place, true) ?? { type: place.type === "MemberExpression" && place.computed ? cx.typeOf(place) : ANY }
  );
}

export function store(place: Expression, lowered: TsNode, type: Type, cx: Context): TsNode {
  if (!isAssignablePlace(place)) return lowered;
  if (place.type === "MemberExpression" && (needsHelper(place, cx) || mayThrowOnWrite(place, cx) || isOrdered(place))) {
    return cx.helper("setMember", lower(place.object, cx), lowerKeyValue(place, cx), lowered);
  }
  const write = place.parent?.type === "AssignmentExpression" ? place.parent : undefined;
  if (place.type === "MemberExpression" && write && mayAddKey(place, cx) && mustKeepOrder(write, cx))
    return changeKeys(write, "setMember", [lower(place.object, cx), lowerKeyValue(place, cx), lowered], cx);
  return assign(lowerTarget(place, cx), coerce(lowered, type, expectedBy(place, cx), cx));
}

function mayAddKey(place: MemberExpression, cx: Context): boolean {
  const member = cx.analysis.typing.memberOf(place);
  return place.object.type !== "Super" && (!member || member.owner.kind === "shape");
}

/** JavaScript sorts integer keys, so the runtime has to note when each was added. */
function isOrdered({ reorders, parent }: MemberExpression): boolean {
  return reorders === true && parent?.type === "AssignmentExpression" && parent.operator === "=";
}

/** Stores a value that is computed from the place's old one. What leads to the place is evaluated only once. */
function rewrite(place: Expression, compute: () => TsNode, type: Type, cx: Context): TsNode {
  const parts = place.type === "MemberExpression" ? [place.object, ...(place.computed ? [place.property] : [])] : [];
  const saved = parts
    .filter((part) => part.type !== "Super" && cx.analysis.effects.hasEffects(part))
    .map((part) => {
      const temporary = cx.temporary(place.within!, part === parts[0] ? "target" : "key");
      const save = assign(temporary, lower(part, cx));
      cx.standIns.set(part, temporary);
      return save;
    });
  const stored = store(place, compute(), type, cx);
  for (const part of parts) cx.standIns.delete(part);
  return sequence([...saved, stored]);
}
