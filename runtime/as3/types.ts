/** `is`, `as`, and what a typed variable does to a value. */
import { asString, int, isPrimitive, toNumber, uint } from "./convert.js";
import { flashError } from "./errors.js";
import { type Class as ClassType, classOf, className, declareClass, isClass, traitsOf } from "./traits.js";

export type Class = ClassType;
export const Class = class Class {
  static {
    declareClass(this, "Class");
  }
};

/** The values of a type that is given as a value. */
export type InstanceOf<Type> = Type extends typeof String
  ? string
  : Type extends typeof Number | typeof int
    ? number
    : Type extends typeof Boolean
      ? boolean
      : Type extends typeof Object | typeof Class
        ? any
        : Type extends { prototype: infer Instance }
          ? Instance
          : any;

export const isClassValue = (value: unknown): boolean => isClass(value) || value === Math;

/** `value is type`. */
export function isType(value: unknown, type: unknown): boolean {
  switch (type) {
    case int:
      return typeof value === "number" && Object.is(value, value | 0);
    case uint:
      return typeof value === "number" && Object.is(value, value >>> 0);
    case Number:
      return typeof value === "number";
    case String:
      return typeof value === "string";
    case Boolean:
      return typeof value === "boolean";
    case Object:
      return value != null;
    case Class:
      return isClassValue(value);
    case Function:
      return typeof value === "function" && !isClassValue(value);
    case Math:
      return false;
  }
  if (isClass(type)) return value instanceof type;
  if (isPrimitive(type)) throw flashError("TypeError", ...notAClass(type));
  throw flashError("TypeError", 1041, "The right-hand side of operator must be a class.");
}

const notAClass = (type: unknown): [number, string] =>
  type === undefined
    ? [1010, "A term is undefined and has no properties."]
    : [1009, "Cannot access a property or method of a null object reference."];

/** `value as type`. */
export function asType<Type>(value: unknown, type: Type): InstanceOf<Type> {
  return (isType(value, type) ? value : null) as InstanceOf<Type>;
}

export function instanceOf(value: unknown, type: unknown): boolean {
  if (typeof type !== "function") {
    throw flashError("TypeError", 1040, "The right-hand side of instanceof must be a class or function.");
  }
  return value != null && Object.prototype.isPrototypeOf.call(type.prototype, Object(value));
}

/** With its package, as messages name it. */
export const dottedName = (type: Class): string => traitsOf(type)?.name.replace("::", ".") ?? className(type);

/** What a variable of the type holds once it is given the value. Null stands for `*`. */
export function coerce<Type>(value: unknown, type: Type): InstanceOf<Type>;
export function coerce(value: unknown, type: unknown): unknown {
  switch (type) {
    case null:
      return value;
    case int:
      return int(value);
    case uint:
      return uint(value);
    case Number:
      return toNumber(value);
    case String:
      return asString(value);
    case Boolean:
      return Boolean(value);
  }
  if (value == null) return null;
  if (isType(value, type)) return value;
  const shown = isPrimitive(value)
    ? JSON.stringify(value)
    : `${traitsOf(classOf(value))?.name ?? className(classOf(value))}@00000000000`;
  throw flashError("TypeError", 1034, `Type Coercion failed: cannot convert ${shown} to ${dottedName(type as Class)}.`);
}
