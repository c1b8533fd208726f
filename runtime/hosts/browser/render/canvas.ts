import type { Affine, Position } from "../../../core/geometry/geometry.js";
import type { Area, Raster, Size } from "../../../core/pixels/raster.js";
import { rasterFromRgba, rasterToRgba } from "../../../core/pixels/rgba.js";

export type Context = CanvasRenderingContext2D;

export function createContext(width: number, height: number, readable = false): Context {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  return canvas.getContext("2d", { willReadFrequently: readable })!;
}

const spareContexts = { readable: [] as Context[], accelerated: [] as Context[] };

/** Lends a context whose top left corner is clear for at least this size. */
export function withScratch<Result>(size: Size, readable: boolean, use: (context: Context) => Result): Result {
  return withUsedScratch(size, readable, (context) => {
    context.clearRect(0, 0, size.width, size.height);
    return use(context);
  });
}

/** Lends a context of at least this size, with whatever was last drawn on it. */
export function withUsedScratch<Result>(
  { width, height }: Size,
  readable: boolean,
  use: (context: Context) => Result,
): Result {
  const spares = readable ? spareContexts.readable : spareContexts.accelerated;
  const context = spares.pop() ?? createContext(width, height, readable);
  const { canvas } = context;
  if (canvas.width < width) canvas.width = width;
  if (canvas.height < height) canvas.height = height;
  context.save();
  try {
    return use(context);
  } finally {
    context.restore();
    spares.push(context);
  }
}

export function setTransform(context: Context, { a, b, c, d, tx, ty }: Affine): void {
  context.setTransform(a, b, c, d, tx, ty);
}

export function domMatrix({ a, b, c, d, tx, ty }: Affine): DOMMatrix2DInit {
  return { a, b, c, d, e: tx, f: ty };
}

export function transformedPath(path: Path2D, matrix: Affine): Path2D {
  const transformed = new Path2D();
  transformed.addPath(path, domMatrix(matrix));
  return transformed;
}

export function readRaster(context: Context, { x = 0, y = 0, width, height }: Size & Partial<Area>): Raster {
  return rasterFromRgba(context.getImageData(x, y, width, height).data, width, height);
}

let transferBuffer = /* @__PURE__ */ new ArrayBuffer(0);

/** Makes a canvas hold exactly this raster, reusing the given one. */
export function writeRaster(raster: Raster, reused?: Context): Context {
  const context = sizedContext(raster, reused);
  putRaster(context, raster, { x: 0, y: 0 });
  return context;
}

export function putRaster(context: Context, raster: Raster, { x, y }: Position): void {
  if (transferBuffer.byteLength < raster.pixels.byteLength) transferBuffer = new ArrayBuffer(raster.pixels.byteLength);
  context.putImageData(new ImageData(rasterToRgba(raster, transferBuffer), raster.width, raster.height), x, y);
}

export function sizedContext({ width, height }: Size, reused?: Context): Context {
  if (!reused) return createContext(width, height);
  if (reused.canvas.width !== width || reused.canvas.height !== height) Object.assign(reused.canvas, { width, height });
  return reused;
}
