import type { FilterSettings } from "./settings.js";
import { channelShift } from "../pixels/channels.js";
import { withAlpha } from "../pixels/color.js";
import { createRaster, holds, nearestPixel, pack, premultiply, unmultiply, type Raster } from "../pixels/raster.js";
import { surfaceOf } from "../pixels/surface.js";

export function applyConvolution(source: Raster, filter: FilterSettings): Raster {
  const { width, height } = source;
  const { matrixX, matrixY, matrix, bias, preserveAlpha, clamp } = filter;
  if (matrixX === 0 || matrixY === 0) return source;
  const colors = { width, height, pixels: source.pixels.map(unmultiply) };
  const outside = withAlpha(filter.color, filter.alpha);
  const finish = (sum: number): number => sum / (filter.divisor || 1) + bias + 0.5;

  return generate(source, (x, y) => {
    let alpha = 0;
    let red = 0;
    let green = 0;
    let blue = 0;
    for (let row = 0; row < matrixY; row++) {
      for (let column = 0; column < matrixX; column++) {
        const atX = x + column - (matrixX >> 1);
        const atY = y + row - (matrixY >> 1);
        const color = clamp || holds(colors, atX, atY) ? nearestPixel(colors, atX, atY) : outside;
        const weight = matrix[row * matrixX + column] || 0;
        alpha += (color >>> 24) * weight;
        red += ((color >> 16) & 0xff) * weight;
        green += ((color >> 8) & 0xff) * weight;
        blue += (color & 0xff) * weight;
      }
    }
    return premultiply(
      pack(
        preserveAlpha ? colors.pixels[y * width + x] >>> 24 : finish(alpha),
        finish(red),
        finish(green),
        finish(blue),
      ),
    );
  });
}

/** `zoom` is how many pixels of the source lie across one of the map. */
export function applyDisplacement(source: Raster, filter: FilterSettings, zoom: number): Raster {
  const map = surfaceOf(filter.mapBitmap);
  if (!map) return source;
  const { width, height } = source;
  const { mapPoint, mode } = filter;
  const outside = premultiply(withAlpha(filter.color, filter.alpha));
  const shiftBy = (color: number, component: number, scale: number): number => {
    const shift = channelShift(component);
    return shift === undefined ? 0 : Math.trunc(((((color >>> shift) & 0xff) - 128) * scale * zoom) / 256);
  };

  return generate(source, (x, y) => {
    const mapX = Math.floor(x / zoom) - mapPoint.x;
    const mapY = Math.floor(y / zoom) - mapPoint.y;
    if (!holds(map, mapX, mapY)) return nearestPixel(source, x, y);
    const color = unmultiply(nearestPixel(map, mapX, mapY));
    const atX = x + shiftBy(color, filter.componentX, filter.scaleX);
    const atY = y + shiftBy(color, filter.componentY, filter.scaleY);
    if (mode === "clamp" || holds(source, atX, atY)) return nearestPixel(source, atX, atY);
    if (mode === "wrap")
      return nearestPixel(source, ((atX % width) + width) % width, ((atY % height) + height) % height);
    return mode === "ignore" ? nearestPixel(source, x, y) : outside;
  });
}

function generate({ width, height }: Raster, pixelFor: (x: number, y: number) => number): Raster {
  const result = createRaster(width, height);
  for (let y = 0, index = 0; y < height; y++) {
    for (let x = 0; x < width; x++) result.pixels[index++] = pixelFor(x, y);
  }
  return result;
}
