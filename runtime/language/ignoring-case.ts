import { findInAnyCase } from "./member-name.js";
import { markStandIn } from "./prototype-chain.js";
import { settings } from "./settings.js";

const standIns = /* @__PURE__ */ new WeakMap<object, object>();

/**
 * Up to SWF 6, lets code read the object's own properties in any case. It is for objects whose names come from loaded
 * data, which the converter cannot spell as the code does.
 */
export function ignoringCase<T extends object>(object: T): T {
  if (settings.swfVersion > 6) return object;
  const parent = Object.getPrototypeOf(object);
  if (!standIns.has(parent)) {
    const standIn = markStandIn(new Proxy(Object.create(parent), { get: readInAnyCase }));
    standIns.set(parent, standIn).set(standIn, standIn);
  }
  return Object.setPrototypeOf(object, standIns.get(parent)!);
}

function readInAnyCase(inherited: object, key: string | symbol, receiver: any): unknown {
  if (typeof key === "symbol" || key in inherited) return Reflect.get(inherited, key, receiver);
  const found = findInAnyCase(Object.keys(receiver), key);
  return found === undefined ? undefined : receiver[found];
}
