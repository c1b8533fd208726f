import { assign, binary, sequence, type TsNode, value as literal } from "../../../emit/tree.js";
import * as T from "../../model/builtins.js";
import type { Slot, Type } from "../../model/model.js";
import type { AssignmentExpression, Expression, UpdateExpression } from "../../parse/ast.js";
import { dottedName } from "../../parse/walk.js";
import { coerce, toNumber } from "../coerce.js";
import { knownNumber } from "../constants.js";
import type { Context, Value } from "../context.js";
import { temporary } from "../scopes.js";
import { lower, placeOf } from "./expression.js";
import { merge, operate } from "./operators.js";
import { nodesOf, type Place, read, reusable } from "./place.js";

const ONE: Value = { node: literal(1), ...knownNumber(1) };
/** A step of at most this is taken not to overflow, unless the code shows a value near the limit. */
const SMALL_STEP = 0x10000;

function isNearLimit(node: Expression): boolean {
  if (node.type === "UnaryExpression") return isNearLimit(node.argument);
  if (node.type === "BinaryExpression") return /^[+-]$/.test(node.operator) && isNearLimit(node.left);
  if (node.type === "Literal") return typeof node.value === "number" && node.value >= 2 ** 31 - SMALL_STEP;
  return /^u?int\.M(AX|IN)_VALUE$/.test(dottedName(node) ?? "");
}

/** The value for a variable. */
export function lowerAssigned(node: Expression, slot: Slot | undefined, cx: Context): Value {
  if (slot && isNearLimit(node)) cx.facts.nearOverflow.add(slot);
  const value = lower(node, cx);
  const fits = slot && (value.type === slot.type || (value.isNatural && T.isNumeric(slot.type)));
  if (fits && slot.isConst && value.constant !== undefined) cx.facts.constants.set(slot, value.constant);
  return value;
}

/** Whether counting in an integer variable can stay plain. A `uint` that counts down wraps at 0, which is no rare value. */
function staysInRange(
  { type, slot }: Place,
  operator: string,
  { node, constant, isNatural }: Value,
  cx: Context,
): boolean {
  if (slot && type === T.UINT && operator === "-") cx.facts.nearOverflow.add(slot);
  const isLength = (node.property as TsNode | undefined)?.name === "length" && isNatural;
  const isSmall = constant === undefined ? isLength : isNatural && constant <= SMALL_STEP;
  const counts = (operator === "+" && (type === T.INT || type === T.UINT)) || (operator === "-" && type === T.INT);
  return Boolean(counts && isSmall && slot && !cx.exact && !cx.facts.nearOverflow.has(slot));
}

export function write(place: Place, parts: TsNode[], value: Value, cx: Context): Value {
  const accepted = place.accepts ?? place.type;
  const node = coerce(value, accepted, cx);
  const type = T.isUntyped(accepted) ? value.type : accepted;
  return { node: place.set(parts, node, value.type), type };
}

/** Reads, computes and writes, with the object and the key evaluated once. */
function modify(place: Place, compute: (old: Value) => Value, cx: Context): Value {
  const parts = place.parts.map((part) => reusable(part, cx));
  const value = compute(
    read(
      place,
      parts.map(([, again]) => again),
    ),
  );
  return write(
    place,
    parts.map(([first]) => first),
    value,
    cx,
  );
}

export function lowerAssignment({ left, operator, right }: AssignmentExpression, cx: Context): Value {
  const place = placeOf(left, cx)!;
  const value = lowerAssigned(right, place.slot, cx);
  if (operator === "=") return write(place, nodesOf(place), value, cx);
  const inner = operator.slice(0, -1);
  const isLogical = inner === "||" || inner === "&&";
  const compute = (old: Value): Value =>
    isLogical ? merge(old, value, (a, b) => binary(a, inner, b), true) : operate(old, inner, value, cx);

  const old = { ...read(place), node: { type: "Identifier" } };
  const result = compute(old);
  const isDirect = result.node.left === old.node && result.node.operator === inner;
  const fits =
    result.type === place.type || T.isUntyped(place.type) || (place.type === T.NUMBER && T.isNumeric(result.type));
  const isWhole = staysInRange(place, inner, value, cx) || (result.isNatural && T.isNumeric(place.type));
  const target = isDirect && (fits || isWhole) && place.target?.(nodesOf(place), result.type);
  if (!target) return modify(place, compute, cx);
  return {
    node: assign(target, result.node.right as TsNode, operator),
    type: T.isUntyped(place.type) ? result.type : place.type,
  };
}

export function lowerUpdate({ operator, prefix, argument }: UpdateExpression, cx: Context, isUsed: boolean): Value {
  const place = placeOf(argument, cx)!;
  const sign = operator[0];
  const type: Type = T.isNumeric(place.type) ? place.type : T.NUMBER;
  const isPlain = place.type === T.NUMBER || T.isUntyped(place.type) || staysInRange(place, sign, ONE, cx);
  const target = isPlain && place.target?.(nodesOf(place), T.NUMBER);
  if (target) return { node: { type: "UpdateExpression", operator, prefix, argument: target }, type };

  const step = (node: TsNode, by = sign): Value => ({ node: binary(node, by, ONE.node), type: T.NUMBER });
  if (prefix || !isUsed) return modify(place, (old) => step(toNumber(old, cx)), cx);
  if (type !== T.NUMBER) {
    const { node } = modify(place, (old) => step(old.node), cx);
    return { node: coerce(step(node, sign === "+" ? "-" : "+"), type, cx), type };
  }
  const before = temporary(T.NUMBER, cx);
  const { node } = modify(place, (old) => step(assign(before, toNumber(old, cx))), cx);
  return { node: sequence([node, before]), type };
}
