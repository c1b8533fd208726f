/** Flash's operators, for operands on which JavaScript's would give another result. */
import { toNumber, toPrimitive, toText } from "./convert.js";
import { AS_TEXT, IDENTITY } from "./hooks.js";
import { settings } from "./settings.js";
import { isObject } from "./values.js";

/** `a + b`: text if either operand is or gives a string, otherwise a sum. */
export function add(a: number, b: number): number;
export function add(a: any, b: any): any;
export function add(a: unknown, b: unknown): string | number {
  if (typeof a === "number" && typeof b === "number") return a + b;
  const right = summand(b);
  const left = summand(a);
  if (typeof left === "string" || typeof right === "string") return toText(left) + toText(right);
  return toNumber(left) + toNumber(right);
}

function summand(value: unknown): unknown {
  if (value instanceof Date && settings.swfVersion > 5) return toText(value);
  const primitive = toPrimitive(value);
  return isObject(primitive) ? value : primitive;
}

/** `a - b` */
export function subtract(a: unknown, b: unknown): number {
  const right = toNumber(b);
  return toNumber(a) - right;
}

/** `a * b` */
export function multiply(a: unknown, b: unknown): number {
  const right = toNumber(b);
  return toNumber(a) * right;
}

/** `a / b`. In Flash 4, dividing by zero gives a text, which counts as 0. */
export function divide(a: unknown, b: unknown): number {
  const right = toNumber(b);
  const left = toNumber(a);
  return right === 0 && settings.swfVersion < 5 ? ("#ERROR#" as never) : left / right;
}

/** `a % b` */
export function modulo(a: unknown, b: unknown): number {
  const right = toNumber(b);
  return toNumber(a) % right;
}

/** `a == b` */
export function equals(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (isObject(a) && isObject(b)) return identityOf(a) === identityOf(b);
  const left = toPrimitive(a);
  const right = toPrimitive(b);
  if (left == null || right == null) return left == null && right == null;
  if (isObject(left) || isObject(right)) return false;
  return typeof left === typeof right ? left === right || Object.is(left, right) : toNumber(left) === toNumber(right);
}

/** `a === b`, where either may be an old reference to a clip that was made again. */
export function isSame(a: unknown, b: unknown): boolean {
  return identityOf(a) === identityOf(b);
}

/** The value as `switch` compares it. */
export function identityOf(value: unknown): unknown {
  return (isObject(value) && value[IDENTITY]) || value;
}

/** `a < b`. As in Flash, the result is undefined where an operand is NaN; so `a >= b`, its negation, holds. */
export function lessThan(a: unknown, b: unknown): boolean {
  const left = toPrimitive(a);
  if (hasNoOrder(left)) return false;
  const right = toPrimitive(b);
  if (hasNoOrder(right)) return false;
  if (typeof left === "string" && typeof right === "string") return left < right;
  const [x, y] = [toNumber(left), toNumber(right)];
  return Number.isNaN(x) || Number.isNaN(y) ? (undefined as never) : x < y;
}

/** `a > b` */
export function greaterThan(a: unknown, b: unknown): boolean {
  return lessThan(b, a);
}

function hasNoOrder(value: unknown): boolean {
  return isObject(value) && !value[AS_TEXT];
}
