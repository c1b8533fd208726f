import type { Surface } from "./surface.js";
import { OPAQUE, clipArea, premultiply, unmultiply, type Area, type Raster } from "./raster.js";

/** How a surface stores a plain 0xAARRGGBB colour. */
export function stored(target: Surface, color: number): number {
  return target.transparent ? premultiply(color) : color | OPAQUE;
}

export function fillArea(target: Raster, area: Area, pixel: number): void {
  const { x, y, width, height } = clipArea(area, target);
  for (let row = y; row < y + height; row++) {
    const start = row * target.width + x;
    target.pixels.fill(pixel, start, start + width);
  }
}

/** Replaces each plain colour in an area. */
export function recolorArea(target: Surface, area: Area, recolor: (color: number) => number): void {
  const { x, y, width, height } = clipArea(area, target);
  const { pixels } = target;
  for (let row = y; row < y + height; row++) {
    const start = row * target.width + x;
    for (let index = start; index < start + width; index++)
      pixels[index] = stored(target, recolor(unmultiply(pixels[index])));
  }
}

/** Fills the pixels that are joined to (x, y) by sides and have its colour, a horizontal run at a time. */
export function floodFill({ width, pixels }: Raster, x: number, y: number, pixel: number): void {
  const replaced = pixels[y * width + x];
  if (replaced === pixel) return;
  const seeds = [y * width + x];
  for (let seed = seeds.pop(); seed !== undefined; seed = seeds.pop()) {
    if (pixels[seed] !== replaced) continue;
    const rowStart = seed - (seed % width);
    let start = seed;
    let end = seed;
    while (start > rowStart && pixels[start - 1] === replaced) start--;
    while (end < rowStart + width && pixels[end] === replaced) end++;
    pixels.fill(pixel, start, end);
    for (const step of [-width, width]) {
      for (let index = start + step; index < end + step; index++) {
        const beginsRun = index === start + step || pixels[index - 1] !== replaced;
        if (beginsRun && pixels[index] === replaced) seeds.push(index);
      }
    }
  }
}
