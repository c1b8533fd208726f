import { int } from "../convert.js";
import { flashError } from "../errors.js";

function digits(given: unknown, least: number, most: number): number {
  if (int(given) >= least && int(given) <= most) return int(given);
  const text =
    "Number.toPrecision has a range of 1 to 21. Number.toFixed and Number.toExponential have a range of 0 to 20.";
  throw flashError("RangeError", 1002, `${text} Specified value is not within expected range.`);
}

function toString(value: number, radix: unknown = 10): string {
  const base = int(radix);
  if (base < 2 || base > 36)
    throw flashError("RangeError", 1003, `The radix argument must be between 2 and 36; got ${base}.`);
  return (base === 10 ? value : Math.trunc(value)).toString(base);
}

/** Every method that Flash's numbers have. */
export const numberMethods: Record<string, (value: number, ...args: any[]) => unknown> = {
  toString,
  toLocaleString: toString,
  toFixed: (value, places) => value.toFixed(digits(places, 0, 20)),
  toExponential: (value, places) => value.toExponential(digits(places, 0, 20)).replace(/e\+0$/, ""),
  toPrecision: (value, count) => (count === undefined ? String(value) : value.toPrecision(digits(count, 1, 21))),
  valueOf: (value: number) => value,
};
