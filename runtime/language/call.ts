import { recordLength } from "./array-length.js";
import { int, toBoolean, toNumber, toText } from "./convert.js";
import { runConstructor } from "./flash-object.js";
import { dictionary } from "./key-order.js";
import { settings } from "./settings.js";
import { defineHidden, isClass, isObject } from "./values.js";

let running: Function | null = null;
let caller: Function | null = null;

/** What called `callee`, if both calls went through the runtime. */
export function callerOf(callee: unknown): Function | null {
  return callee === undefined || callee === running ? caller : null;
}

function run(callee: Function, self: unknown, args: unknown[]): unknown {
  const outerCaller = caller;
  caller = running;
  running = callee;
  try {
    return Reflect.apply(callee, self, args);
  } finally {
    running = caller;
    caller = outerCaller;
  }
}

/** Calls any value with any `this`. What is no function does nothing. */
export function callWith(callee: unknown, self: unknown, args: unknown[]): any {
  if (typeof callee !== "function") return undefined;
  if (!isClass(callee)) return run(callee, self, args);
  if (callee === String) return args.length > 0 ? toText(args[0]) : "";
  if (callee === Number) return args.length > 0 ? toNumber(args[0]) : 0;
  if (callee === Boolean) return args.length > 0 ? toBoolean(args[0]) : undefined;
  if (callee === Object || callee === Array) return construct(callee, ...args);
  if (callee.prototype instanceof Date && !(self instanceof Date)) return toText(Reflect.construct(callee, []));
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
  if (settings.swfVersion < 7) defineHidden(instance, "constructor", constructor);
  run(constructor, instance, args);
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
    const array = Object.assign([], { length: Math.max(0, int(first)) });
    recordLength(array, int(first));
    return array;
  }
  return Reflect.construct(constructor, args);
}
