import type { Area } from "../../language/areas.js";

/** Pixels row by row, each 0xAARRGGBB with the colour multiplied by alpha, as Flash stores them. */
export interface Raster {
  readonly width: number;
  readonly height: number;
  readonly pixels: Int32Array;
}

/** Here in whole pixels. */
export type { Area };

export type Size = Pick<Area, "width" | "height">;

export const OPAQUE = 0xff000000 | 0;

export function createRaster(width: number, height: number): Raster {
  return { width, height, pixels: new Int32Array(width * height) };
}

export function wholeArea({ width, height }: Size): Area {
  return { x: 0, y: 0, width, height };
}

/** All zeros if the areas do not overlap. */
export function intersect(one: Area, other: Area): Area {
  const x = Math.max(one.x, other.x);
  const y = Math.max(one.y, other.y);
  const width = Math.min(one.x + one.width, other.x + other.width) - x;
  const height = Math.min(one.y + one.height, other.y + other.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : { x: 0, y: 0, width: 0, height: 0 };
}

/** The part of an area that lies on a raster or a canvas. */
export function clipArea(area: Area, size: Size): Area {
  return intersect(area, wholeArea(size));
}

/** A copy of an area, transparent where it lies off the raster. */
export function crop(source: Raster, area: Area): Raster {
  const copy = createRaster(area.width, area.height);
  const { x, y, width, height } = clipArea(area, source);
  for (let row = y; row < y + height; row++) {
    const start = row * source.width + x;
    copy.pixels.set(source.pixels.subarray(start, start + width), (row - area.y) * copy.width + x - area.x);
  }
  return copy;
}

export function holds({ width, height }: Raster, x: number, y: number): boolean {
  return x >= 0 && y >= 0 && x < width && y < height;
}

/** Transparent outside the raster. */
export function pixelAt(raster: Raster, x: number, y: number): number {
  return holds(raster, x, y) ? raster.pixels[y * raster.width + x] : 0;
}

/** The edge pixels go on outside the raster. */
export function nearestPixel({ width, height, pixels }: Raster, x: number, y: number): number {
  return pixels[Math.min(Math.max(y, 0), height - 1) * width + Math.min(Math.max(x, 0), width - 1)];
}

export function toByte(value: number): number {
  return value > 255 ? 255 : value > 0 ? value | 0 : 0;
}

/** Joins channels, each cut to the range of a byte. */
export function pack(alpha: number, red: number, green: number, blue: number): number {
  return (toByte(alpha) << 24) | (toByte(red) << 16) | (toByte(green) << 8) | toByte(blue);
}

/** Multiplies all four channels by `amount / 255`, two channels at a time. */
export function fade(pixel: number, amount: number): number {
  const redBlue = (Math.imul(pixel & 0xff00ff, amount) + 0x800080) | 0;
  const alphaGreen = (Math.imul((pixel >>> 8) & 0xff00ff, amount) + 0x800080) | 0;
  return (
    (((redBlue + ((redBlue >>> 8) & 0xff00ff)) >>> 8) & 0xff00ff) |
    ((alphaGreen + ((alphaGreen >>> 8) & 0xff00ff)) & 0xff00ff00)
  );
}

/** One premultiplied pixel on top of another. */
export function over(top: number, bottom: number): number {
  if (top >>> 24 === 255) return top;
  return (top + fade(bottom, 255 - (top >>> 24))) | 0;
}

export function premultiply(color: number): number {
  const alpha = color >>> 24;
  return alpha === 255 ? color | 0 : fade(color | OPAQUE, alpha);
}

export function unmultiply(pixel: number): number {
  const alpha = pixel >>> 24;
  if (alpha === 255 || alpha === 0) return alpha && pixel;
  // In 16 bits of fraction. Like Flash, it rounds a half down.
  const scale = (0xff0000 / alpha) | 0;
  const red = (Math.imul((pixel >> 16) & 0xff, scale) + 0x7fff) >> 16;
  const green = (Math.imul((pixel >> 8) & 0xff, scale) + 0x7fff) >> 16;
  const blue = (Math.imul(pixel & 0xff, scale) + 0x7fff) >> 16;
  return (alpha << 24) | (Math.min(red, 255) << 16) | (Math.min(green, 255) << 8) | Math.min(blue, 255);
}
