/** The methods that every object has in Flash. */
import { defineLengthGetter } from "./array-length.js";
import { callWith } from "./call.js";
import { noteNewName } from "./key-order.js";
import { memberName } from "./member-name.js";
import { HIDDEN, defineVirtual, flagsOf, ownProperty, setWatcher } from "./slots.js";
import { isObject } from "./values.js";

export function objectWatch(this: unknown, key?: unknown, callback?: unknown, data?: unknown): boolean {
  if (!isObject(this) || typeof callback !== "function") return false;
  const name = memberName(this, key);
  setWatcher(this, name, (before, after) => callWith(callback, this, [name, before, after, data]));
  return true;
}

export function objectUnwatch(this: unknown, key?: unknown): boolean {
  return isObject(this) && setWatcher(this, memberName(this, key), undefined);
}

export function objectAddProperty(this: unknown, key?: unknown, getter?: unknown, setter?: unknown): boolean {
  const name = memberName(this, key);
  if (!isObject(this) || name === "" || typeof getter !== "function") return false;
  if (setter !== null && typeof setter !== "function") return false;
  if (name === "length" && Array.isArray(this)) {
    defineLengthGetter(this, getter as () => unknown);
    return true;
  }
  if (!Object.hasOwn(this, name)) noteNewName(this, name);
  defineVirtual(this, name, getter, setter);
  return true;
}

export function objectHasOwnProperty(this: unknown, ...args: unknown[]): boolean {
  return args.length > 0 && isObject(this) && ownProperty(this, memberName(this, args[0])) !== undefined;
}

export function objectIsPropertyEnumerable(this: unknown, key?: unknown): boolean {
  return isObject(this) && !(flagsOf(this, memberName(this, key)) & HIDDEN);
}

export function objectToString(this: unknown): string {
  return typeof this === "function" ? "[type Function]" : "[object Object]";
}
