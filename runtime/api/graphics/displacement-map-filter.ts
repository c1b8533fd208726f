import type { Point } from "../geom/point.js";
import type { BitmapData } from "./bitmap-data.js";
import { filterOfType } from "./bitmap-filter.js";

/**
 * Warps an image by the pixels of another.
 * @flash flash.filters.DisplacementMapFilter
 */
export class DisplacementMapFilter
  extends /* @__PURE__ */ filterOfType<
    [
      mapBitmap?: BitmapData,
      mapPoint?: Point,
      componentX?: number,
      componentY?: number,
      scaleX?: number,
      scaleY?: number,
      mode?: string,
      color?: number,
      alpha?: number,
    ]
  >("displacementMap")
{
  /** The image whose pixels say how far to shift; 128 is no shift. */
  declare mapBitmap: BitmapData | undefined;
  /** Where the map's top left corner lies on the object. Reading gives a copy. */
  declare mapPoint: Point;
  /** The map's channel for the horizontal shift: 1 red, 2 green, 4 blue, 8 alpha. */
  declare componentX: number;
  /** The map's channel for the vertical shift. */
  declare componentY: number;
  /** The range of the horizontal shift, in pixels. */
  declare scaleX: number;
  /** The range of the vertical shift, in pixels. */
  declare scaleY: number;
  /** What a shift beyond the image gives: `wrap`, `clamp`, `ignore` or `color`. */
  declare mode: string;
  /** The colour, as 0xRRGGBB. */
  declare color: number;
  /** The opacity of `color`, from 0 to 1. */
  declare alpha: number;
}
