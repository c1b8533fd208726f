import { AS_TEXT } from "./hooks.js";
import { markStandIn, prototypeChain, prototypeOf } from "./prototype-chain.js";
import { ownProperty } from "./slots.js";
import { isObject } from "./values.js";

const resolvers = /* @__PURE__ */ new WeakSet<object>();

/** Makes the object's `__resolve` method answer for the members that it lacks. Returns the object. */
export function resolving<T>(object: T): T {
  if (!isObject(object) || resolvers.has(Object.getPrototypeOf(object))) return object;
  const resolver = new Proxy(Object.create(Object.getPrototypeOf(object)), { get: resolveMember });
  resolvers.add(markStandIn(resolver));
  Reflect.setPrototypeOf(object, resolver);
  return object;
}

function resolveMember(inherited: object, key: string | symbol, receiver: any): unknown {
  if (key === "__proto__") return prototypeOf(receiver);
  if (typeof key === "symbol" || key === "__resolve" || key in inherited) return Reflect.get(inherited, key, receiver);
  // Flash passes over a `__resolve` that is a primitive or a clip.
  const candidates = prototypeChain(receiver).map((link) => ownProperty(link, "__resolve")?.value);
  const resolve = candidates.find((candidate) => isObject(candidate) && !candidate[AS_TEXT]);
  return typeof resolve === "function" ? resolve.call(receiver, key) : undefined;
}
