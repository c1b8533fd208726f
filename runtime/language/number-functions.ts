import { int, toNumber, toText } from "./convert.js";
import { hostService } from "./host.js";

export interface RandomService {
  below(limit: number): number;
}

declare module "./host.js" {
  interface Host {
    random: RandomService;
  }
}

/**
 * Reads the integer at the start of a text. Without a radix, "0x" means hexadecimal and a leading 0 octal.
 * @flash parseInt
 */
export function parseInt(value?: unknown, radix?: unknown): number {
  if (arguments.length === 0) return undefined as never;
  const text = toText(value);
  const base = arguments.length > 1 ? int(radix) : undefined;
  if (base !== undefined && (base < 2 || base > 36)) return NaN;
  if (/^0x/i.test(text)) return leadingInteger(text.slice(2), base ?? 16);
  // After a sign, the x of the prefix counts as a digit.
  if (/^[+-]0x/i.test(text)) return base !== undefined && base > 33 ? leadingInteger(text.slice(1), base) : NaN;
  return leadingInteger(text, base ?? (/^[+-]?0[0-7]*$/.test(text) ? 8 : 10));
}

function leadingInteger(text: string, radix: number): number {
  const [, sign, digits] = /^[ \t\r\n]*([+-]?)([\da-z]*)/i.exec(text)!;
  // The host would skip a prefix that Flash reads as a 0.
  return Number.parseInt(sign + (radix === 16 ? digits.replace(/x.*/i, "") : digits), radix);
}

/**
 * Reads the decimal number at the start of a text.
 * @flash parseFloat
 */
export function parseFloat(value?: unknown): number {
  if (arguments.length === 0) return undefined as never;
  const number = /^[ \t\r\n]*[+-]?[\d.]+(?:e[+-]?\d+)?/i.exec(toText(value))?.[0];
  if (number === undefined) return NaN;
  const [whole, ...fractions] = number.split(".");
  // Flash reads on past a second point, but then takes no exponent.
  return Number.parseFloat(fractions.length > 1 ? `${whole}.${fractions.join("").replace(/e.*/i, "")}` : number);
}

/**
 * Whether a value converts to NaN.
 * @flash isNaN
 */
export function isNaN(value?: unknown): boolean {
  return arguments.length === 0 || Number.isNaN(toNumber(value));
}

/**
 * Whether a value converts to a finite number.
 * @flash isFinite
 */
export function isFinite(value?: unknown): boolean {
  return arguments.length > 0 && Number.isFinite(toNumber(value));
}

/**
 * A random integer from 0 up to, but without, the limit.
 * @flash random
 */
export function random(limit?: unknown): number {
  return hostService("random", scaledRandom).below(Math.max(0, int(limit)));
}

function scaledRandom(): RandomService {
  return { below: (limit) => Math.floor(Math.random() * limit) };
}
