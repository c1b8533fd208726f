/** Flash's versions of the array methods that differ from the host's. */
import { hasOddLength, lengthOf, resize } from "./array-length.js";
import { assign } from "./assign.js";
import { int, joinElements, toText } from "./convert.js";
import { hasHistory, newestFirst, recordOrder } from "./key-order.js";
import { hasSlots, removeProperty, storedValue } from "./slots.js";

export function arrayJoin(this: unknown[], ...args: unknown[]): string {
  return joinElements(this, args.length > 0 ? toText(args[0]) : ",");
}

export function arraySlice(this: unknown[], start?: unknown, end?: unknown): unknown[] {
  return Array.from(Array.prototype.slice.call(this, int(start), end === undefined ? undefined : int(end)));
}

export function arraySplice(this: unknown[], ...args: unknown[]): unknown[] | undefined {
  const [start, count, ...added] = args;
  if (start === undefined || (args.length > 1 && (count === undefined || int(count) < 0))) return undefined;
  const hasOrder = Array.isArray(this) && (hasHistory(this) || this.includes(undefined));
  const oldestFirst = hasOrder ? newestFirst(this, Object.keys(this)).reverse() : undefined;
  const removed = Array.prototype.splice.call(this, int(start), args.length > 1 ? int(count) : Infinity, ...added);
  // An element that moves into a hole is the newest.
  if (oldestFirst) recordOrder(this, [...oldestFirst.filter((name) => name in this), ...Object.keys(this)]);
  return removed;
}

/** Whether the host's methods would trip over a flag, a virtual property or the length. */
function isOdd(array: unknown[]): boolean {
  return Array.isArray(array) && (hasSlots(array) || hasOddLength(array));
}

export function arrayPush(this: unknown[], ...added: unknown[]): number {
  if (!isOdd(this)) return Array.prototype.push.apply(this, added);
  for (const element of added) assign(this, String(lengthOf(this)), element);
  return lengthOf(this);
}

export function arrayPop(this: unknown[]): unknown {
  if (!isOdd(this)) return Array.prototype.pop.call(this);
  const length = lengthOf(this);
  if (length <= 0) return undefined;
  const last = storedValue(this, String(length - 1));
  resize(this, length, length - 1);
  return last;
}

export function arrayShift(this: unknown[]): unknown {
  const isIrregular = Array.isArray(this) && (isOdd(this) || hasHistory(this) || this.includes(undefined));
  if (!isIrregular) return Array.prototype.shift.call(this);
  const length = lengthOf(this);
  if (length <= 0) return undefined;
  const first = storedValue(this, "0");
  for (let index = 1; index < length; index++) replace(this, index - 1, storedValue(this, String(index)));
  resize(this, length, length - 1);
  return first;
}

export function arrayUnshift(this: unknown[], ...added: unknown[]): number {
  if (!Array.isArray(this)) return Array.prototype.unshift.apply(this, added);
  for (let index = lengthOf(this) - 1; index >= 0; index--) {
    replace(this, index + added.length, storedValue(this, String(index)));
  }
  for (const [index, element] of added.entries()) replace(this, index, element);
  return lengthOf(this);
}

export function arrayReverse(this: unknown[]): unknown[] {
  for (let low = 0, high = lengthOf(this) - 1; low < high; low++, high--) {
    const [first, last] = [storedValue(this, String(low)), storedValue(this, String(high))];
    replace(this, low, last);
    replace(this, high, first);
  }
  return this;
}

/** Flash moves an element by deleting and assigning, which fills holes, drops flags and shows in `for..in`. */
function replace(array: unknown[], index: number, element: unknown): void {
  removeProperty(array, String(index));
  assign(array, String(index), element);
}
