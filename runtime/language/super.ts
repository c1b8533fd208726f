import { runConstructor } from "./flash-object.js";
import { callAsFlash } from "./invoke.js";
import { constructorOf, prototypeChain, prototypeOf } from "./prototype-chain.js";
import { ownProperty, sourceOf } from "./slots.js";

/** `super` in a function that sits on a prototype: the members above that prototype, with `self` as their `this`. */
export function superOf(self: unknown, method: unknown): any {
  const holder = holderOf(self, method);
  const above = (holder && prototypeOf(holder)) ?? Object.create(null);
  const callParent = (...args: unknown[]): unknown => callSuper(self, method, ...args);
  return new Proxy(Object.setPrototypeOf(callParent, above), {
    get(_, key) {
      const member = Reflect.get(above, key, self);
      return typeof member === "function" ? (...args: unknown[]) => callAsFlash(member, self, args) : member;
    },
    set: (_, key, value) => Reflect.set(above, key, value, self) || true,
  });
}

/** `super(...)` in a function that serves as a constructor. */
export function callSuper(self: unknown, constructor: unknown, ...args: unknown[]): any {
  const holder = holderOf(self, constructor);
  const parent = holder && (constructorOf(holder) ?? prototypeOf(holder)?.constructor);
  if (parent === Array) return runConstructor(Array, self, ...args);
  return parent === constructor || parent === Object ? undefined : callAsFlash(parent, self, args);
}

/** The prototype that a running function belongs to. One that sits on the instance counts as its class's. */
function holderOf(self: unknown, running: unknown): any {
  if (self == null) return undefined;
  const prototypes = prototypeChain(Object(self)).slice(1);
  const constructed = (running as Function | undefined)?.prototype;
  if (prototypes.includes(constructed)) return constructed;
  return prototypes.find((prototype) => holds(prototype, running)) ?? prototypes[0];
}

function holds(prototype: object, method: unknown): boolean {
  return Object.getOwnPropertyNames(prototype).some((name) => {
    const { value, get, set } = ownProperty(prototype, name) ?? {};
    return value === method || sourceOf(get) === method || sourceOf(set) === method;
  });
}
