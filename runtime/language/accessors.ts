import { prototypeChain } from "./prototype-chain.js";
import { type Property, ownProperty, sourceOf } from "./slots.js";
import { type AnyFunction, isObject } from "./values.js";

function findProperty(object: unknown, name: string): Property | undefined {
  if (!isObject(object)) return undefined;
  return prototypeChain(object)
    .map((link) => ownProperty(link, name))
    .find(Boolean);
}

/** The function that reads a property, which ActionScript 2 knows as `__get__name`. */
export function getterOf(object: unknown, name: string): AnyFunction | undefined {
  return methodOf(object, `__get__${name}`) ?? sourceOf(findProperty(object, name)?.get);
}

/** The function that writes a property, which ActionScript 2 knows as `__set__name`. */
export function setterOf(object: unknown, name: string): AnyFunction | undefined {
  return methodOf(object, `__set__${name}`) ?? sourceOf(findProperty(object, name)?.set);
}

/** A program may write such a function under that name itself. */
function methodOf(object: unknown, name: string): AnyFunction | undefined {
  const method = isObject(object) ? object[name] : undefined;
  return typeof method === "function" ? method : undefined;
}

/** The half of an accessor that a name such as `__set__width` stands for. */
export function accessorNamed(object: unknown, name: string): AnyFunction | undefined {
  if (name.startsWith("__get__")) return getterOf(object, name.slice(7));
  return name.startsWith("__set__") ? setterOf(object, name.slice(7)) : undefined;
}
