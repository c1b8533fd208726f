import type { FilterSettings } from "./settings.js";
import type { Area, Raster } from "../pixels/raster.js";
import { blurRaster, blurReach } from "./blur.js";
import { applyColorMatrix } from "./color-matrix.js";
import { applyConvolution, applyDisplacement } from "./neighbours.js";
import { applyOutlineEffect, shiftOf } from "./outline.js";

/**
 * The filtered image, of the same size: the source must have room for `filteredArea`. `zoom` is the number of its
 * pixels across one of the movie.
 */
export function applyFilter(source: Raster, filter: FilterSettings, zoom = 1): Raster {
  switch (filter.type) {
    case "blur":
      return blurRaster(source, zoomed(filter, zoom));
    case "colorMatrix":
      return applyColorMatrix(source, filter.matrix);
    case "convolution":
      return applyConvolution(source, filter);
    case "displacementMap":
      return applyDisplacement(source, filter, zoom);
    default:
      return applyOutlineEffect(source, zoomed(filter, zoom));
  }
}

/** The area that a filter reaches from an image that lies in the given one. */
export function filteredArea(area: Area, filter: FilterSettings, zoom = 1): Area {
  if (filter.type === "convolution") return grow(area, filter.matrixX >> 1, filter.matrixY >> 1);
  if (filter.type === "colorMatrix" || filter.type === "displacementMap") return area;
  const scaled = zoomed(filter, zoom);
  const { dx, dy } = shiftOf(scaled);
  const blurred = grow(area, blurReach(scaled.blurX, scaled.quality), blurReach(scaled.blurY, scaled.quality));
  if (filter.type === "bevel" || filter.type === "gradientBevel") return grow(blurred, Math.abs(dx), Math.abs(dy));
  const { x, y, width, height } = blurred;
  return { x: x + Math.min(dx, 0), y: y + Math.min(dy, 0), width: width + Math.abs(dx), height: height + Math.abs(dy) };
}

export function grow({ x, y, width, height }: Area, byX: number, byY: number): Area {
  return { x: x - byX, y: y - byY, width: width + 2 * byX, height: height + 2 * byY };
}

function zoomed(filter: FilterSettings, zoom: number): FilterSettings {
  return { ...filter, blurX: filter.blurX * zoom, blurY: filter.blurY * zoom, distance: filter.distance * zoom };
}
