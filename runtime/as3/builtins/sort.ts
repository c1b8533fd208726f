import { toNumber, toText } from "../convert.js";
import { coerce } from "../types.js";

/** The options of `sort` and `sortOn`, which Flash has on `Array`. */
export const SortFlag = {
  CASEINSENSITIVE: 1,
  DESCENDING: 2,
  UNIQUESORT: 4,
  RETURNINDEXEDARRAY: 8,
  NUMERIC: 16,
} as const;

type Compare = (a: any, b: any) => number;

const order = <Key>(a: Key, b: Key): number => (a < b ? -1 : a > b ? 1 : 0);

function comparison(flags: number, custom?: Function): Compare {
  const asText = (value: unknown): string =>
    flags & SortFlag.CASEINSENSITIVE ? toText(value).toLowerCase() : toText(value);
  const byNumber = (a: number, b: number): number => order(a, b) || Number(Number.isNaN(a)) - Number(Number.isNaN(b));
  const ascending: Compare = custom
    ? (a, b) => toNumber(custom(a, b)) || 0
    : flags & SortFlag.NUMERIC
      ? (a, b) => byNumber(toNumber(a), toNumber(b))
      : (a, b) => order(asText(a), asText(b));
  return flags & SortFlag.DESCENDING ? (a, b) => ascending(b, a) : ascending;
}

/** Flash's sort is not stable, and programs show its order of equal items: a quicksort around the middle item. */
function quicksort(items: number[], compare: Compare): void {
  const at = (i: number, j: number): number => compare(items[i], items[j]);
  const swap = (i: number, j: number): void => void ([items[i], items[j]] = [items[j], items[i]]);
  const settle = (i: number): boolean => at(i, i + 1) > 0 && (swap(i, i + 1), true);
  const ranges = [[0, items.length - 1]];
  while (ranges.length > 0) {
    const [low, high] = ranges.pop()!;
    if (high - low < 3) {
      if (high > low) settle(low);
      if (high - low === 2 && settle(low + 1)) settle(low);
      continue;
    }
    swap(low, low + ((high - low + 1) >> 1));
    let [left, right] = [low, high + 1];
    for (;;) {
      do left++;
      while (left <= high && at(left, low) <= 0);
      do right--;
      while (right > low && at(right, low) >= 0);
      if (right < left) break;
      swap(left, right);
    }
    swap(low, right);
    const parts = [
      [low, right - 1],
      [left, high],
    ];
    ranges.push(...(right - 1 - low >= high - left ? parts : parts.reverse()));
  }
}

/** Items that cannot be compared go to the end, and holes after those. */
function arrange(array: unknown[], flags: number, compare: Compare, isComparable: (item: unknown) => boolean): any {
  const items = array.slice();
  const indices = Array.from(items.keys());
  const sorted = indices.filter((index) => isComparable(items[index]));
  quicksort(sorted, (a, b) => compare(items[a], items[b]));
  const hasTwins = (): boolean => sorted.some((index, i) => i > 0 && compare(items[sorted[i - 1]], items[index]) === 0);
  if (flags & SortFlag.UNIQUESORT && hasTwins()) return 0;
  const rest = indices.filter((index) => !isComparable(items[index]));
  const all = [...sorted, ...rest.filter((index) => index in items), ...rest.filter((index) => !(index in items))];
  if (flags & SortFlag.RETURNINDEXEDARRAY) return all;
  all.forEach((from, to) => (from in items ? (array[to] = items[from]) : delete array[to]));
  return array;
}

/** `array.sort(compare, flags)`, where either may be left out. */
export function sort(array: any[], ...args: unknown[]): any {
  const custom = args.length > 0 && typeof args[0] !== "number" ? coerce(args.shift(), Function) : undefined;
  const flags = toNumber(args[0]) | 0;
  return arrange(array, flags, comparison(flags, custom), (item) => item !== undefined);
}

/** XML keeps its members apart from its methods. */
const read = (item: any, name: string): unknown =>
  typeof item.toXMLString === "function" ? item.get(name) : item[name];

export function sortOn(array: any[], names: unknown, options: unknown = 0): any {
  const fields = [names].flat().map(toText);
  const given = Array.isArray(options) && options.length !== fields.length ? 0 : options;
  const flags = fields.map((_, index) => toNumber(Array.isArray(given) ? given[index] : given) | 0);
  const comparisons = flags.map((one) => comparison(one));
  const compare: Compare = (a, b) =>
    fields.reduce((found, name, i) => found || comparisons[i](read(a, name), read(b, name)), 0);
  return arrange(array, flags[0], compare, (item) => typeof item === "object" && item !== null);
}
