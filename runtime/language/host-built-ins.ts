/** How the host's `Object`, `Array`, `String`, `Number`, `Function` and `Math` differ from Flash's. */
import * as arrays from "./array-methods.js";
import { MATH_FUNCTIONS, mathFunction } from "./math.js";
import * as objects from "./object-methods.js";
import { SortFlag, arraySort, arraySortOn } from "./sort.js";
import * as strings from "./string-methods.js";
import { type AnyFunction, isNative } from "./values.js";

type Methods = Record<string, AnyFunction>;

/** For each host object: the methods that Flash has in another form, and the names of those that it has alike. */
function differences(): [host: any, replaced: Methods, alike: string[]][] {
  const arrayMethods: Methods = {
    join: arrays.arrayJoin,
    pop: arrays.arrayPop,
    push: arrays.arrayPush,
    reverse: arrays.arrayReverse,
    shift: arrays.arrayShift,
    slice: arrays.arraySlice,
    sort: arraySort,
    splice: arrays.arraySplice,
    unshift: arrays.arrayUnshift,
    toString() {
      return arrays.arrayJoin.call(this as never);
    },
  };
  const stringMethods: Methods = {
    charAt: strings.stringCharAt,
    charCodeAt: strings.stringCharCodeAt,
    concat: strings.stringConcat,
    indexOf: strings.stringIndexOf,
    lastIndexOf: strings.stringLastIndexOf,
    slice: strings.stringSlice,
    split: strings.stringSplit,
    substr: strings.stringSubstr,
    substring: strings.stringSubstring,
  };
  const objectMethods = { hasOwnProperty: objects.objectHasOwnProperty, toString: objects.objectToString };
  return [
    [Array.prototype, arrayMethods, ["concat"]],
    [String.prototype, stringMethods, ["toLowerCase", "toUpperCase", "toString", "valueOf"]],
    [String, { fromCharCode: strings.stringFromCharCode }, []],
    [Number.prototype, { toString: strings.numberToString }, ["valueOf"]],
    [Object.prototype, objectMethods, ["isPrototypeOf", "toLocaleString", "valueOf"]],
    [Function.prototype, { toString: objects.objectToString }, ["apply", "call"]],
    [Math, Object.fromEntries(MATH_FUNCTIONS.map((name) => [name, mathFunction(Math[name] as AnyFunction)])), []],
  ];
}

/** From a host function to Flash's, or to null if Flash has none. */
let versions: Map<unknown, AnyFunction | null> | undefined;

function collectVersions(): Map<unknown, AnyFunction | null> {
  const found = new Map<unknown, AnyFunction | null>();
  for (const [host, replaced, alike] of differences()) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(host))) {
      // The headless host has a `random` of its own, which repeats.
      const isHosts = isNative(value) || value === Math.random;
      if (!isHosts || name === "constructor" || alike.includes(name)) continue;
      found.set(value, Object.hasOwn(replaced, name) ? replaced[name] : null);
    }
  }
  return found;
}

/** What runs in place of a function: itself, unless it is a host method that Flash has in another form or lacks. */
export function flashVersionOf(method: unknown): unknown {
  const version = (versions ??= collectVersions()).get(method);
  return version === undefined ? method : version;
}

/**
 * Stores a program's own version of a host method, such as its `String.prototype.replace`, without touching the host's,
 * which the runtime and the page rely on. False if the member is no host method.
 */
export function overrideHostMethod(object: object, name: string, version: unknown): boolean {
  const method: unknown = Object.getOwnPropertyDescriptor(object, name)?.value;
  if (typeof method !== "function" || !(versions ??= collectVersions()).has(method)) return false;
  if (!differences().some(([host]) => host === object)) return false;
  overrides.set(method, { name, version });
  return true;
}

const overrides = /* @__PURE__ */ new Map<unknown, { name: string; version: unknown }>();

/** What a program finds in place of a function that it reads. Saved under another name, a host method is still itself. */
export function visibleVersionOf(method: unknown, name: string): unknown {
  const override = overrides.get(method);
  if (override?.name === name) return override.version;
  return flashVersionOf(method) === null ? undefined : method;
}

/** A member that Flash's built-in objects have and the host's lack. */
export function flashOnlyMember(object: unknown, name: string): unknown {
  switch (name) {
    case "watch":
      return objects.objectWatch;
    case "unwatch":
      return objects.objectUnwatch;
    case "addProperty":
      return objects.objectAddProperty;
    case "isPropertyEnumerable":
      return objects.objectIsPropertyEnumerable;
    case "sortOn":
      return object instanceof Array || object === Array.prototype ? arraySortOn : undefined;
  }
  if (object === Array && Object.hasOwn(SortFlag, name)) return SortFlag[name as keyof typeof SortFlag];
  return object === Object ? objectStatics.get(name) : undefined;
}

/** Statics of `Object` that belong to the player, which `exposeBuiltins` fills in. */
export const objectStatics = /* @__PURE__ */ new Map<string, unknown>();
