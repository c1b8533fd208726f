import { int, toNumber, toText } from "./convert.js";
import { memberName } from "./member-name.js";
import { storedValue } from "./slots.js";
import { isObject } from "./values.js";

/** The options of `sort` and `sortOn`, which ActionScript has as statics of `Array`. Combine them with `|`. */
export const SortFlag = {
  /** Compares text without regard to case. */
  CASEINSENSITIVE: 1,
  /** Largest first. */
  DESCENDING: 2,
  /** Gives 0 and leaves the array alone if two elements are equal. */
  UNIQUESORT: 4,
  /** Gives the sorted indices and leaves the array alone. */
  RETURNINDEXEDARRAY: 8,
  /** Compares numbers by value instead of as text. */
  NUMERIC: 16,
};

type Compare = (a: any, b: any) => number;

export function arraySort(this: unknown[], ...args: unknown[]): unknown[] | 0 | undefined {
  const [first, second] = args;
  if (args.length > 0 && !isObject(first) && typeof first !== "number") return undefined;
  const flags = int(typeof second === "number" ? second : typeof first === "number" ? first : 0);
  const compare: Compare = isObject(first)
    ? (a, b) => (typeof first === "function" ? toNumber(first(a, b)) || 0 : 0)
    : (a, b) => compareValues(a, b, flags);
  return sortElements(this, compare, flags);
}

export function arraySortOn(this: unknown[], ...args: unknown[]): unknown[] | 0 | undefined {
  if (args.length === 0) return undefined;
  const [names, options] = args;
  const fields = (Array.isArray(names) ? names : [names]).map((name) => toText(name));
  if (fields.length === 0) return this;
  const flags = fields.map((_, index) => {
    if (!Array.isArray(options)) return typeof options === "number" ? int(options) : 0;
    return options.length === fields.length ? int(options[index]) : 0;
  });
  const compare: Compare = (a, b) => {
    for (const [index, field] of fields.entries()) {
      const order = compareValues(fieldOf(a, field), fieldOf(b, field), flags[index]);
      if (order !== 0) return flags[index] & SortFlag.DESCENDING ? -order : order;
    }
    return 0;
  };
  return sortElements(this, compare, flags[0] & ~SortFlag.DESCENDING);
}

/** Flash reads neither inherited fields nor getters here. */
function fieldOf(element: unknown, field: string): unknown {
  return isObject(element) ? storedValue(element, memberName(element, field)) : element;
}

function compareValues(a: unknown, b: unknown, flags: number): number {
  if (flags & SortFlag.NUMERIC && typeof a === "number" && typeof b === "number") {
    return a < b ? -1 : a > b ? 1 : Number(Number.isNaN(a)) - Number(Number.isNaN(b));
  }
  let [left, right] = [toText(a), toText(b)];
  if (flags & SortFlag.CASEINSENSITIVE) [left, right] = [left.toLowerCase(), right.toLowerCase()];
  return left < right ? -1 : left > right ? 1 : 0;
}

function sortElements(array: unknown[], compare: Compare, flags: number): unknown[] | 0 {
  const elements = Array.from({ length: array.length }, (_, index) => array[index]);
  const order = elements.map((_, index) => index);
  const compareAt: Compare = (a, b) => compare(elements[a], elements[b]);
  quicksort(order, compareAt);
  if (flags & SortFlag.DESCENDING) order.reverse();
  if (flags & SortFlag.UNIQUESORT && order.some((at, rank) => rank > 0 && compareAt(order[rank - 1], at) === 0)) {
    return 0;
  }
  if (flags & SortFlag.RETURNINDEXEDARRAY) return order;
  for (const [rank, at] of order.entries()) array[rank] = elements[at];
  return array;
}

/**
 * The comparisons that Flash makes, in its order. Programs depend on them: the sort is not stable, and many shuffle with
 * a random comparison or return only 1 and 0.
 */
function quicksort(items: number[], compare: Compare): void {
  const ranges = [[0, items.length - 1]];
  for (let range = ranges.pop(); range; range = ranges.pop()) {
    const [first, last] = range;
    if (first >= last) continue;
    const middle = partition(items, first, last, compare);
    ranges.push([middle + 1, last], [first, middle - 1]);
  }
}

/** Moves the first item to its place, with smaller ones before it, and returns that place. */
function partition(items: number[], first: number, last: number, compare: Compare): number {
  const pivot = items[first];
  let low = first + 1;
  let high = last;
  for (;;) {
    while (low < high && compare(pivot, items[low]) > 0) low++;
    while (high > first && compare(pivot, items[high]) <= 0) high--;
    if (low >= high) break;
    [items[low], items[high]] = [items[high], items[low]];
  }
  [items[first], items[high]] = [items[high], pivot];
  return high;
}
