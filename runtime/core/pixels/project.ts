import { emptyBounds, includeBounds, invert, isEmpty, type Affine, type Bounds } from "../geometry/geometry.js";
import { clipArea, fade, holds, nearestPixel, type Area, type Raster } from "./raster.js";

/** The whole pixels that bounds touch. */
export function areaAround(bounds: Bounds): Area {
  if (isEmpty(bounds)) return { x: 0, y: 0, width: 0, height: 0 };
  const x = Math.floor(bounds.xMin);
  const y = Math.floor(bounds.yMin);
  return { x, y, width: Math.ceil(bounds.xMax) - x, height: Math.ceil(bounds.yMax) - y };
}

export function transformBounds(bounds: Bounds, matrix: Affine): Bounds {
  const placed = emptyBounds();
  includeBounds(placed, bounds, matrix);
  return placed;
}

/** Updates each pixel of the target on which `matrix` puts some of `bounds`, given where its centre lies in those. */
export function project(
  target: Raster,
  bounds: Bounds,
  matrix: Affine,
  update: (pixel: number, x: number, y: number) => number,
): void {
  const inverse = invert(matrix);
  if (!inverse) return;
  const { a, b, c, d, tx, ty } = inverse;
  const { x: left, y: top, width, height } = clipArea(areaAround(transformBounds(bounds, matrix)), target);
  for (let y = top + 0.5; y < top + height; y++) {
    let index = (y - 0.5) * target.width + left;
    for (let x = left + 0.5; x < left + width; x++, index++) {
      target.pixels[index] = update(target.pixels[index], a * x + c * y + tx, b * x + d * y + ty);
    }
  }
}

/** Lays a transformed raster on another. */
export function projectRaster(
  target: Raster,
  source: Raster,
  matrix: Affine,
  smooth: boolean,
  blend: (top: number, bottom: number) => number,
): void {
  project(target, { xMin: 0, yMin: 0, xMax: source.width, yMax: source.height }, matrix, (pixel, x, y) => {
    if (!holds(source, x, y)) return pixel;
    return blend(
      smooth ? interpolate(source, x - 0.5, y - 0.5) : source.pixels[(y | 0) * source.width + (x | 0)],
      pixel,
    );
  });
}

function interpolate(source: Raster, x: number, y: number): number {
  const left = Math.floor(x);
  const top = Math.floor(y);
  const upper = between(nearestPixel(source, left, top), nearestPixel(source, left + 1, top), x - left);
  const lower = between(nearestPixel(source, left, top + 1), nearestPixel(source, left + 1, top + 1), x - left);
  return between(upper, lower, y - top);
}

function between(from: number, to: number, progress: number): number {
  const share = Math.round(progress * 255);
  return (fade(from, 255 - share) + fade(to, share)) | 0;
}
