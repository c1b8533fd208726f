import { accessorNamed } from "./accessors.js";
import { callWith } from "./call.js";
import { int, toText } from "./convert.js";
import { flashVersionOf } from "./host-built-ins.js";
import { getMember } from "./members.js";
import { isNative, isObject } from "./values.js";

/** Calls a method as Flash does: nothing happens if the object is missing or the member is no function. */
export function invoke(object: unknown, key: unknown, ...args: unknown[]): any {
  if (object == null) return undefined;
  const name = key === undefined ? "" : toText(key);
  // A method without a name is the object itself.
  if (name === "") return callAsFlash(object, undefined, args);
  return callAsFlash(getMember(object, name) ?? accessorNamed(object, name), Object(object), args);
}

/** Calls a value if it is a function. */
export function callFunction(callee: unknown, ...args: unknown[]): any {
  return callAsFlash(callee, undefined, args);
}

/** `callee.apply(self, args)`, which in Flash also runs a class's constructor on `self`. */
export function applyFunction(callee: unknown, self?: unknown, args?: unknown): any {
  const list = isObject(args) ? Array.from({ length: int(args.length) }, (_, index) => args[index]) : [];
  return callAsFlash(callee, self == null ? undefined : Object(self), list);
}

/** Calls any value, with Flash's version in place of a host built-in. */
export function callAsFlash(callee: unknown, self: unknown, args: unknown[]): any {
  if (callee === Function.prototype.apply) return applyFunction(self, args[0], args[1]);
  if (callee === Function.prototype.call) return applyFunction(self, args[0], args.slice(1));
  const version = flashVersionOf(callee);
  // The player's own methods count on some object.
  const isMethod = typeof version === "function" && (version !== callee || !Object.hasOwn(version, "prototype"));
  try {
    return callWith(version, self ?? (isMethod ? {} : undefined), args);
  } catch (error) {
    // A host method refuses a receiver of the wrong kind, for which Flash's gives undefined.
    if (error instanceof TypeError && isNative(version)) return undefined;
    throw error;
  }
}
