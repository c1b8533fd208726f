import { prototypeOf } from "./prototype-chain.js";
import { isObject } from "./values.js";

/** For each object that grows, the names that it was written with. */
const literalNames = /* @__PURE__ */ new WeakMap<object, string[]>();

/** Names from oldest to newest, kept once the host's order, which puts integers first, would lose them. */
const histories = /* @__PURE__ */ new WeakMap<object, Set<string>>();

/** Makes or marks an object that gains members, which `keys` then visits newest first. */
export function dictionary<T = any>(literal: T = {} as T): T {
  if (isObject(literal) && !literalNames.has(literal)) literalNames.set(literal, Object.keys(literal));
  return literal;
}

/** Call it just before an object gains a property. */
export function noteNewName(object: object, name: string): void {
  let history = histories.get(object);
  if (!history && isOutOfOrder(object, name)) {
    histories.set(object, (history = new Set(newestFirst(object, Object.getOwnPropertyNames(object)).reverse())));
  }
  history?.delete(name);
  history?.add(name);
  if (!history && isLiteral(object)) dictionary(object);
}

/** Call it when an object has lost a property, which counts as new if it comes back. */
export function forgetName(object: object, name: string): void {
  histories.get(object)?.delete(name);
  const written = literalNames.get(object);
  if (written?.includes(name))
    literalNames.set(
      object,
      written.filter((other) => other !== name),
    );
}

/** Gives the order, from oldest to newest, of names that an object has or will gain. */
export function recordOrder(object: object, names: readonly string[]): void {
  histories.set(object, new Set(names));
}

export function hasHistory(object: object): boolean {
  return histories.has(object);
}

function isOutOfOrder(object: object, name: string): boolean {
  return /^\d+$/.test(name) && !(Array.isArray(object) && Number(name) === object.length);
}

/** Puts own names, given in the host's order, into Flash's. */
export function newestFirst(object: object, names: string[]): string[] {
  if (names.length < 2) return names;
  const history = histories.get(object);
  if (history) {
    const given = new Set(names);
    return [...[...history].filter((name) => given.has(name)), ...names.filter((name) => !history.has(name))].reverse();
  }
  const written = literalNames.get(object);
  if (!written?.length) return !written && isLiteral(object) ? names : names.reverse();
  const isWritten = new Set(written);
  return [...names.filter((name) => !isWritten.has(name)).reverse(), ...names.filter((name) => isWritten.has(name))];
}

/** Flash builds a literal from its last member to its first, so that the first is the newest. */
function isLiteral(object: object): boolean {
  return prototypeOf(object) === Object.prototype && !Object.hasOwn(object, "constructor") && object !== Math;
}
