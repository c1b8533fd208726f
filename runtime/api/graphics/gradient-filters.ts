import { filterOfType, type BitmapFilter } from "./bitmap-filter.js";

export interface GradientFilter extends BitmapFilter {
  /** How far the effect is shifted, in pixels. */
  distance: number;
  /** The direction of the shift, in degrees clockwise from the right. */
  angle: number;
  /** The gradient's colours, at most 16. Reading gives a copy. */
  colors: number[];
  /** The opacity of each colour, from 0 to 1. Reading gives a copy. */
  alphas: number[];
  /** The place of each colour, from 0 to 255. Reading gives a copy. */
  ratios: number[];
  /** The horizontal blur in pixels, from 0 to 255. */
  blurX: number;
  /** The vertical blur in pixels, from 0 to 255. */
  blurY: number;
  /** How much the blurred edge is intensified, from 0 to 255. */
  strength: number;
  /** How often the blur is repeated, from 0 to 15. */
  quality: number;
  /** Where the effect shows: `inner`, `outer` or `full`. */
  type: string;
  /** Whether the object is cut away, leaving the effect. */
  knockout: boolean;
}

type GradientFilterValues = [
  distance?: number,
  angle?: number,
  colors?: number[],
  alphas?: number[],
  ratios?: number[],
  blurX?: number,
  blurY?: number,
  strength?: number,
  quality?: number,
  type?: string,
  knockout?: boolean,
];

/**
 * A glow that runs through a gradient, from its faint end at ratio 0 to the object at 255.
 * @flash flash.filters.GradientGlowFilter
 */
export class GradientGlowFilter
  extends /* @__PURE__ */ filterOfType<GradientFilterValues, GradientFilter>("gradientGlow") {}

/**
 * A bevel coloured by a gradient: the lit side is at ratio 0, flat areas at 128 and the shaded side at 255.
 * @flash flash.filters.GradientBevelFilter
 */
export class GradientBevelFilter
  extends /* @__PURE__ */ filterOfType<GradientFilterValues, GradientFilter>("gradientBevel") {}
