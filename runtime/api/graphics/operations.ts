import { concat, identity, NO_TINT, type Affine, type Tint } from "../../core/geometry/geometry.js";
import { nodeOf } from "../../core/display/node.js";
import type { PointLike } from "../geom/point.js";
import type { RectangleLike } from "../geom/rectangle.js";
import type { BlendMode } from "../../core/library/model.js";
import { liveSurface, readArea, readPoint } from "./arguments.js";
import { applyFilter, filteredArea, grow } from "../../core/filters/apply.js";
import type { FilterSettings } from "../../core/filters/settings.js";
import { blendOf } from "../../core/pixels/blend.js";
import { tintPixel } from "../../core/pixels/color.js";
import { hasSolidPixel } from "../../core/pixels/inspect.js";
import { projectRaster } from "../../core/pixels/project.js";
import { clipArea, crop, over, pixelAt, wholeArea, type Area, type Raster } from "../../core/pixels/raster.js";
import { combinePixels, copyMasked, copyRows, planTransfer, type Transfer } from "../../core/pixels/transfer.js";
import { graphics } from "../../core/graphics/service.js";
import { surfaceOf, type Surface } from "../../core/pixels/surface.js";

export interface DrawOptions {
  matrix: Affine;
  tint: Tint;
  blendMode: BlendMode;
  clip: Area;
  smooth: boolean;
}

/** Draws a BitmapData, or the content of a display object. */
export function drawOnto(
  target: Surface,
  source: unknown,
  { matrix, tint, blendMode, clip, smooth }: DrawOptions,
): void {
  const area = clipArea(clip, target);
  if (area.width === 0) return;
  const placed = concat({ ...identity(), tx: -area.x, ty: -area.y }, matrix);
  const blend = blendOf(blendMode);
  const bitmap = liveSurface(source);
  const node = nodeOf(source);
  if (node) {
    const drawn = graphics().rasterize(node, placed, tint, area.width, area.height);
    combinePixels(pasting(drawn, target, area), (top, bottom) => (top ? blend(top, bottom) : bottom));
  } else if (bitmap) {
    const patch = crop(target, area);
    projectRaster(
      patch,
      bitmap,
      placed,
      smooth,
      tint === NO_TINT ? blend : (top, bottom) => blend(tintPixel(top, tint), bottom),
    );
    combinePixels(pasting(patch, target, area), (pixel) => pixel);
  }
}

function pasting(source: Raster, target: Surface, { x, y }: PointLike): Transfer {
  return planTransfer(source, wholeArea(source), target, x, y);
}

export function copyOnto(
  transfer: Transfer,
  source: Surface,
  mergeAlpha: boolean,
  mask?: Surface,
  corner?: PointLike,
): void {
  const blend = mergeAlpha || !transfer.target.transparent;
  if (mask && corner) copyMasked(transfer, mask, corner.x, corner.y, blend);
  else if (blend && source.transparent) combinePixels(transfer, over);
  else copyRows(transfer);
}

/** The filter reads the source beyond the area, and writes as far beyond it as its effect reaches. */
export function filterOnto(
  target: Surface,
  source: Raster,
  area: Area,
  corner: PointLike,
  filter: FilterSettings,
): void {
  const available = clipArea(area, source);
  const spreads = filter.type !== "convolution";
  const written = spreads ? filteredArea(available, filter) : available;
  const read = spreads
    ? grow(written, written.width - available.width, written.height - available.height)
    : clipArea(filteredArea(available, filter), source);
  const filtered = applyFilter(crop(source, read), filter);
  const inside = { ...written, x: written.x - read.x, y: written.y - read.y };
  const transfer = planTransfer(filtered, inside, target, corner.x + written.x - area.x, corner.y + written.y - area.y);
  if (target.transparent) copyRows(transfer);
  else combinePixels(transfer, over);
}

/** Whether a solid pixel touches a point, a rectangle or one of another bitmap; or Flash's code for a bad argument. */
export function touches(
  surface: Surface,
  place: PointLike,
  alpha: number,
  other: unknown,
  otherPlace: PointLike | undefined,
  otherAlpha: number,
): boolean | number {
  const corner = readPoint(place);
  if (!corner) return -2;
  const relative = <Placed extends PointLike>(at: Placed): Placed => ({
    ...at,
    x: at.x - corner.x,
    y: at.y - corner.y,
  });
  const second = surfaceOf(other);
  if (second) {
    const secondCorner = otherPlace === undefined ? { x: 0, y: 0 } : readPoint(otherPlace);
    if (second.disposed || !secondCorner) return second.disposed ? -3 : -4;
    const area = relative({ ...wholeArea(second), ...secondCorner });
    return hasSolidPixel(surface, area, alpha, (x, y) => pixelAt(second, x - area.x, y - area.y) >>> 24 >= otherAlpha);
  }
  const area = readArea(other as RectangleLike);
  if (area) return hasSolidPixel(surface, relative(area), alpha);
  const point = readPoint(other as PointLike);
  return point ? hasSolidPixel(surface, relative({ ...point, width: 1, height: 1 }), Math.max(alpha, 1)) : -3;
}
