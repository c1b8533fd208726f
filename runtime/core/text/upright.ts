import type { Affine } from "../geometry/geometry.js";

/** Flash overlooks this much, which authors' tools leave behind. */
const SLIGHT_SKEW = 0.006;

/** Whether device text shows under a matrix: it cannot be turned, skewed or mirrored. */
export function isUpright({ a, b, c, d }: Pick<Affine, "a" | "b" | "c" | "d">): boolean {
  return Math.abs(b) < SLIGHT_SKEW && Math.abs(c) < SLIGHT_SKEW && a > 0 && d > 0;
}
