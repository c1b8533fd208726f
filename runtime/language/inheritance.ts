import { FlashObject, markAdopting } from "./flash-object.js";
import { prototypeChain } from "./prototype-chain.js";
import { recordOrder } from "./key-order.js";
import { type Constructor, defineHidden, defineVisible } from "./values.js";

type InstanceOf<Parent> = Parent extends Constructor<infer Instance> ? Instance : any;

/** A class with the members and statics of `Parent`, and a constructor that takes nothing. */
export type WithoutConstructor<Parent> = 0 extends 1 & Parent
  ? any
  : (new () => InstanceOf<Parent>) & Omit<Parent, "prototype">;

/**
 * A base class that inherits from `parent` but does not run its constructor, as with `Child.prototype = new Parent()`.
 * @param builtIn The runtime class that `parent` descends from, if its constructor is to run.
 */
export function withoutConstructor<Parent>(parent: Parent, builtIn?: Constructor): WithoutConstructor<Parent> {
  if (typeof parent !== "function") return FlashObject as never;
  const root = builtIn ?? (prototypeChain(parent.prototype).includes(Array.prototype) ? Array : FlashObject);
  function Base(): object {
    return Reflect.construct(root, [], new.target);
  }
  Base.prototype = parent.prototype;
  if (root === FlashObject) markAdopting(Base);
  return Object.setPrototypeOf(Base, parent);
}

/** Puts an instance of the parent between a class's prototype and the parent's, so that instances share its state. */
export function inheritFrom(child: Function, parentInstance: object | undefined): void {
  if (parentInstance) Object.setPrototypeOf(child.prototype, parentInstance);
}

/** Gives fields values that all instances share until they assign their own. */
export function onPrototype(owner: Function, fields: Record<string, unknown>): void {
  const define = exposedPrototypes.has(owner.prototype) ? defineVisible : defineHidden;
  for (const [name, value] of Object.entries(fields)) define(owner.prototype, name, value);
}

const exposedPrototypes = /* @__PURE__ */ new WeakSet<object>();

/**
 * Lets `for..in` visit a class's members, as it does those that were assigned to a prototype. `order` names them from
 * oldest to newest, where that is not methods first.
 */
export function exposeMembers(owner: Function, order?: readonly string[]): void {
  if (order) recordOrder(owner.prototype, order);
  exposedPrototypes.add(owner.prototype);
  for (const name of Object.getOwnPropertyNames(owner.prototype)) {
    if (name !== "constructor") Reflect.defineProperty(owner.prototype, name, { enumerable: true });
  }
}
