import { toNumber } from "./convert.js";
import type { AnyFunction } from "./values.js";

/** Flash's `Math` functions, in the order of their `ASnative` numbers. */
export const MATH_FUNCTIONS =
  /* @__PURE__ */ "abs min max sin cos atan2 tan exp log sqrt round random floor ceil atan asin acos pow".split(
    " ",
  ) as (keyof Math)[];

/** Wraps a host function so that it converts its first two arguments as Flash does, and ignores the others. */
export function mathFunction(compute: AnyFunction): AnyFunction {
  return (...args) => {
    if (args.length === 0) return compute();
    const first = toNumber(args[0]);
    const second = args.length > 1 ? toNumber(args[1]) : NaN;
    return compute === Math.pow && first === 1 ? 1 : compute(first, second);
  };
}
