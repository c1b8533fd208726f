import { filterOfType } from "./bitmap-filter.js";

/**
 * Lays a soft colour along an object's outline.
 * @flash flash.filters.GlowFilter
 */
export class GlowFilter
  extends /* @__PURE__ */ filterOfType<
    [
      color?: number,
      alpha?: number,
      blurX?: number,
      blurY?: number,
      strength?: number,
      quality?: number,
      inner?: boolean,
      knockout?: boolean,
    ]
  >("glow")
{
  /** The colour, as 0xRRGGBB. */
  declare color: number;
  /** The opacity of `color`, from 0 to 1. */
  declare alpha: number;
  /** The horizontal blur in pixels, from 0 to 255. */
  declare blurX: number;
  /** The vertical blur in pixels, from 0 to 255. */
  declare blurY: number;
  /** How much the blurred edge is intensified, from 0 to 255. */
  declare strength: number;
  /** How often the blur is repeated, from 0 to 15. */
  declare quality: number;
  /** Whether the effect lies inside the object. */
  declare inner: boolean;
  /** Whether the object is cut away, leaving the effect. */
  declare knockout: boolean;
}
