import { type Constructor, isObject } from "./values.js";

/** An ActionScript interface at run time, for `instanceof` and casts. */
export interface Interface<T> extends Function {
  prototype: T;
  [Symbol.hasInstance](value: unknown): value is T;
}

/** From a prototype to the prototypes of the interfaces that it implements or extends. */
const implemented = /* @__PURE__ */ new WeakMap<object, object[]>();

/** Makes the run-time value of an interface that extends `parents`. */
export function defineInterface<T>(...parents: unknown[]): Interface<T> {
  function Defined(): void {}
  Object.defineProperty(Defined, Symbol.hasInstance, {
    value: (value: unknown) => isObject(value) && value !== Defined.prototype && conforms(value, Defined.prototype),
  });
  implement(Defined, ...parents);
  return Defined as never;
}

/** Records that a class implements interfaces. */
export function implement(implementer: Function, ...interfaces: unknown[]): void {
  const prototypes = interfaces.filter(isObject).map((one) => one.prototype);
  implemented.set(implementer.prototype, [...(implemented.get(implementer.prototype) ?? []), ...prototypes]);
}

function conforms(object: object, wanted: object): boolean {
  for (let link = object; link !== null; link = Object.getPrototypeOf(link)) {
    if (link === wanted || implemented.get(link)?.some((prototype) => conforms(prototype, wanted))) return true;
  }
  return false;
}

/** `instanceof` for a right side that may be no class. */
export function instanceOf(value: unknown, type: unknown): boolean {
  return isObject(value) && isObject(type) && isObject(type.prototype) && conforms(value, type.prototype)
    ? value !== type.prototype
    : false;
}

/** `Type(value)`: the value if it is an instance of the class or interface, otherwise null. */
export function cast<T>(value: unknown, type: Constructor<T> | Interface<T>): T;
export function cast(value: unknown, type: unknown): any;
export function cast(value: unknown, type: unknown): unknown {
  return instanceOf(value, type) ? value : null;
}
