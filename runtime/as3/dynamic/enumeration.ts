import { isPrimitive } from "../convert.js";
import { isXML, Namespace, QName } from "../e4x/index.js";
import { Keyed, normalKey } from "../keyed.js";
import type { Class } from "../traits.js";
import { coerce, type InstanceOf } from "../types.js";
import { isDynamicMember } from "./members.js";

function* ownKeys(object: any): Iterable<unknown> {
  if (object instanceof Keyed) yield* object.keys();
  else if (isXML(object)) yield* Array.from(object, (_, index) => index);
  else if (object instanceof QName) yield* ["uri", "localName"];
  else if (object instanceof Namespace) yield* ["uri", "prefix"];
  else if (!isPrimitive(object)) {
    const isPlain = Array.isArray(object)
      ? object.constructor === Array
      : Object.getPrototypeOf(object) === Object.prototype;
    for (const name in object) {
      const isListed =
        isPlain || (Object.hasOwn(object, name) ? isDynamicMember(object, name) : typeof object !== "function");
      if (isListed) yield normalKey(name);
    }
  }
}

/** What `for..in` visits, as a variable of the type takes it. */
export function keysOf<Type extends Class>(object: unknown, type: Type): Iterable<InstanceOf<Type>>;
export function keysOf(object: unknown): Iterable<any>;
export function* keysOf(object: unknown, type: Class | null = null): Iterable<unknown> {
  for (const key of ownKeys(object)) yield coerce(key, type);
}

/** What `for each` visits. Unlike `for..of`, it skips the holes of an array, and takes null. */
export function valuesOf<Type extends Class>(object: unknown, type: Type): Iterable<InstanceOf<Type>>;
export function valuesOf(object: unknown): Iterable<any>;
export function* valuesOf(object: any, type: Class | null = null): Iterable<unknown> {
  if (object instanceof Keyed || isXML(object)) {
    for (const value of object instanceof Keyed ? object.values() : object) yield coerce(value, type);
    return;
  }
  // Items that are added to an array meanwhile are visited too.
  let next = 0;
  if (Array.isArray(object)) for (; next in object; next++) yield coerce(object[next], type);
  if (Array.isArray(object) && next > 0 && next >= object.length && Object.keys(object).length <= object.length) return;
  for (const key of ownKeys(object)) {
    if (typeof key !== "number" || key >= next) yield coerce(object[key as string], type);
  }
}
