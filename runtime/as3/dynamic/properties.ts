/** Members of a value whose type the converter does not know. */
import { isExtended } from "../builtins/regexp.js";
import { SortFlag } from "../builtins/sort.js";
import { Vector } from "../builtins/vector.js";
import { bound } from "../classes.js";
import { getOrCreate } from "../collections.js";
import { isPrimitive, toText } from "../convert.js";
import { isXML, QName, XMLList } from "../e4x/index.js";
import { flashError } from "../errors.js";
import { Keyed } from "../keyed.js";
import { cannotCreate, notFound, present, readOnly, readOnlyMethod } from "../refusals.js";
import { findInTraits, isClass, isSealed, traitsOf } from "../traits.js";
import { coerce } from "../types.js";
import { keysOf } from "./enumeration.js";
import {
  builtinMethod,
  classMember,
  fieldType,
  holderOf,
  isDynamicMember,
  isHidden,
  isPrototype,
  type Method,
  ownerName,
} from "./members.js";

export const keepsKey = (object: unknown, key: unknown): object is Keyed =>
  isXML(object) || (object instanceof Keyed && object.answersFor(key));

/** The name in JavaScript. A member of a namespace has its plain name, unless its class says otherwise. */
export function nameOf(object: unknown, key: unknown): string {
  if (!(key instanceof QName)) return toText(key);
  const { uri, localName } = key;
  const known = uri
    ? findInTraits(holderOf(object), ({ qualified }) => qualified?.[`${uri}::${localName}`])
    : undefined;
  return known ?? localName;
}

/** A class does not inherit the statics of its base. */
export function lookUp(object: any, name: string): unknown {
  if (typeof object === "string" && name !== "length" && /^\d/.test(name)) return undefined;
  const isInherited = isClass(object) && !Object.hasOwn(object, name);
  return isInherited ? Reflect.get(Function.prototype, name, object) : object[name];
}

const asFunctions = /* @__PURE__ */ new Map<Method, Function>();

function asFunction(method: Method): Function {
  return getOrCreate(
    asFunctions,
    method,
    () =>
      function (this: unknown, ...args: unknown[]) {
        return method(this, ...args);
      },
  );
}

function flashOnlyValue(object: unknown, name: string): unknown {
  if (object instanceof RegExp)
    return name === "dotall" ? object.dotAll : name === "extended" ? isExtended(object) : undefined;
  if (object === Number && Object.hasOwn(Math, name)) return Math[name as keyof Math];
  return object === Array && Object.hasOwn(SortFlag, name) ? SortFlag[name as keyof typeof SortFlag] : undefined;
}

/** `object[key]`. */
export function getProperty(object: any, key: unknown): any {
  if (typeof key === "number" && Array.isArray(object)) return object[key];
  if (keepsKey(present(object), key)) return object.get(key);
  const name = nameOf(object, key);
  if (name === "constructor" && object instanceof Vector) return object.$class;
  const found = lookUp(object, name);
  if (found !== undefined && typeof found !== "function") return found;
  if (found === undefined && !isPrimitive(object) && !(name in object) && key instanceof QName && key.uri !== "") {
    throw flashError(
      "ReferenceError",
      1081,
      `Property ${toText(key)} not found on ${ownerName(object)} and there is no default value.`,
    );
  }
  const builtin = builtinMethod(object, name, found);
  if (builtin)
    return isPrimitive(object) || classMember(object, name) ? bound(object, asFunction(builtin)) : asFunction(builtin);
  if (builtin === undefined && found) return classMember(object, name)?.value === found ? bound(object, found) : found;
  if (isSealed(object) && (builtin === null || typeof object !== "object" || !(name in object)))
    notFound(name, ownerName(object));
  const accessor = classMember(object, name);
  if (accessor?.set && !accessor.get) {
    throw flashError("ReferenceError", 1077, `Illegal read of write-only property ${name} on ${ownerName(object)}.`);
  }
  return flashOnlyValue(object, name);
}

/** `object.a.b`. */
export function getPath(object: unknown, ...keys: unknown[]): any {
  return keys.reduce((owner, key) => getProperty(owner, key), object);
}

/** `object[key] = value`. */
export function setProperty<Value>(object: any, key: unknown, value: Value): Value {
  if (typeof key === "number" && Array.isArray(object)) return (object[key] = value);
  if (keepsKey(present(object), key)) return (object.set(key, value), value);
  const name = nameOf(object, key);
  if (isPrototype(object)) return (setOnPrototype(object, name, value), value);
  if (Object.getPrototypeOf(object) === Object.prototype) return (object[name] = value);
  const declared = Array.isArray(object) ? undefined : classMember(object, name);
  if (declared && "value" in declared && typeof declared.value === "function") readOnlyMethod(name, ownerName(object));
  if (isSealed(object) && !declared && !Object.hasOwn(Object(object), name)) cannotCreate(name, ownerName(object));
  const isConstant =
    findInTraits(holderOf(object), ({ constants }) => constants?.includes(name)) && Object.hasOwn(object, name);
  const stored =
    name === "length" && Array.isArray(object) ? Number(value) >>> 0 : coerce(value, fieldType(object, name) ?? null);
  if (isConstant || isPrimitive(object) || !Reflect.set(object, name, stored)) readOnly(name, ownerName(object));
  return value;
}

/** A method of the class goes on hiding what is put on its prototype. */
function setOnPrototype(prototype: object, name: string, value: unknown): void {
  const isOfClass = (link: object | null): boolean =>
    link !== null &&
    traitsOf(link.constructor) !== undefined &&
    (Object.getOwnPropertyDescriptor(link, name)?.enumerable === false || isOfClass(Object.getPrototypeOf(link)));
  if (name === "constructor" || !isOfClass(prototype)) Reflect.set(prototype, name, value);
}

/** `delete object[key]`. */
export function deleteProperty(object: any, key: unknown): boolean {
  if (keepsKey(present(object), key)) return object.delete(key);
  deleteValue(key);
  const name = nameOf(object, key);
  if (isPrimitive(object))
    throw flashError("ReferenceError", 1120, `Cannot delete property ${name} on ${ownerName(object)}.`);
  if (isDynamicMember(object, name)) return Reflect.deleteProperty(object, name);
  return !isSealed(object) && !Object.hasOwn(object, name) && (Array.isArray(object) || !classMember(object, name));
}

/** `delete` of something that is no member. */
export function deleteValue(value: unknown): boolean {
  if (value instanceof XMLList)
    throw flashError("TypeError", 1119, "Delete operator is not supported with operand of type XMLList.");
  return true;
}

export function hasProperty(object: any, key: unknown): boolean {
  if (isXML(object) && typeof key === "string" && key in Object.prototype) return true;
  if (keepsKey(present(object), key)) return object.has(key);
  const name = nameOf(object, key);
  if (isPrototype(object) && traitsOf(object.constructor))
    return name in Object.prototype || [...keysOf(object)].includes(name);
  const found =
    name in Object(object) && !(isClass(object) && !Object.hasOwn(object, name) && !(name in Object.prototype));
  const member = found ? classMember(object, name)?.value : undefined;
  const builtin = found && member === undefined ? undefined : builtinMethod(object, name, member);
  return builtin === undefined ? found && !isHidden(object, name) : builtin !== null;
}

/** `key in object`. */
export const isIn = (key: unknown, object: unknown): boolean => hasProperty(object, key);
