import { callerOf } from "./call.js";
import { defineHidden } from "./values.js";

/** Flash's `arguments`, which is a real array. Its `caller` is known only for calls made through the runtime. */
export function argumentsOf(args: IArguments | any[], callee?: unknown): any[] & { callee: any; caller: any } {
  const list = Array.from(args);
  defineHidden(list, "callee", callee);
  defineHidden(list, "caller", callerOf(callee));
  return list as never;
}

type Reversed<T extends any[]> = T extends [infer First, ...infer Rest] ? [...Reversed<Rest>, First] : T;

/** Turns arguments around that are written last to first, which is the order in which Flash evaluates them. */
export function inFlashOrder<T extends any[]>(...lastToFirst: T): Reversed<T> {
  return lastToFirst.reverse() as Reversed<T>;
}
