import { int, toText } from "./convert.js";
import { _global } from "./global.js";
import { memberName } from "./member-name.js";
import { flagsOf, setFlags } from "./slots.js";
import { isNative, isObject } from "./values.js";

/**
 * Clears, then sets flags of an object's own properties: 1 hides from `for..in`, 2 protects from `delete`, 4 from writes.
 * @param names A list, a comma-separated string, or null for all.
 * @flash ASSetPropFlags
 * @partial the flags that hide a property from older SWF versions have no effect
 */
export function ASSetPropFlags(object?: unknown, names?: unknown, set?: unknown, clear?: unknown): void {
  if (!isObject(object) || arguments.length < 2) return;
  const [setBits, clearBits] = [int(set), int(clear)];
  const chosen = names === null ? Object.getOwnPropertyNames(object) : toText(names).split(",");
  for (const written of chosen) {
    const name = memberName(object, written);
    if (!belongsToHost(object, name)) setFlags(object, name, (flagsOf(object, name) & ~clearBits) | setBits);
  }
}

/** Libraries set flags on all of `Object.prototype`, which must not reach the members that the page relies on. */
function belongsToHost(object: object, name: string): boolean {
  if (object === _global) return false;
  if (typeof object === "function" && (name === "name" || name === "length")) return true;
  const { value, get, enumerable } = Object.getOwnPropertyDescriptor(object, name) ?? {};
  return !enumerable && isNative(value ?? get);
}
