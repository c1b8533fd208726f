/** Flash's versions of the string and number methods that differ from the host's. */
import { int, toText } from "./convert.js";
import { integerToText, numberToText } from "./number-text.js";
import { settings } from "./settings.js";

function optionalInt(value: unknown): number | undefined {
  return value === undefined ? undefined : int(value);
}

export function stringCharAt(this: unknown, index?: unknown): string {
  return toText(this).charAt(int(index));
}

export function stringCharCodeAt(this: unknown, index?: unknown): number {
  const [text, position] = [toText(this), int(index)];
  return settings.swfVersion <= 5 && position >= text.length ? 0 : text.charCodeAt(position);
}

export function stringConcat(this: unknown, ...parts: unknown[]): string {
  return [this, ...parts].map((part) => toText(part)).join("");
}

export function stringIndexOf(this: unknown, ...args: unknown[]): number | undefined {
  if (args.length === 0) return undefined;
  const [text, start] = [toText(this), int(args[1])];
  return start > text.length ? -1 : text.indexOf(toText(args[0]), start);
}

export function stringLastIndexOf(this: unknown, ...args: unknown[]): number | undefined {
  if (args.length === 0) return undefined;
  const start = optionalInt(args[1]) ?? Infinity;
  return start < 0 ? -1 : toText(this).lastIndexOf(toText(args[0]), start);
}

export function stringSlice(this: unknown, ...args: unknown[]): string | undefined {
  return args.length === 0 ? undefined : toText(this).slice(int(args[0]), optionalInt(args[1]));
}

export function stringSubstring(this: unknown, ...args: unknown[]): string | undefined {
  return args.length === 0 ? undefined : toText(this).substring(int(args[0]), optionalInt(args[1]));
}

/** A negative length that reaches before the start of the text counts from its end. */
export function stringSubstr(this: unknown, ...args: unknown[]): string | undefined {
  if (args.length === 0) return undefined;
  const text = toText(this);
  const position = int(args[0]);
  const start = position < 0 ? Math.max(text.length + position, 0) : Math.min(position, text.length);
  return text.slice(start, start + (optionalInt(args[1]) ?? text.length));
}

export function stringSplit(this: unknown, separator?: unknown, limit?: unknown): string[] {
  const text = toText(this);
  const isSwf5 = settings.swfVersion <= 5;
  if (separator === undefined && !isSwf5) return [text];
  // SWF 5 splits at a single character.
  const mark = isSwf5 ? toText(separator ?? ",").charAt(0) : toText(separator);
  const parts = text === "" || (isSwf5 && mark === "") ? [text] : text.split(mark);
  return parts.slice(0, Math.max(0, optionalInt(limit) ?? Infinity));
}

/** The text ends at the first code of 0. */
export function stringFromCharCode(...codes: unknown[]): string {
  return String.fromCharCode(...codes.map((code) => int(code))).split("\0")[0];
}

export function numberToString(this: unknown, radix?: unknown): string | undefined {
  if (typeof this !== "number" && !(this instanceof Number)) return undefined;
  const value = Number.prototype.valueOf.call(this);
  const base = int(radix);
  return base >= 2 && base <= 36 && base !== 10 ? integerToText(value, base) : numberToText(value);
}
