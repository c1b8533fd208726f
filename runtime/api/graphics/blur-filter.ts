import { filterOfType } from "./bitmap-filter.js";

/**
 * Softens an image.
 * @flash flash.filters.BlurFilter
 */
export class BlurFilter
  extends /* @__PURE__ */ filterOfType<[blurX?: number, blurY?: number, quality?: number]>("blur")
{
  /** The horizontal blur in pixels, from 0 to 255. */
  declare blurX: number;
  /** The vertical blur in pixels, from 0 to 255. */
  declare blurY: number;
  /** How often the blur is repeated, from 0 to 15. */
  declare quality: number;
}
