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
  return sourceOf(findProperty(object, name)?.get);
}

/** The function that writes a property, which ActionScript 2 knows as `__set__name`. */
export function setterOf(object: unknown, name: string): AnyFunction | undefined {
  return sourceOf(findProperty(object, name)?.set);
}
