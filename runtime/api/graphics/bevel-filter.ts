import { filterOfType } from "./bitmap-filter.js";

/**
 * Lights one side of an object's outline and shades the other.
 * @flash flash.filters.BevelFilter
 */
export class BevelFilter
  extends /* @__PURE__ */ filterOfType<
    [
      distance?: number,
      angle?: number,
      highlightColor?: number,
      highlightAlpha?: number,
      shadowColor?: number,
      shadowAlpha?: number,
      blurX?: number,
      blurY?: number,
      strength?: number,
      quality?: number,
      type?: string,
      knockout?: boolean,
    ]
  >("bevel")
{
  /** How far the effect is shifted, in pixels. */
  declare distance: number;
  /** The direction of the shift, in degrees clockwise from the right. */
  declare angle: number;
  /** The colour of the lit edge, as 0xRRGGBB. */
  declare highlightColor: number;
  /** The opacity of the lit edge, from 0 to 1. */
  declare highlightAlpha: number;
  /** The colour of the shaded edge, as 0xRRGGBB. */
  declare shadowColor: number;
  /** The opacity of the shaded edge, from 0 to 1. */
  declare shadowAlpha: number;
  /** The horizontal blur in pixels, from 0 to 255. */
  declare blurX: number;
  /** The vertical blur in pixels, from 0 to 255. */
  declare blurY: number;
  /** How much the blurred edge is intensified, from 0 to 255. */
  declare strength: number;
  /** How often the blur is repeated, from 0 to 15. */
  declare quality: number;
  /** Where the effect shows: `inner`, `outer` or `full`. */
  declare type: string;
  /** Whether the object is cut away, leaving the effect. */
  declare knockout: boolean;
}
