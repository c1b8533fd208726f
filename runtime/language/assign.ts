import { hasOddLength, lengthOf, recordLength, resize } from "./array-length.js";
import { int } from "./convert.js";
import { AS_TEXT } from "./hooks.js";
import { overrideHostMethod } from "./host-built-ins.js";
import { noteNewName } from "./key-order.js";
import { resolving } from "./resolving.js";
import { hasSlots } from "./slots.js";
import { defineHidden, defineVisible, isObject } from "./values.js";

/** Writes a property as Flash does. It never throws, unless a setter does. */
export function assign(object: Record<string, any>, name: string, value: unknown): void {
  if (name === "__proto__") return assignPrototype(object, value);
  if (!Object.hasOwn(object, name)) noteNewName(object, name);
  else if (typeof value === "function" && overrideHostMethod(object, name, value)) return;
  if (Array.isArray(object)) return assignToArray(object, name, value);
  // Host functions come with a read-only name and length, which Flash's lack.
  if (!Reflect.set(object, name, value) && typeof object === "function") defineVisible(object, name, value);
  if (name === "__resolve") resolving(object);
}

/** Any value can be stored as `__proto__`, but only from ordinary objects is anything inherited. */
function assignPrototype(object: Record<PropertyKey, any>, parent: unknown): void {
  // A display object has a setter, which keeps its display properties.
  if (object[AS_TEXT]) return void Reflect.set(object, "__proto__", parent);
  const isInherited = isObject(parent) && !parent[AS_TEXT];
  if (!Reflect.setPrototypeOf(object, isInherited ? parent : null)) return;
  if (isInherited) Reflect.deleteProperty(object, "__proto__");
  else defineHidden(object, "__proto__", parent);
  if ("__resolve" in object) resolving(object);
}

function assignToArray(array: unknown[], name: string, value: unknown): void {
  const before = lengthOf(array);
  if (name === "length") {
    const after = int(value);
    if (after >= 0 && !hasSlots(array) && !hasOddLength(array)) array.length = after;
    else resize(array, before, after);
    return;
  }
  Reflect.set(array, name, value);
  if (!/^-?\d+$/.test(name)) return;
  const index = name.length < 10 ? Number(name) : Number(BigInt.asIntN(32, BigInt(name)));
  const after = index >= before ? (index + 1) | 0 : before;
  if (after < before) resize(array, before, after);
  else recordLength(array, after);
}
