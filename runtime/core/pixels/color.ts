import type { Tint } from "../geometry/geometry.js";
import type { HexColor } from "../library/model.js";
import { pack, premultiply, unmultiply, type Raster } from "./raster.js";

/** As 0xAARRGGBB. */
export function parseColor(hex: HexColor): number {
  const alpha = hex.length > 7 ? Number.parseInt(hex.slice(7), 16) : 255;
  return (alpha << 24) | Number.parseInt(hex.slice(1, 7), 16);
}

/** `alpha` runs from 0 to 1. */
export function withAlpha(rgb: number, alpha: number): number {
  return (Math.round(alpha * 255) << 24) | (rgb & 0xffffff);
}

export function mixColors(from: number, to: number, progress: number): number {
  const mix = (shift: number): number =>
    ((from >>> shift) & 0xff) * (1 - progress) + ((to >>> shift) & 0xff) * progress + 0.5;
  return pack(mix(24), mix(16), mix(8), mix(0));
}

/** The 256 premultiplied pixels of a gradient whose colours lie at ratios from 0 to 255. */
export function gradientRamp(colors: readonly number[], ratios: readonly number[]): Int32Array {
  const ramp = new Int32Array(256);
  for (let level = 0, next = 0; colors.length > 0 && level < ramp.length; level++) {
    while (next < ratios.length && ratios[next] < level) next++;
    const from = Math.max(next - 1, 0);
    const to = Math.min(next, ratios.length - 1);
    const progress = from === to ? 0 : (level - ratios[from]) / (ratios[to] - ratios[from]);
    ramp[level] = premultiply(mixColors(colors[from], colors[to], progress));
  }
  return ramp;
}

export function tintColor(color: number, tint: Tint): number {
  return pack(
    (color >>> 24) * tint.alphaMultiplier + tint.alphaOffset,
    ((color >> 16) & 0xff) * tint.redMultiplier + tint.redOffset,
    ((color >> 8) & 0xff) * tint.greenMultiplier + tint.greenOffset,
    (color & 0xff) * tint.blueMultiplier + tint.blueOffset,
  );
}

/** A pixel that is wholly transparent stays so. */
export function tintPixel(pixel: number, tint: Tint): number {
  return pixel && premultiply(tintColor(unmultiply(pixel), tint));
}

export function tintRaster({ width, height, pixels }: Raster, tint: Tint): Raster {
  return { width, height, pixels: pixels.map((pixel) => tintPixel(pixel, tint)) };
}
