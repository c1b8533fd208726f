import { int, toBoolean, toNumber, toText } from "./convert.js";
import { runConstructor } from "./flash-object.js";
import { dictionary } from "./keys.js";
import { defineHidden, isClass, isObject } from "./values.js";

/** Calls a value if it is a function. */
export function callFunction(callee: unknown, ...args: unknown[]): any {
  return callWith(callee, undefined, args);
}

/** `callee.apply(self, args)`, which in Flash also runs a class's constructor on `self`. */
export function applyFunction(callee: unknown, self?: unknown, args?: unknown): any {
  const list = isObject(args) ? Array.from({ length: int(args.length) }, (_, index) => args[index]) : [];
  return callWith(callee, self == null ? undefined : Object(self), list);
}

/** Calls any value with any `this`. What is no function does nothing. */
export function callWith(callee: unknown, self: unknown, args: unknown[]): any {
  if (typeof callee !== "function") return undefined;
  if (!isClass(callee)) return Reflect.apply(callee, self, args);
  if (callee === String) return args.length > 0 ? toText(args[0]) : "";
  if (callee === Number) return args.length > 0 ? toNumber(args[0]) : 0;
  if (callee === Boolean) return args.length > 0 ? toBoolean(args[0]) : undefined;
  if (callee === Object || (callee === Array && !(self instanceof Array))) return construct(callee, ...args);
  runConstructor(callee, self, ...args);
  return undefined;
}

/** `new` on a value that may be no class. What a constructor function returns is ignored, as in Flash. */
export function construct(constructor: unknown, ...args: unknown[]): any {
  if (typeof constructor !== "function") return undefined;
  if (isClass(constructor)) return constructClass(constructor, args);
  const instance = Object.create(isObject(constructor.prototype) ? constructor.prototype : Object.prototype);
  // This is how `super()` finds the parent once the instance serves as a prototype.
  defineHidden(instance, "__constructor__", constructor);
  Reflect.apply(constructor, instance, args);
  return instance;
}

function constructClass(constructor: Function, args: unknown[]): unknown {
  const [first] = args;
  if (constructor === Object) return first == null ? dictionary() : Object(first);
  if (constructor === String || constructor === Number || constructor === Boolean) {
    return Object(callWith(constructor, undefined, args) ?? false);
  }
  // The host would compile the argument.
  if (constructor === Function) return first ?? Object.create(Function.prototype);
  if (constructor === Array && args.length === 1 && typeof first === "number") {
    return Object.assign([], { length: Math.max(0, int(first)) });
  }
  return Reflect.construct(constructor, args);
}
