import { int, toText } from "../convert.js";
import { flashError } from "../errors.js";

export function parseInt(text?: any, radix: number = 0): number {
  return Number.parseInt(toText(text ?? null), int(radix));
}

export function parseFloat(text: any = "NaN"): number {
  return Number.parseFloat(toText(text));
}

/** A `String` parameter is null where it was given undefined. */
const textOf = (args: unknown[]): string => (args.length === 0 ? "undefined" : toText(args[0] ?? null));

export function escape(...text: any[]): string {
  return globalThis.escape(textOf(text));
}

export function unescape(...text: any[]): string {
  return globalThis.unescape(textOf(text));
}

function recode(
  name: "decodeURI" | "decodeURIComponent" | "encodeURI" | "encodeURIComponent",
  args: unknown[],
): string {
  const text = textOf(args);
  try {
    return globalThis[name](text);
  } catch {
    throw flashError("URIError", 1052, `Invalid URI passed to ${name} function.`);
  }
}

export function decodeURI(...text: any[]): string {
  return recode("decodeURI", text);
}

export function decodeURIComponent(...text: any[]): string {
  return recode("decodeURIComponent", text);
}

export function encodeURI(...text: any[]): string {
  return recode("encodeURI", text);
}

export function encodeURIComponent(...text: any[]): string {
  return recode("encodeURIComponent", text);
}
