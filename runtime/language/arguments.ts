import { defineHidden } from "./values.js";

/** Flash's `arguments`, which is a real array. The caller is not known, and reads as null. */
export function argumentsOf(args: IArguments | any[], callee?: unknown): any[] & { callee: any; caller: any } {
  const list = Array.from(args);
  defineHidden(list, "callee", callee);
  defineHidden(list, "caller", null);
  return list as never;
}

type Reversed<T extends any[]> = T extends [infer First, ...infer Rest] ? [...Reversed<Rest>, First] : T;

/** Turns arguments around that are written last to first, which is the order in which Flash evaluates them. */
export function inFlashOrder<T extends any[]>(...lastToFirst: T): Reversed<T> {
  return lastToFirst.reverse() as Reversed<T>;
}
