import { blurAlpha } from "./blur-alpha.js";
import type { FilterPlacement, FilterSettings } from "./settings.js";
import { gradientRamp, withAlpha } from "../pixels/color.js";
import { createRaster, fade, over, toByte, type Raster } from "../pixels/raster.js";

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
  const { width, height, pixels: image } = source;
  const shift = shiftOf(filter);
  // Any further, and the effect would lie outside the image just the same.
  const [dx, dy] = [clamp(shift.dx, width), clamp(shift.dy, height)];
  const { values, origin, stride } = blurAlpha(source, filter, Math.abs(dx), Math.abs(dy));
  const offset = dy * stride + dx;
  const isBevel = filter.type === "bevel" || filter.type === "gradientBevel";
  const ramp = rampOf(filter);
  const byAlpha = ramp.map((_, alpha) => ramp[toByte((inner ? 255 - alpha : alpha) * strength)]);
  const lay = layering(filter.placement ?? (inner ? "inner" : "outer"), filter);

  const result = createRaster(width, height);
  const { pixels } = result;
  for (let y = 0, index = 0; y < height; y++) {
    for (let at = origin + y * stride, end = at + width; at < end; at++, index++) {
      const behind = values[at - offset];
      const effect = isBevel ? ramp[toByte(128 + ((behind - values[at + offset]) * strength) / 2)] : byAlpha[behind];
      if (effect !== 0 || image[index] !== 0) pixels[index] = lay(effect, image[index]);
    }
  }
  return result;
}

function clamp(distance: number, most: number): number {
  return Math.min(Math.max(distance, -most), most);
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
