import { OWN_KEYS } from "./hooks.js";
import { prototypeChain, prototypeOf } from "./prototype-chain.js";
import { HIDDEN, flagsOf, hasFlags, ownProperty } from "./slots.js";
import { isClass, isObject } from "./values.js";

/** For each object that grows, the names that it was written with. */
const literalNames = /* @__PURE__ */ new WeakMap<object, string[]>();

/** Makes or marks an object that gains members, which `keys` then visits newest first. */
export function dictionary<T = any>(literal: T = {} as T): T {
  if (isObject(literal) && !literalNames.has(literal)) literalNames.set(literal, Object.keys(literal));
  return literal;
}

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
  const names = namesInOrder(object).filter((name) => isVisible(object, name));
  return isSubject && object[OWN_KEYS] ? object[OWN_KEYS](names) : names;
}

function isVisible(object: object, name: string): boolean {
  return !(flagsOf(object, name) & HIDDEN) || (isUserClass(object) && isStaticMethod(object, name));
}

function isUserClass(value: unknown): boolean {
  return typeof value === "function" && isClass(value) && Function.prototype.toString.call(value).startsWith("class");
}

function isStaticMethod(owner: object, name: string): boolean {
  return typeof ownProperty(owner, name)?.value === "function" && !hasFlags(owner, name);
}

function namesInOrder(object: object): string[] {
  const names = Object.getOwnPropertyNames(object);
  const written = literalNames.get(object);
  if (!written) return isLiteral(object) ? names : names.reverse();
  if (written.length === 0) return names.reverse();
  const isWritten = new Set(written);
  return [...names.filter((name) => !isWritten.has(name)).reverse(), ...names.filter((name) => isWritten.has(name))];
}

/** Flash builds a literal from its last member to its first, so that the first is the newest. */
function isLiteral(object: object): boolean {
  return prototypeOf(object) === Object.prototype && !Object.hasOwn(object, "constructor") && !isNamespace(object);
}

function isNamespace(object: object): boolean {
  return object === Math || object === Function.prototype;
}
