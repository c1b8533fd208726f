import { pack, premultiply, unmultiply, type Raster } from "../pixels/raster.js";

export function applyColorMatrix({ width, height, pixels }: Raster, matrix: readonly number[]): Raster {
  const weights = Float64Array.from(matrix, (weight) => weight || 0);
  const row = (start: number, color: number): number =>
    weights[start] * ((color >> 16) & 0xff) +
    weights[start + 1] * ((color >> 8) & 0xff) +
    weights[start + 2] * (color & 0xff) +
    weights[start + 3] * (color >>> 24) +
    weights[start + 4] +
    0.5;
  const recolor = (pixel: number): number => {
    const color = unmultiply(pixel);
    return premultiply(pack(row(15, color), row(0, color), row(5, color), row(10, color)));
  };
  return { width, height, pixels: pixels.map(recolor) };
}
