import { toNumber, toText } from "../convert.js";
import { regExp } from "./regexp.js";

const asPattern = (pattern: unknown): RegExp => (pattern instanceof RegExp ? pattern : regExp(toText(pattern)));

/** A global pattern that is not found gives an empty array. */
export function match(text: string, pattern?: unknown): any[] {
  const expression = asPattern(pattern);
  return (text.match(expression) ?? (expression.global ? [] : null)) as any[];
}

export function search(text: string, pattern?: unknown): number {
  return text.search(asPattern(pattern));
}

/** The difference of the first code units that differ. No locale has a part in it. */
export function localeCompare(text: string, other?: unknown): number {
  const second = toText(other);
  const index = text.split("").findIndex((unit, at) => unit !== second[at]);
  if (index < 0 || index >= second.length) return Math.sign(text.length - second.length);
  return text.charCodeAt(index) - second.charCodeAt(index);
}

type Method = (text: string, ...args: any[]) => unknown;

const numeric =
  (name: "charAt" | "charCodeAt" | "slice" | "substr" | "substring"): Method =>
  (text, ...args) =>
    Reflect.apply(String.prototype[name], text, args.map(toNumber));

/** Every method that Flash's strings have. */
export const stringMethods: Record<string, Method> = {
  ...Object.fromEntries(
    (["charAt", "charCodeAt", "slice", "substr", "substring"] as const).map((name) => [name, numeric(name)]),
  ),
  match,
  localeCompare,
  concat: (text, ...args) => text + args.map(toText).join(""),
  indexOf: (text, wanted, from) => text.indexOf(toText(wanted), from),
  lastIndexOf: (text, wanted, from) => (from < 0 ? -1 : text.lastIndexOf(toText(wanted), from)),
  replace(text, pattern, replacement) {
    const found = pattern instanceof RegExp ? pattern : toText(pattern);
    if (typeof replacement !== "function") return text.replace(found, toText(replacement));
    // Flash passes no object of named groups, and an empty text for a group that took no part.
    return text.replace(found, (...args) =>
      toText(replacement(...args.filter((arg) => typeof arg !== "object").map((arg) => arg ?? ""))),
    );
  },
  search,
  split(text, separator, limit) {
    if (separator === undefined || text === "") return limit === 0 ? [] : [text];
    return text.split(separator instanceof RegExp ? separator : toText(separator), limit);
  },
  toLowerCase: (text) => text.toLowerCase(),
  toLocaleLowerCase: (text) => text.toLowerCase(),
  toUpperCase: (text) => text.toUpperCase(),
  toLocaleUpperCase: (text) => text.toUpperCase(),
  toString: (text: string) => text,
  valueOf: (text: string) => text,
};
