import { filterOfType } from "./bitmap-filter.js";

/**
 * Makes each channel a weighted sum of all four.
 * @flash flash.filters.ColorMatrixFilter
 */
export class ColorMatrixFilter extends /* @__PURE__ */ filterOfType<[matrix?: number[]]>("colorMatrix") {
  /** Four rows, for red, green, blue and alpha, of four weights and an offset. Reading gives a copy. */
  declare matrix: number[];
}
