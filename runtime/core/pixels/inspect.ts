import { clipArea, createRaster, pixelAt, premultiply, unmultiply, type Area, type Raster } from "./raster.js";

/** The smallest area around the pixels that pass; all zeros if none does. */
export function boundsOfPixels({ width, height, pixels }: Raster, passes: (pixel: number) => boolean): Area {
  let left = width;
  let right = -1;
  let top = -1;
  let bottom = -1;
  for (let y = 0, index = 0; y < height; y++) {
    for (let x = 0; x < width; x++, index++) {
      if (!passes(pixels[index])) continue;
      if (x < left) left = x;
      if (x > right) right = x;
      if (top < 0) top = y;
      bottom = y;
    }
  }
  return top < 0
    ? { x: 0, y: 0, width: 0, height: 0 }
    : { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
}

/** Whether the area has a pixel of at least this alpha, at a place where `alsoThere` holds. */
export function hasSolidPixel(
  raster: Raster,
  area: Area,
  alpha: number,
  alsoThere?: (x: number, y: number) => boolean,
): boolean {
  const { x, y, width, height } = clipArea(area, raster);
  for (let row = y; row < y + height; row++) {
    for (let column = x; column < x + width; column++) {
      if (pixelAt(raster, column, row) >>> 24 >= alpha && (!alsoThere || alsoThere(column, row))) return true;
    }
  }
  return false;
}

/** The difference of two rasters of one size, or undefined if they are the same. */
export function difference(first: Raster, second: Raster): Raster | undefined {
  if (first.pixels.every((pixel, index) => pixel === second.pixels[index])) return undefined;
  const result = createRaster(first.width, first.height);
  first.pixels.forEach((pixel, index) => {
    result.pixels[index] = premultiply(colorDifference(unmultiply(pixel), unmultiply(second.pixels[index])));
  });
  return result;
}

/** Opaque where the colours differ; white where only their alphas do. */
function colorDifference(first: number, second: number): number {
  const channel = (shift: number): number => (((first >>> shift) - (second >>> shift)) & 0xff) << shift;
  const rgb = channel(16) | channel(8) | channel(0);
  return rgb ? rgb | 0xff000000 : channel(24) | 0xffffff;
}
