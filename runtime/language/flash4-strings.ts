/** The string functions of Flash 4. Text is Unicode here, so each multibyte form does what its plain form does. */
import { int, toText } from "./convert.js";

/**
 * The character with this code.
 * @flash chr
 */
export function chr(code?: unknown): string {
  const unit = int(code) & 0xffff;
  return unit === 0 ? "" : String.fromCharCode(unit);
}

/**
 * The code of the first character, or 0.
 * @flash ord
 */
export function ord(text?: unknown): number {
  return toText(text).charCodeAt(0) || 0;
}

/**
 * The number of characters.
 * @flash length
 */
export function length(text?: unknown): number {
  return toText(text).length;
}

/**
 * `count` characters from a position that counts from 1. A negative count takes the rest.
 * @flash substring
 */
export function substring(text?: unknown, position?: unknown, count: unknown = -1): string {
  const start = Math.max(int(position), 1) - 1;
  const size = int(count);
  return toText(text).slice(start, size < 0 ? undefined : start + size);
}

/**
 * The same as `chr`.
 * @flash mbchr
 */
export function mbchr(code?: unknown): string {
  return chr(code);
}

/**
 * The same as `ord`.
 * @flash mbord
 */
export function mbord(text?: unknown): number {
  return ord(text);
}

/**
 * The same as `length`.
 * @flash mblength
 */
export function mblength(text?: unknown): number {
  return length(text);
}

/**
 * The same as `substring`.
 * @flash mbsubstring
 */
export function mbsubstring(text?: unknown, position?: unknown, count?: unknown): string {
  return substring(text, position, count);
}
