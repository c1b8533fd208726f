/**
 * In Flash an array's length is a signed 32-bit number in an ordinary property: it can wrap, fall short of a permanent
 * element, or be given a getter. A host array allows none of that, so such a length is kept beside the array.
 */
import { removeProperty } from "./slots.js";

interface OddLength {
  value: number;
  getter?: () => unknown;
}

const oddLengths = /* @__PURE__ */ new WeakMap<object, OddLength>();

export function hasOddLength(array: object): boolean {
  return oddLengths.has(array);
}

/** The length that array methods go by. */
export function lengthOf(array: ArrayLike<unknown>): number {
  return oddLengths.get(array)?.value ?? array.length;
}

/** What a script reads as `array.length`. */
export function readLength(array: unknown[]): unknown {
  const getter = oddLengths.get(array)?.getter;
  return getter ? getter.call(array) : lengthOf(array);
}

export function defineLengthGetter(array: unknown[], getter: () => unknown): void {
  oddLengths.set(array, { value: lengthOf(array), getter });
}

/** Records the length of an array whose elements are already as they should be. */
export function recordLength(array: unknown[], value: number): void {
  const getter = oddLengths.get(array)?.getter;
  if (value === array.length && !getter) oddLengths.delete(array);
  else oddLengths.set(array, { value, getter });
}

/** Changes the length from `before` to `after`, deleting the elements in between that can be deleted. */
export function resize(array: unknown[], before: number, after: number): void {
  let end = Math.max(after, 0);
  for (const name of Object.getOwnPropertyNames(array)) {
    const index = Number(name);
    if (!(index >= Math.max(after, 0)) || (index < before && removeProperty(array, name))) continue;
    end = Math.max(end, index + 1);
  }
  if (end < 2 ** 31) array.length = end;
  recordLength(array, after);
}
