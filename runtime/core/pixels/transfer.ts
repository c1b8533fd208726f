import type { Surface } from "./surface.js";
import { stored } from "./fill.js";
import { OPAQUE, clipArea, crop, fade, holds, over, pixelAt, unmultiply, type Area, type Raster } from "./raster.js";

/** An area of a source and the area of a target that it lands on, both cut to what exists on either side. */
export interface Transfer {
  source: Raster;
  target: Surface;
  from: Area;
  to: Area;
}

export function planTransfer(source: Raster, area: Area, target: Surface, x: number, y: number): Transfer {
  const available = clipArea(area, source);
  const shiftX = x - area.x;
  const shiftY = y - area.y;
  const to = clipArea({ ...available, x: available.x + shiftX, y: available.y + shiftY }, target);
  return { source, target, from: { ...to, x: to.x - shiftX, y: to.y - shiftY }, to };
}

/** Reads from a copy where writing would otherwise change pixels that are still to be read. */
function detached(transfer: Transfer): Transfer {
  const { source, target, from } = transfer;
  return source === target ? { ...transfer, source: crop(source, from), from: { ...from, x: 0, y: 0 } } : transfer;
}

/** Sets each target pixel from both premultiplied pixels. `x` and `y` count from the corner of the area. */
export function combinePixels(
  transfer: Transfer,
  combine: (source: number, target: number, x: number, y: number) => number,
): void {
  const { source, target, from, to } = detached(transfer);
  const forcedAlpha = target.transparent ? 0 : OPAQUE;
  for (let y = 0; y < to.height; y++) {
    const read = (from.y + y) * source.width + from.x;
    const write = (to.y + y) * target.width + to.x;
    for (let x = 0; x < to.width; x++) {
      target.pixels[write + x] = combine(source.pixels[read + x], target.pixels[write + x], x, y) | forcedAlpha;
    }
  }
}

/** As `combinePixels`, in plain colours. */
export function combineColors(transfer: Transfer, combine: (source: number, target: number) => number): void {
  combinePixels(transfer, (source, target) => stored(transfer.target, combine(unmultiply(source), unmultiply(target))));
}

/** Copies whole rows, with no regard for alpha. */
export function copyRows(transfer: Transfer): void {
  const { source, target, from, to } = detached(transfer);
  for (let y = 0; y < to.height; y++) {
    const read = (from.y + y) * source.width + from.x;
    target.pixels.set(source.pixels.subarray(read, read + to.width), (to.y + y) * target.width + to.x);
  }
}

/** Copies pixels faded by the alpha of a mask, whose pixel (maskX, maskY) lies on the corner of the area. */
export function copyMasked(transfer: Transfer, mask: Raster, maskX: number, maskY: number, blend: boolean): void {
  combinePixels(transfer, (source, target, x, y) => {
    if (!holds(mask, maskX + x, maskY + y)) return target;
    const faded = fade(source, pixelAt(mask, maskX + x, maskY + y) >>> 24);
    return blend ? over(faded, target) : faded;
  });
}

/**
 * Replaces `count` pixels, taken in an order that looks random and visits each once. The result is the place in that
 * order, from which the next call goes on. As in Flash, the corner pixel is replaced every time and is not counted.
 */
export function dissolve({ source, target, from, to }: Transfer, seed: number, count: number, fill?: number): number {
  const total = to.width * to.height;
  if (total === 0) return seed;
  const replace = (place: number): void => {
    const x = place % to.width;
    const y = Math.floor(place / to.width);
    const color = fill ?? unmultiply(pixelAt(source, from.x + x, from.y + y));
    target.pixels[(to.y + y) * target.width + to.x + x] = stored(target, color);
  };
  const bits = Math.max(32 - Math.clz32(total - 1), 2);
  const mask = 2 ** bits - 1;
  // Each step is a bijection on numbers of that many bits, so counting upwards meets every place.
  const mix = (value: number): number => {
    const spread = Math.imul(value, 0x9e3779b1) & mask;
    return spread ^ (spread >>> (bits >> 1));
  };

  replace(0);
  let position = seed & mask;
  for (let left = Math.min(count, total - 1); left > 0;) {
    position = (position + 1) & mask;
    const place = mix(mix(mix(position)));
    if (place === 0 || place >= total) continue;
    replace(place);
    left--;
  }
  return position;
}
