import type { FilterData } from "../../core/library/model.js";
import { BevelFilter } from "./bevel-filter.js";
import { filterWith, settingsOf, type BitmapFilter } from "./bitmap-filter.js";
import { BlurFilter } from "./blur-filter.js";
import { ColorMatrixFilter } from "./color-matrix-filter.js";
import { ConvolutionFilter } from "./convolution-filter.js";
import { DisplacementMapFilter } from "./displacement-map-filter.js";
import { DropShadowFilter } from "./drop-shadow-filter.js";
import { GlowFilter } from "./glow-filter.js";
import { GradientBevelFilter, GradientGlowFilter } from "./gradient-filters.js";
import { resolveFilter } from "../../core/filters/settings.js";

const CLASSES = {
  bevel: BevelFilter,
  blur: BlurFilter,
  colorMatrix: ColorMatrixFilter,
  convolution: ConvolutionFilter,
  displacementMap: DisplacementMapFilter,
  dropShadow: DropShadowFilter,
  glow: GlowFilter,
  gradientBevel: GradientBevelFilter,
  gradientGlow: GradientGlowFilter,
};

/** Copies what a script assigned to `filters`, skipping whatever is not a filter. */
export function filtersToData(value: unknown): FilterData[] {
  if (!Array.isArray(value)) return [];
  return value.flatMap((filter) => {
    const settings = settingsOf(filter);
    return settings ? [{ ...settings }] : [];
  });
}

export function filtersFromData(filters: readonly FilterData[]): BitmapFilter[] {
  return filters.map((data) => filterWith<BitmapFilter>(CLASSES[data.type].prototype, resolveFilter(data)));
}
