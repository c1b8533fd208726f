import { filterOfType } from "./bitmap-filter.js";

/**
 * Gives an object a shadow.
 * @flash flash.filters.DropShadowFilter
 */
export class DropShadowFilter
  extends /* @__PURE__ */ filterOfType<
    [
      distance?: number,
      angle?: number,
      color?: number,
      alpha?: number,
      blurX?: number,
      blurY?: number,
      strength?: number,
      quality?: number,
      inner?: boolean,
      knockout?: boolean,
      hideObject?: boolean,
    ]
  >("dropShadow")
{
  /** How far the effect is shifted, in pixels. */
  declare distance: number;
  /** The direction of the shift, in degrees clockwise from the right. */
  declare angle: number;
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
  /** Whether the whole shadow shows and the object does not. */
  declare hideObject: boolean;
}
