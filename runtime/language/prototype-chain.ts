import { isClass } from "./values.js";

const standIns = /* @__PURE__ */ new WeakSet<object>();

/** Marks a link that the runtime put into a prototype chain, and that ActionScript must not see. */
export function markStandIn<Link extends object>(link: Link): Link {
  standIns.add(link);
  return link;
}

/** An object's `__proto__` as ActionScript sees it. */
export function prototypeOf(object: object): any {
  let parent = Object.getPrototypeOf(object);
  while (standIns.has(parent)) parent = Object.getPrototypeOf(parent);
  return parent;
}

/** The object itself, then what it inherits from, nearest first. */
export function prototypeChain(object: object): any[] {
  const chain = [];
  for (let link = object; link !== null; link = prototypeOf(link)) chain.push(link);
  return chain;
}

/** Flash's `__constructor__`: the function that made an object, or for a prototype the parent class. */
export function constructorOf(object: object): unknown {
  for (const link of prototypeChain(object)) {
    if (Object.hasOwn(link, "__constructor__")) return link.__constructor__;
    // `new` leaves no such property on an instance of a class.
    const maker: unknown = Object.getOwnPropertyDescriptor(prototypeOf(link) ?? {}, "constructor")?.value;
    if (typeof maker === "function" && isClass(maker) && maker !== Object) return maker;
  }
  return undefined;
}
