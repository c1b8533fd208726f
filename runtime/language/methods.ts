/**
 * The built-in methods that differ from the host's, as functions of the receiver. A missing receiver gives undefined,
 * and one with its own method of that name has it called.
 */
import { arrayJoin, arraySplice } from "./array-methods.js";
import { callWith } from "./call.js";
import { toText } from "./convert.js";
import { objectAddProperty, objectIsPropertyEnumerable, objectUnwatch, objectWatch } from "./object-methods.js";
import { arraySort, arraySortOn } from "./sort.js";
import { numberToString, stringSplit, stringSubstr } from "./string-methods.js";
import { type AnyFunction, isNative } from "./values.js";

/** Runs Flash's version where the receiver has the host's. */
function replacing(hostOwner: any, name: string, version: AnyFunction, receiver: any, args: unknown[]): any {
  const method: unknown = receiver?.[name];
  return method === hostOwner[name] && isNative(method)
    ? version.apply(receiver, args)
    : callWith(method, receiver, args);
}

/** Runs Flash's method where the receiver has none of that name. */
function adding(name: string, version: AnyFunction | undefined, receiver: any, args: unknown[]): any {
  if (receiver == null) return undefined;
  return callWith(version && !(name in Object(receiver)) ? version : receiver[name], receiver, args);
}

/** `array.sort(compare, flags)` or `array.sort(flags)`: see `SortFlag`. */
export function sort<T>(array: T[], compare?: (a: T, b: T) => unknown): T[];
export function sort(array: unknown, ...args: any[]): any;
export function sort(array: unknown, ...args: unknown[]): unknown {
  return replacing(Array.prototype, "sort", arraySort, array, args);
}

/** `array.sortOn(fields, flags)`, with one field or a list, and one set of flags or one for each field. */
export function sortOn<T>(array: T[], fields: string | string[]): T[];
export function sortOn(array: unknown, ...args: any[]): any;
export function sortOn(array: unknown, ...args: unknown[]): unknown {
  return adding("sortOn", array instanceof Array ? arraySortOn : undefined, array, args);
}

/** `array.join(separator)`, which spells out missing elements and prints numbers with 15 digits. */
export function join(array: unknown[], separator?: unknown): string;
export function join(array: unknown, ...args: any[]): any;
export function join(array: unknown, ...args: unknown[]): unknown {
  return replacing(Array.prototype, "join", arrayJoin, array, args);
}

/** `array.splice(start, count, ...added)`, which does nothing without a start or with a count below 0. */
export function splice<T>(array: T[], start?: unknown, count?: unknown): T[];
export function splice(array: unknown, ...args: any[]): any;
export function splice(array: unknown, ...args: unknown[]): unknown {
  return replacing(Array.prototype, "splice", arraySplice, array, args);
}

/** `text.split(separator, limit)` */
export function split(text: string, separator?: unknown, limit?: unknown): string[];
export function split(text: unknown, ...args: any[]): any;
export function split(text: unknown, ...args: unknown[]): unknown {
  return replacing(String.prototype, "split", stringSplit, text, args);
}

/** `text.substr(start, length)` */
export function substr(text: string, start?: unknown, length?: unknown): string;
export function substr(text: unknown, ...args: any[]): any;
export function substr(text: unknown, ...args: unknown[]): unknown {
  return replacing(String.prototype, "substr", stringSubstr, text, args);
}

/** `value.toString(radix)` */
export function toString(value: any, ...args: unknown[]): string {
  const method: unknown = value?.toString;
  if (method === Number.prototype.toString) return numberToString.apply(value, args as [])!;
  return isNative(method) ? toText(value) : callWith(method, value, args);
}

type Watcher = ((name: string, before: any, after: any, data: any) => unknown) | Function;

/** Has a function see each write to a property and decide what is stored. Returns whether it is now watched. */
export function watch(object: unknown, ...args: [name?: unknown, watcher?: Watcher, data?: unknown]): boolean {
  return adding("watch", objectWatch, object, args);
}

/** Removes a watcher. Returns whether there was one. */
export function unwatch(object: unknown, ...args: [name?: unknown]): boolean {
  return adding("unwatch", objectUnwatch, object, args);
}

/** Defines a property by a getter and a setter, or null for none. Returns whether the arguments were valid. */
export function addProperty(object: unknown, ...args: any[]): boolean {
  return adding("addProperty", objectAddProperty, object, args);
}

/** Whether an object has a property of its own that `for..in` visits. */
export function isPropertyEnumerable(object: unknown, ...args: [name?: unknown]): boolean {
  return adding("isPropertyEnumerable", objectIsPropertyEnumerable, object, args);
}
