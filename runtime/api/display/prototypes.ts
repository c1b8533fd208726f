import { markStandIn } from "../../language/prototype-chain.js";
import { isObject } from "../../language/values.js";

const standIns = /* @__PURE__ */ new WeakMap<object, object>();

/**
 * Gives the object of a node another prototype. `_x` and its kin belong to the object in Flash, whatever it inherits
 * from. So where the new prototype lacks them, a link that scripts cannot see goes in between.
 */
export function changePrototype(object: object, prototype: unknown, base: object): void {
  if (!isObject(prototype)) return;
  if (Object.prototype.isPrototypeOf.call(base, prototype)) return void Reflect.setPrototypeOf(object, prototype);
  let standIn = standIns.get(prototype);
  if (!standIn)
    standIns.set(prototype, (standIn = markStandIn(Object.create(prototype, intrinsicMembers(object, base)))));
  Reflect.setPrototypeOf(object, standIn!);
}

function intrinsicMembers(object: object, base: object): PropertyDescriptorMap {
  const members: PropertyDescriptorMap = Object.create(null);
  for (let link = Object.getPrototypeOf(object); link; link = link === base ? null : Object.getPrototypeOf(link)) {
    for (const key of Reflect.ownKeys(link)) {
      const member = Object.getOwnPropertyDescriptor(link, key)!;
      if (typeof key === "symbol" || (key.startsWith("_") && member.get)) members[key] ??= member;
    }
  }
  return members;
}
