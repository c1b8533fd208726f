import { identity, NO_TINT, type Affine, type Tint } from "../../core/geometry/geometry.js";
import { ColorTransform } from "../geom/color-transform.js";
import type { MatrixLike } from "../geom/matrix.js";
import type { PointLike } from "../geom/point.js";
import type { RectangleLike } from "../geom/rectangle.js";
import { quantizeTint } from "../../core/display/tint.js";
import { toNumber } from "../../language/convert.js";
import type { Area } from "../../core/pixels/raster.js";
import { planTransfer, type Transfer } from "../../core/pixels/transfer.js";
import { surfaceOf, type Surface } from "../../core/pixels/surface.js";

/** What Flash answers for a disposed bitmap or missing arguments, whatever the type of the result. */
export const FAILED = -1 as never;

export function whole(value: unknown): number {
  return (typeof value === "number" ? value : toNumber(value)) | 0;
}

export function liveSurface(bitmap: unknown): Surface | undefined {
  const surface = surfaceOf(bitmap);
  return surface?.disposed ? undefined : surface;
}

/** The surface, counted as changed. */
export function editSurface(bitmap: unknown): Surface | undefined {
  const surface = liveSurface(bitmap);
  if (surface) surface.revision++;
  return surface;
}

export function readPoint(point: Partial<PointLike> | undefined): PointLike | undefined {
  return point?.x === undefined || point.y === undefined ? undefined : { x: whole(point.x), y: whole(point.y) };
}

export function readArea(area: Partial<RectangleLike> | undefined): Area | undefined {
  if (area?.width === undefined || area.height === undefined || area.x === undefined || area.y === undefined)
    return undefined;
  return { x: whole(area.x), y: whole(area.y), width: whole(area.width), height: whole(area.height) };
}

export function readMatrix(matrix: MatrixLike | undefined): Affine {
  if (matrix?.a === undefined) return identity();
  const [a, b, c, d, tx, ty] = [matrix.a, matrix.b, matrix.c, matrix.d, matrix.tx, matrix.ty].map(
    (part) => toNumber(part) || 0,
  );
  return { a, b, c, d, tx, ty };
}

export function readTint(colors: unknown): Tint {
  return colors instanceof ColorTransform ? quantizeTint(colors) : NO_TINT;
}

/** Runs an operation from one bitmap to another. The result is its own, or Flash's code for the bad argument. */
export function transferring(
  bitmap: unknown,
  sourceBitmap: unknown,
  sourceRect: RectangleLike,
  destPoint: PointLike,
  operation: (transfer: Transfer, source: Surface, area: Area) => number | void,
): number {
  const target = editSurface(bitmap);
  const source = surfaceOf(sourceBitmap);
  const area = readArea(sourceRect);
  if (!target) return FAILED;
  if (!source) return -2;
  if (source.disposed) return -3;
  if (!area) return -4;
  return operation(planTransfer(source, area, target, whole(destPoint?.x), whole(destPoint?.y)), source, area) ?? 0;
}
