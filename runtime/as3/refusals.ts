/** What the player throws for the wrong use of a member or a function. */
import { flashError, nullError } from "./errors.js";

export function notFound(name: string, owner: string): any {
  throw flashError("ReferenceError", 1069, `Property ${name} not found on ${owner} and there is no default value.`);
}

export function cannotCreate(name: string, owner: string): any {
  throw flashError("ReferenceError", 1056, `Cannot create property ${name} on ${owner}.`);
}

export function readOnly(name: string, owner: string): any {
  throw flashError("ReferenceError", 1074, `Illegal write to read-only property ${name} on ${owner}.`);
}

export function readOnlyMethod(name: string, owner: string): any {
  throw flashError("ReferenceError", 1037, `Cannot assign to a method ${name} on ${owner}.`);
}

export function notDefined(name: string): any {
  throw flashError("ReferenceError", 1065, `Variable ${name} is not defined.`);
}

export function expectArguments(name: string, count: number, least: number, most: number): void {
  if (count >= least && count <= most) return;
  throw flashError("ArgumentError", 1063, `Argument count mismatch on ${name}(). Expected ${least}, got ${count}.`);
}

/** The value, which must not be null or undefined. */
export function present<Value>(value: Value): Value {
  if (value == null) throw nullError(value);
  return value;
}

export function required<Value>(value: Value, parameter: string): Value {
  if (value == null) throw flashError("TypeError", 2007, `Parameter ${parameter} must be non-null.`);
  return value;
}

/** Stands in for a class or function that the converter did not find. A module may extend it, but nothing may use it. */
export function unavailable(name: string): any {
  const refuse = (): never => notDefined(name) as never;
  const isInspection = (key: string | symbol): boolean =>
    typeof key === "symbol" || key in Function.prototype || key === "prototype";
  return new Proxy(function () {}, {
    apply: refuse,
    construct: refuse,
    get: (target, key) => (isInspection(key) ? Reflect.get(target, key) : refuse()),
  });
}

export function methodNotFound(name: string, owner: string): any {
  throw flashError("ReferenceError", 1070, `Method ${name} not found on ${owner}`);
}
