import { isMethodClosure } from "../classes.js";
import { defaultText, int, joinItems, toNumber, toText } from "../convert.js";
import { flashError } from "../errors.js";
import { coerce } from "../types.js";
import { sort, sortOn } from "./sort.js";

export function insertAt(array: any[], index: number, item: unknown): void {
  array.splice(index, 0, item);
}

export function removeAt(array: any[], index: number): any {
  return array.splice(index, 1)[0];
}

/** Calls back for each index, holes too, until `stops` says so. Returns whether it did. */
export function visit(
  items: ArrayLike<unknown>,
  owner: unknown,
  callback: unknown,
  self: unknown,
  stops: (result: unknown, item: unknown) => unknown,
): boolean {
  const run = coerce(callback, Function);
  if (self != null && isMethodClosure(run)) {
    const text = "When the callback argument is a method of a class, the optional this argument must be null.";
    throw flashError("TypeError", 1510, text);
  }
  for (let index = 0, length = run ? items.length : 0; index < length; index++) {
    const item = items[index];
    if (stops(run.call(self, item, index, owner), item)) return true;
  }
  return false;
}

export function localeText(items: any[]): string {
  const textOf = (item: any): string => {
    if (item == null || typeof item === "number") return String(item);
    return item.toLocaleString === Object.prototype.toLocaleString ? defaultText(item) : item.toLocaleString();
  };
  return Array.from(items, textOf).join();
}

type Method = (array: any[], ...args: any[]) => unknown;

const native =
  (name: string): Method =>
  (array, ...args) =>
    Reflect.apply(Reflect.get(Array.prototype, name), array, args);

function search(array: unknown[], wanted: unknown, from: number, step: number): number {
  const start = from < 0 ? from + array.length : from;
  let index = step > 0 ? Math.max(start, 0) : Math.min(start, array.length - 1);
  while (index >= 0 && index < array.length && array[index] !== wanted) index += step;
  return index >= 0 && index < array.length ? index : -1;
}

/** Every method that Flash's arrays have. */
export const arrayMethods: Record<string, Method> = {
  ...Object.fromEntries("concat pop push reverse shift unshift".split(" ").map((name) => [name, native(name)])),
  insertAt,
  removeAt,
  sort,
  sortOn,
  every: (array, test, self) => !visit(array, array, test, self, (result) => result !== true),
  some: (array, test, self) => visit(array, array, test, self, (result) => result === true),
  forEach: (array, callback, self) => void visit(array, array, callback, self, () => false),
  filter(array, test, self) {
    const kept: unknown[] = [];
    visit(array, array, test, self, (result, item) => void (result === true && kept.push(item)));
    return kept;
  },
  map(array, callback, self) {
    const results: unknown[] = [];
    visit(array, array, callback, self, (result) => void results.push(result));
    return results;
  },
  indexOf: (array, wanted, from = 0) => search(array, wanted, int(from), 1),
  lastIndexOf: (array, wanted, from = int.MAX_VALUE) => search(array, wanted, int(from), -1),
  join: (array, separator = ",") => joinItems(array, toText(separator)),
  slice: (array, ...args) => Array.prototype.slice.call(array, ...args.map(toNumber)),
  splice: (array, ...args) => (args.length > 0 ? native("splice")(array, ...args) : undefined),
  toString: (array: unknown[]) => joinItems(array, ","),
  toLocaleString: localeText,
};
