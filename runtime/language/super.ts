import { callWith } from "./call.js";
import { prototypeChain, prototypeOf } from "./prototype-chain.js";
import { ownProperty } from "./slots.js";

/** `super` in a function that sits on a prototype: the members above that prototype, with `self` as their `this`. */
export function superOf(self: unknown, method: unknown): any {
  const above = prototypeOf(holderOf(self, method) ?? Object.prototype) ?? Object.prototype;
  return new Proxy(Object.create(above), {
    get(_, key) {
      const member = Reflect.get(above, key, self);
      return typeof member === "function" ? (...args: unknown[]) => callWith(member, self, args) : member;
    },
    set: (_, key, value) => Reflect.set(above, key, value, self) || true,
  });
}

/** `super(...)` in a function that serves as a constructor. */
export function callSuper(self: unknown, constructor: unknown, ...args: unknown[]): any {
  const holder = holderOf(self, constructor);
  if (!holder) return undefined;
  const parent = Object.hasOwn(holder, "__constructor__") ? holder.__constructor__ : prototypeOf(holder)?.constructor;
  return parent === constructor ? undefined : callWith(parent, self, args);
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
    return value === method || get === method || set === method;
  });
}
