import { lengthOf } from "./array-length.js";
import { AS_TEXT, TYPE_NAME } from "./hooks.js";
import { numberToText, textToNumber } from "./number-text.js";
import { settings } from "./settings.js";
import { hasSlots, storedValue } from "./slots.js";
import { isObject } from "./values.js";

/** Flash's `Number(value)`. A missing value is 0 up to SWF 6 and NaN after; an empty string is NaN. */
export function toNumber(value?: unknown): number {
  if (typeof value === "number") return value;
  if (typeof value === "string") return textToNumber(value, settings.swfVersion);
  if (typeof value === "boolean") return value ? 1 : 0;
  if (value == null) return settings.swfVersion < 7 ? 0 : NaN;
  const primitive = toPrimitive(value);
  return isObject(primitive) ? (settings.swfVersion < 5 ? 0 : NaN) : toNumber(primitive);
}

/** Flash's `String(value)`. Numbers have 15 digits, and `undefined` is empty up to SWF 6. */
export function toText(value?: unknown): string {
  if (typeof value === "string") return value;
  if (typeof value === "number") return numberToText(value);
  if (value === undefined) return settings.swfVersion < 7 ? "" : "undefined";
  if (typeof value === "boolean" && settings.swfVersion < 5) return value ? "1" : "0";
  return isObject(value) ? objectToText(value) : String(value);
}

/** Flash's `Boolean(value)`. Up to SWF 6 a string is true only if it reads as a number other than 0. */
export function toBoolean(value?: unknown): boolean {
  return Boolean(typeof value === "string" && settings.swfVersion < 7 ? toNumber(value) : value);
}

/**
 * Drops the fraction and wraps to 32 bits. What is no number gives 0.
 * @flash int
 */
export function int(value?: unknown): number {
  return toNumber(value) | 0;
}

/** Flash's `typeof`, which also knows "null" and "movieclip". */
export function typeOf(value: unknown): string {
  if (value === null) return "null";
  if (value === Function.prototype) return "object";
  return typeof value === "object" ? ((value as { [TYPE_NAME]?: string })[TYPE_NAME] ?? "object") : typeof value;
}

/** The result of an object's `valueOf`. Unlike JavaScript, Flash does not go on to `toString`. */
export function toPrimitive(value: unknown): unknown {
  if (!isObject(value) || value[AS_TEXT]) return value;
  return conversionMethod(value, "valueOf")?.call(value);
}

/** Flash does not ask `__resolve` for it. */
function conversionMethod(object: Record<string, unknown>, name: string): Function | undefined {
  const method = name in object ? object[name] : undefined;
  return typeof method === "function" ? method : undefined;
}

/** Joins the elements as text. An array that contains itself is empty at that place. */
export function joinElements(array: ArrayLike<unknown>, separator: string): string {
  if (beingJoined.has(array)) return "";
  beingJoined.add(array);
  try {
    const texts: string[] = [];
    const length = lengthOf(array);
    const isPlain = Array.isArray(array) && !hasSlots(array);
    for (let index = 0; index < length; index++) {
      texts.push(toText(isPlain ? array[index] : storedValue(array, String(index))));
    }
    return texts.join(separator);
  } finally {
    beingJoined.delete(array);
  }
}

const beingJoined = /* @__PURE__ */ new Set<unknown>();

function objectToText(object: Record<PropertyKey, any>): string {
  if (object[AS_TEXT]) return object[AS_TEXT]();
  const method = conversionMethod(object, "toString");
  if (method === Array.prototype.toString) return joinElements(object as unknown[], ",");
  if (method === Object.prototype.toString) return "[object Object]";
  if (method === Number.prototype.toString && object instanceof Number) return numberToText(object.valueOf());
  const text = method === Function.prototype.toString ? undefined : method?.call(object);
  if (typeof text === "string") return text;
  return typeof object === "function" ? "[type Function]" : "[type Object]";
}
