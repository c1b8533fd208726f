/** Flash's property access, for receivers and keys of any type. */
import { hasOddLength, readLength } from "./array-length.js";
import { assign } from "./assign.js";
import { flashOnlyMember, visibleVersionOf } from "./host-built-ins.js";
import { memberName } from "./member-name.js";
import { constructorOf, prototypeChain, prototypeOf } from "./prototype-chain.js";
import { hasSlots, ownProperty, removeProperty } from "./slots.js";
import { isObject } from "./values.js";

/** `object[key]` */
export function getMember(object: any, key: unknown): any {
  if (object == null) return undefined;
  if (isElement(object, key)) return object[key];
  const name = memberName(object, key);
  if (name === "length" && Array.isArray(object)) return readLength(object);
  if (name === "__proto__" && isObject(object) && !Object.hasOwn(object, name)) return prototypeOf(object) ?? undefined;
  if (name === "__constructor__" && typeof object === "object") return constructorOf(object);
  if (isHostOnly(object, name)) return undefined;
  const added = flashOnlyMember(object, name);
  if (added !== undefined && !(name in Object(object))) return added;
  const value = object[name];
  return typeof value === "function" ? visibleVersionOf(value, name) : value;
}

/** An element that an array already has needs none of Flash's rules. */
function isElement(object: unknown, key: unknown): key is number {
  return typeof key === "number" && Array.isArray(object) && key in object && !hasOddLength(object);
}

/** The characters of a string, and what the host tells about a function. */
function isHostOnly(object: unknown, name: string): boolean {
  if (typeof object === "string") return /^\d+$/.test(name);
  if (typeof object !== "function") return false;
  if (name === "caller" || name === "arguments") return object === Function.prototype || !Object.hasOwn(object, name);
  return (name === "name" || name === "length") && Object.getOwnPropertyDescriptor(object, name)?.writable === false;
}

/** `object[key] = value` */
export function setMember<T>(object: unknown, key: unknown, value: T): T {
  if (isElement(object, key)) (object as unknown[])[key] = value;
  else if (isObject(object)) assign(object, memberName(object, key), value);
  return value;
}

/** `delete object[key]`. Returns whether a property was removed. */
export function deleteMember(object: unknown, key: unknown): boolean {
  return isObject(object) && removeProperty(object, memberName(object, key));
}

/** Whether the object has or inherits a member. */
export function hasMember(object: unknown, key: unknown): boolean {
  if (object == null) return false;
  const name = memberName(object, key);
  if (!(name in Object(object)) || isHostOnly(object, name)) return false;
  // Most are plain variables of the object itself, and `with` asks for them often.
  if (isObject(object) && !hasSlots(object) && Object.prototype.propertyIsEnumerable.call(object, name)) return true;
  const chain = prototypeChain(Object(object));
  // A name that is only watched has a place, but no property yet.
  const holders = chain.filter((link) => Object.hasOwn(link, name));
  return holders.length === 0 || holders.some((link) => isFlashProperty(link, name));
}

function isFlashProperty(holder: object, name: string): boolean {
  const property = ownProperty(holder, name);
  return property !== undefined && (typeof property.value !== "function" || !!visibleVersionOf(property.value, name));
}

/** The first of the scopes of a `with` block that has a name, or else the last. */
export function owner(name: string, ...scopes: unknown[]): any {
  return Object(scopes.find((scope) => hasMember(scope, name)) ?? scopes.at(-1));
}
