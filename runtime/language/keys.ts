import { OWN_KEYS } from "./hooks.js";
import { namesNewestFirst } from "./key-order.js";
import { prototypeChain } from "./prototype-chain.js";
import { HIDDEN, flagsOf, hasFlags, ownProperty } from "./slots.js";
import { isClass, isObject } from "./values.js";

export { dictionary } from "./key-order.js";

/** The names that Flash's `for..in` visits: inherited ones first, and those of each object from newest to oldest. */
export function keys(object: unknown): string[] {
  if (!isObject(object)) return [];
  // Subclasses do not inherit statics in Flash.
  const chain = prototypeChain(object).filter((link) => link === object || !isUserClass(link));
  const names: string[] = [];
  for (let depth = chain.length - 1; depth >= 0; depth--) {
    const nearer = chain.slice(0, depth);
    for (const name of visibleNames(chain[depth], depth === 0)) {
      if (!nearer.some((link) => ownProperty(link, name))) names.push(name);
    }
  }
  return names;
}

function visibleNames(object: Record<PropertyKey, any>, isSubject: boolean): string[] {
  const names = namesNewestFirst(object).filter((name) => isVisible(object, name));
  return isSubject && object[OWN_KEYS] ? object[OWN_KEYS](names) : names;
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
