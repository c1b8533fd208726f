import type { FilterPlacement, FilterSettings } from "../filters/settings.js";
import { gradientRamp, withAlpha } from "../pixels/color.js";
import { createRaster, fade, over, toByte, type Raster } from "../pixels/raster.js";
import { blurChannel } from "./blur.js";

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
  const { width, height, pixels } = source;
  const blurred = blurChannel(source, 24, filter);
  const { dx, dy } = shiftOf(filter);
  const { strength, inner } = filter;
  const isBevel = filter.type === "bevel" || filter.type === "gradientBevel";
  const ramp = rampOf(filter);
  const lay = layering(filter.placement ?? (inner ? "inner" : "outer"), filter);
  const at = (x: number, y: number): number =>
    x >= 0 && y >= 0 && x < width && y < height ? blurred[y * width + x] : 0;

  const result = createRaster(width, height);
  for (let y = 0, index = 0; y < height; y++) {
    for (let x = 0; x < width; x++, index++) {
      const behind = at(x - dx, y - dy);
      const level = isBevel
        ? 128 + ((behind - at(x + dx, y + dy)) * strength) / 2
        : (inner ? 255 - behind : behind) * strength;
      result.pixels[index] = lay(ramp[toByte(level)], pixels[index]);
    }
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
