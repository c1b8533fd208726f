import type { FilterPlacement, FilterSettings } from "./settings.js";
import { gradientRamp, withAlpha } from "../pixels/color.js";
import { crop, fade, over, toByte, wholeArea, type Raster } from "../pixels/raster.js";
import { blurRaster } from "./blur.js";

/** In whole pixels. A glow has no distance. */
export function shiftOf({ distance, angle }: FilterSettings): { dx: number; dy: number } {
  const radians = (angle * Math.PI) / 180;
  return { dx: Math.round(distance * Math.cos(radians)) || 0, dy: Math.round(distance * Math.sin(radians)) || 0 };
}

/**
 * Glows, shadows and bevels. Each reads a level from the blurred alpha channel, looks up its colour in a ramp of 256,
 * and lays that inside, outside or over the image.
 */
export function applyOutlineEffect(source: Raster, filter: FilterSettings): Raster {
  const { strength, inner } = filter;
  const blurred = blurRaster(source, filter);
  const { dx, dy } = shiftOf(filter);
  const shifted = (x: number, y: number): Raster => crop(blurred, { ...wholeArea(blurred), x, y });
  const isBevel = filter.type === "bevel" || filter.type === "gradientBevel";
  const ramp = rampOf(filter);
  const result = shifted(-dx, -dy);
  const { pixels } = result;

  if (isBevel) {
    const ahead = shifted(dx, dy).pixels;
    for (let index = 0; index < pixels.length; index++) {
      pixels[index] = ramp[toByte(128 + (((pixels[index] >>> 24) - (ahead[index] >>> 24)) * strength) / 2)];
    }
  } else {
    const byAlpha = ramp.map((_, alpha) => ramp[toByte((inner ? 255 - alpha : alpha) * strength)]);
    for (let index = 0; index < pixels.length; index++) pixels[index] = byAlpha[pixels[index] >>> 24];
  }

  const lay = layering(filter.placement ?? (inner ? "inner" : "outer"), filter);
  const image = source.pixels;
  for (let index = 0; index < pixels.length; index++) {
    if (pixels[index] !== 0 || image[index] !== 0) pixels[index] = lay(pixels[index], image[index]);
  }
  return result;
}

function layering(
  placement: FilterPlacement,
  { knockout, hideObject }: FilterSettings,
): (effect: number, pixel: number) => number {
  if (placement === "inner") {
    if (knockout || hideObject) return (effect, pixel) => fade(effect, pixel >>> 24);
    return (effect, pixel) => (fade(effect, pixel >>> 24) + fade(pixel, 255 - (effect >>> 24))) | 0;
  }
  if (placement === "full") return knockout ? (effect) => effect : over;
  if (knockout) return (effect, pixel) => fade(effect, 255 - (pixel >>> 24));
  return hideObject ? (effect) => effect : (effect, pixel) => over(pixel, effect);
}

function rampOf(filter: FilterSettings): Int32Array {
  const { type, color, alpha, highlightColor: lit, shadowColor: shaded } = filter;
  if (type === "glow" || type === "dropShadow") return gradientRamp([color, withAlpha(color, alpha)], [0, 255]);
  if (type === "bevel") {
    const colors = [withAlpha(lit, filter.highlightAlpha), lit, shaded, withAlpha(shaded, filter.shadowAlpha)];
    return gradientRamp(colors, [0, 128, 128, 255]);
  }
  return gradientRamp(
    filter.colors.map((rgb, index) => withAlpha(rgb, filter.alphas[index])),
    filter.ratios,
  );
}
