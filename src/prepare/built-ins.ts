/** The names that Flash provides: those of the runtime's API table, and those that the host's own objects supply. */
import table from "../../generated/flash-api.json" with { type: "json" };
import type { ApiTable } from "../analyze/api-table.js";

const api = Object.values(table as ApiTable);
const words = (text: string): string[] => text.trim().split(/\s+/);

const HOST_STATICS: Record<string, string[]> = {
  Object: ["registerClass"],
  Array: words("CASEINSENSITIVE DESCENDING UNIQUESORT RETURNINDEXEDARRAY NUMERIC"),
  String: ["fromCharCode"],
  Number: words("MAX_VALUE MIN_VALUE NaN NEGATIVE_INFINITY POSITIVE_INFINITY"),
  Boolean: [],
  Function: [],
  Date: ["UTC"],
  Math: words(`E LN2 LN10 LOG2E LOG10E PI SQRT1_2 SQRT2 abs acos asin atan atan2 ceil cos exp floor log max min pow
    random round sin sqrt tan`),
};

const DATE_PARTS = words("FullYear Month Date Day Hours Minutes Seconds Milliseconds");

const HOST_MEMBERS = [
  ...words(`prototype constructor __proto__ __constructor__ __resolve addProperty hasOwnProperty isPropertyEnumerable
    isPrototypeOf toString valueOf watch unwatch apply call callee caller length concat join pop push reverse shift slice
    sort sortOn splice unshift charAt charCodeAt indexOf lastIndexOf split substr substring toLowerCase toUpperCase
    getTime setTime getYear setYear getTimezoneOffset`),
  ...words("get set getUTC setUTC").flatMap((verb) => DATE_PARTS.map((part) => verb + part)),
];

/** Names that the compiler knew, and that mean the same on every timeline. */
const LANGUAGE_NAMES = words("undefined NaN Infinity arguments newline _global _root _level0");

/** Actions that look like global functions but work on the timeline that holds the code. */
const TIMELINE_ACTIONS = words("eval set call getProperty setProperty nextScene prevScene");

/** The static members of every built-in that code can name, by its name with its package. */
export const builtInStatics = new Map<string, string[]>([
  ...api.flatMap(({ flashName, statics = {} }) =>
    flashName ? [[flashName, Object.keys(statics)] as [string, string[]]] : [],
  ),
  ...Object.entries(HOST_STATICS),
]);

const globals = new Set([...LANGUAGE_NAMES, ...[...builtInStatics.keys()].map((name) => name.split(".")[0])]);
const classes = new Set(api.flatMap(({ kind, flashName }) => (kind === "class" && flashName) || []));

export const builtInBareNames: readonly string[] = [...globals, ...TIMELINE_ACTIONS];

export function isBuiltInGlobal(name: string): boolean {
  return globals.has(name);
}

/** Whether the player itself has it. The rest came as ActionScript, such as Flash MX's `FPushButtonClass`, and yield to a program's own copy. */
export function isNative(name: string): boolean {
  const cameAsSource = api.some(({ flashName, includes }) => flashName === name && includes) || /^F[A-Z]/.test(name);
  return globals.has(name) && !cameAsSource;
}

/** Whether a `class` that extends it behaves as a prototype chain through it did. */
export function isExtensibleBuiltIn(name: string): boolean {
  return name === "Object" || name === "Array" || (classes.has(name) && name !== "Date");
}

/** The instance members of all built-ins, without constants such as `Key.LEFT`. */
export function builtInMembers(): string[] {
  return [...HOST_MEMBERS, ...api.flatMap(({ members = {} }) => Object.keys(members))].filter((name) =>
    /[a-z]/.test(name),
  );
}

/** Whether the runtime stands in for an include file that came with Flash. */
export function isStockInclude(fileName: string): boolean {
  return api.some(({ includes = [] }) => includes.some((name) => name.toLowerCase() === fileName.toLowerCase()));
}
