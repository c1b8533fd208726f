import { className, classOf, declareClass, isClass } from "./traits.js";

/** `String(value)`. It differs from JavaScript's for classes, functions and objects with no `toString`. */
export function toText(value: unknown): string {
  if (typeof value === "string") return value;
  return String(toPrimitive(value, "string"));
}

/** What `toString` gives where no class overrides it. */
export function defaultText(value: unknown): string {
  if (value === Math) return "[class Math]";
  if (typeof value === "function") return isClass(value) ? `[class ${className(value)}]` : "function Function() {}";
  const type = classOf(value);
  return `[object ${isClass(type) ? className(type) : "Object"}]`;
}

export function joinItems(items: ArrayLike<unknown>, separator: string): string {
  return Array.from(items, (item) => (item == null ? "" : toText(item))).join(separator);
}

const TEXT_FIRST = ["toString", "valueOf"] as const;
const VALUE_FIRST = ["valueOf", "toString"] as const;

export const isPrimitive = (value: unknown): boolean => Object(value) !== value;

export function toPrimitive(value: unknown, hint?: "string" | "number"): any {
  if (isPrimitive(value)) return value;
  for (const name of hint === "string" || (!hint && value instanceof Date) ? TEXT_FIRST : VALUE_FIRST) {
    const method: unknown = (value as object)[name];
    if (method === Object.prototype.toString || method === Function.prototype.toString) return defaultText(value);
    if (method === Array.prototype.toString) return joinItems(value as unknown[], ",");
    const result = typeof method === "function" ? method.call(value) : value;
    if (isPrimitive(result)) return result;
  }
  throw new TypeError("Cannot convert object to primitive value");
}

/** What a variable of type `String` holds once it is given the value. */
export function asString(value: unknown): string {
  return value == null ? (null as never) : toText(value);
}

/** `Number(value)`. Flash reads a sign before `0x`, and knows no `0b` or `0o`. */
export function toNumber(value: unknown): number {
  if (typeof value === "number") return value;
  const primitive = toPrimitive(value, "number");
  if (typeof primitive !== "string") return Number(primitive);
  const [, sign, prefix, digits] = /^\s*([+-]?)0([xob])(\w*)\s*$/i.exec(primitive) ?? [];
  if (!prefix) return Number(primitive);
  return /x/i.test(prefix) ? Number(`0x${digits}`) * (sign === "-" ? -1 : 1) : NaN;
}

/** A whole number from -2147483648 to 2147483647. */
export type int = number;
/** A whole number from 0 to 4294967295. */
export type uint = number;

export function int(value: unknown = 0): int {
  return (typeof value === "number" ? value : toNumber(value)) | 0;
}
int.MAX_VALUE = 0x7fffffff;
int.MIN_VALUE = -0x80000000;

export function uint(value: unknown = 0): uint {
  return (typeof value === "number" ? value : toNumber(value)) >>> 0;
}
uint.MAX_VALUE = 0xffffffff;
uint.MIN_VALUE = 0;

for (const [name, type] of Object.entries({ int, uint })) {
  declareClass(type, name);
  const constant = { enumerable: false, writable: false, configurable: false };
  Object.defineProperties(type, { MAX_VALUE: constant, MIN_VALUE: constant });
}
