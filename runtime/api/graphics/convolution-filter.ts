import { filterOfType } from "./bitmap-filter.js";

/**
 * Makes each pixel a weighted sum of those around it.
 * @flash flash.filters.ConvolutionFilter
 */
export class ConvolutionFilter
  extends /* @__PURE__ */ filterOfType<
    [
      matrixX?: number,
      matrixY?: number,
      matrix?: number[],
      divisor?: number,
      bias?: number,
      preserveAlpha?: boolean,
      clamp?: boolean,
      color?: number,
      alpha?: number,
    ]
  >("convolution")
{
  /** The number of columns, at most 15. */
  declare matrixX: number;
  /** The number of rows, at most 15. */
  declare matrixY: number;
  /** The weights, row by row. Reading gives a copy. */
  declare matrix: number[];
  /** What the weighted sum is divided by. */
  declare divisor: number;
  /** What is added after the division. */
  declare bias: number;
  /** Whether alpha is left as it is. */
  declare preserveAlpha: boolean;
  /** Whether the edge pixels go on beyond the image. Otherwise `color` lies there. */
  declare clamp: boolean;
  /** The colour, as 0xRRGGBB. */
  declare color: number;
  /** The opacity of `color`, from 0 to 1. */
  declare alpha: number;
}
