import { OWN_KEYS } from "./hooks.js";
import { newestFirst } from "./key-order.js";
import { prototypeOf } from "./prototype-chain.js";
import { HIDDEN, flagsOf, hasFlags, hasSlots, ownProperty } from "./slots.js";
import { isClass, isObject } from "./values.js";

export { dictionary } from "./key-order.js";

/** The names that Flash's `for..in` visits: inherited ones first, and those of each object from newest to oldest. */
export function keys(object: unknown): string[] {
  if (!isObject(object)) return [];
  const own = visibleNames(object);
  const names: string[] = object[OWN_KEYS] ? object[OWN_KEYS](own) : own;
  const inherited = inheritedNames(object);
  return inherited.length > 0 ? inherited.concat(names) : names;
}

function inheritedNames(object: object): string[] {
  const parent = prototypeOf(object);
  if (parent === null) return [];
  const above = inheritedNames(parent);
  // Subclasses do not inherit statics in Flash.
  const names = isUserClass(parent) ? above : above.concat(visibleNames(parent));
  return names.filter((name) => !ownProperty(object, name));
}

function visibleNames(object: object): string[] {
  const isOrdinary = typeof object !== "function" && !hasSlots(object) && !(object instanceof String);
  if (isOrdinary) return newestFirst(object, Object.keys(object));
  const visible = Object.getOwnPropertyNames(object).filter((name) => isVisible(object, name));
  return newestFirst(object, visible);
}

function isVisible(object: object, name: string): boolean {
  if (object instanceof String && /^\d+$/.test(name)) return false;
  return !(flagsOf(object, name) & HIDDEN) || (isUserClass(object) && isStaticMethod(object, name));
}

function isUserClass(value: unknown): boolean {
  return typeof value === "function" && isClass(value) && Function.prototype.toString.call(value).startsWith("class");
}

function isStaticMethod(owner: object, name: string): boolean {
  return typeof ownProperty(owner, name)?.value === "function" && !hasFlags(owner, name);
}
