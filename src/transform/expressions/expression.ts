import { STRINGS } from "../../analyze/contents/cell.js";
import { isFreshObject } from "../../analyze/syntax.js";
import { EARLY, THERE } from "../../analyze/presence.js";
import {
  areRelated,
  FUNCTION,
  isAssignable,
  isPrimitive,
  MIXED,
  STRING,
  type Type,
  VOID,
} from "../../analyze/types/type.js";
import { array, cast, conditional, id, sequence, thisValue, type TsNode, value, withTrivia } from "../../emit/tree.js";
import type { Expression } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { choose, watched } from "../probing.js";
import { lowerFunctionExpression } from "../functions.js";
import { typeText } from "../type-text.js";
import { lowerAssignment, lowerUpdate } from "./assignment.js";
import { lowerCall, lowerNew } from "./call.js";
import { isShownAs } from "./hazards.js";
import { lowerLogical } from "./logical.js";
import { lowerMember } from "./member.js";
import { lowerName } from "./name.js";
import { lowerObject } from "./object.js";
import { lowerBinary } from "./operators.js";
import { provenType } from "./proof.js";
import { lowerSuperValue } from "./super.js";
import { lowerUnary } from "./unary.js";

export function lower(node: Expression, cx: Context): TsNode {
  const standIn = cx.standIns.get(node);
  if (standIn) return { ...standIn };
  const held = cx.guards.nameOf(node);
  const lowered = held ? id(held) : cx.guards.wrap(node, watched(node, lowerByKind(node, cx), cx));
  lowered.origin ??= node;
  return withTrivia(lowered, node.trivia);
}

export function lowerAll(nodes: readonly Expression[], cx: Context): TsNode[] {
  return nodes.map((node) => lower(node, cx));
}

function lowerByKind(node: Expression, cx: Context): TsNode {
  switch (node.type) {
    case "Identifier":
      return lowerName(node, cx);
    case "Literal":
      return value(node.value, node.raw);
    case "ThisExpression":
      return thisValue();
    case "Super":
      return lowerSuperValue(node, cx);
    case "MemberExpression":
      return lowerMember(node, cx);
    case "CallExpression":
      return node.mayMakeNothing ? cx.helper("ifMade", lowerCall(node, cx)) : lowerCall(node, cx);
    case "NewExpression":
      return lowerNew(node, cx);
    case "AssignmentExpression":
      return lowerAssignment(node, cx);
    case "UpdateExpression":
      return lowerUpdate(node, cx);
    case "UnaryExpression":
      return lowerUnary(node, cx);
    case "BinaryExpression":
      return lowerBinary(node, cx);
    case "LogicalExpression":
      return lowerLogical(node, cx);
    case "ConditionalExpression":
      return conditional(lowerCondition(node.test, cx), lower(node.consequent, cx), lower(node.alternate, cx));
    case "SequenceExpression":
      return lowerAfter(node.expressions.slice(0, -1), lower(node.expressions.at(-1)!, cx), cx);
    case "ArrayExpression":
      return array(inFlashOrder(node.elements, lowerAll(node.elements, cx), cx));
    case "ObjectExpression":
      return lowerObject(node, cx);
    case "FunctionExpression":
      return lowerFunctionExpression(node, cx);
    case "SlashPath":
    case "InheritExpression":
      throw new Error(`${node.type} was not bound`);
  }
}

/** `result`, once those of `before` that do anything have run. */
export function lowerAfter(before: readonly Expression[], result: TsNode, cx: Context): TsNode {
  return sequence([
    ...lowerAll(
      before.filter((node) => cx.analysis.effects.hasEffects(node)),
      cx,
    ),
    result,
  ]);
}

/** Flash evaluates arguments and array elements from the last to the first. */
export function inFlashOrder(nodes: readonly Expression[], lowered: TsNode[], cx: Context): TsNode[] {
  const { effects } = cx.analysis;
  const mayDepend =
    cx.exact &&
    nodes.some((node) => effects.hasEffects(node)) &&
    nodes.filter((node) => node.type !== "Literal").length > 1;
  if (!mayDepend && !effects.dependOnOrder(nodes)) return lowered;
  return [{ type: "SpreadElement", argument: cx.helper("inFlashOrder", ...lowered.toReversed()) }];
}

export interface Expected {
  type: Type;
  accepts?: Type[];
}

/** The expression as a value of the expected type, cast where Flash's compiler let a mismatch through. */
export function lowerAs(node: Expression, expected: Expected, cx: Context): TsNode {
  return coerce(lower(node, cx), cx.typeOf(node), expected, cx);
}

export function coerce(lowered: TsNode, type: Type, expected: Expected, cx: Context): TsNode {
  if ((expected.accepts ?? [expected.type]).some((wanted) => fits(type, wanted))) return lowered;
  const isDowncast = type.kind === "instance" && expected.type.kind === "instance" && areRelated(type, expected.type);
  const isHandler = type === FUNCTION && expected.type.kind === "function" && expected.type.fn?.result.type === VOID;
  return cast(lowered, isHandler ? "() => void" : isDowncast ? typeText(expected.type, cx) : "any");
}

function fits(type: Type, wanted: Type): boolean {
  // The runtime takes plain objects, such as a point or an init object, by their members.
  if (wanted === MIXED) return !isPrimitive(type) && type !== MIXED && type !== VOID;
  if (wanted.kind === "instance" && wanted.of.api?.kind === "interface" && type.kind === "instance") {
    const required = [...wanted.of.members.values()].filter(({ api }) => !api?.optional);
    if (required.every(({ name, slot }) => isAssignable(type.of.find(name)?.slot.type ?? VOID, slot.type)))
      return !type.of.dynamic || required.length === 0;
  }
  return isAssignable(type, wanted);
}

export function lowerCondition(node: Expression, cx: Context): TsNode {
  if (node.type === "LogicalExpression" && !cx.standIns.has(node))
    return withTrivia(lowerLogical(node, cx, true), node.trivia);
  const exact = (): TsNode => cx.helper("toBoolean", lower(node, cx));
  if (needsToBoolean(node, cx)) return exact();
  const plain = (): TsNode => (cx.typeOf(node) === VOID ? cast(lower(node, cx), "any") : lower(node, cx));
  return cx.oldRules ? choose({ difference: "truth", at: node, operands: [node], plain, exact }, cx) : plain();
}

export function needsToBoolean(node: Expression, cx: Context): boolean {
  const type = cx.typeOf(node);
  if (cx.oldRules && (type === STRING || (cx.exact ? !provenType(node, cx) : isShownAs(node, STRINGS, cx))))
    return true;
  // TypeScript takes a test whose outcome is plain from its form for a mistake.
  if (node.type === "ConditionalExpression")
    return needsToBoolean(node.consequent, cx) && needsToBoolean(node.alternate, cx);
  if (node.type === "Literal") return typeof node.value !== "boolean" && node.value !== 0 && node.value !== 1;
  return isFreshObject(node) || (type.kind === "nothing" && node.type !== "CallExpression");
}

export function mayBeMissing(node: Expression): boolean {
  return node.presence !== undefined && node.presence.level !== THERE;
}

/** The code itself shows a way for the value to be missing. */
export function isShownMissing(node: Expression): boolean {
  return node.presence !== undefined && node.presence.level >= EARLY;
}
