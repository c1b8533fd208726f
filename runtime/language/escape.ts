import { toText } from "./convert.js";

/**
 * URL-encodes everything but ASCII letters and digits, as UTF-8.
 * @flash escape
 */
export function escape(value?: unknown): string {
  if (arguments.length === 0) return undefined as never;
  const encodeByte = (byte: number): string => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`;
  return toText(value).replace(/[^a-zA-Z\d]+/g, (run) =>
    Array.from(new TextEncoder().encode(run), encodeByte).join(""),
  );
}

/**
 * Decodes URL-encoded text, with `+` for a space. Bytes that are not UTF-8 are read as Latin-1.
 * @flash unescape
 */
export function unescape(value?: unknown): string {
  if (arguments.length === 0) return undefined as never;
  return toText(value)
    .replaceAll("+", " ")
    .replace(/(?:%[\da-f]{2})+|%[\da-f]?[^%]?/gi, decodeRun);
}

function decodeRun(run: string): string {
  // Flash drops a broken escape, up to the character that broke it.
  if (!/^%[\da-f]{2}/i.test(run)) return "";
  try {
    return decodeURIComponent(run);
  } catch {
    return run.replace(/%(..)/g, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
  }
}
