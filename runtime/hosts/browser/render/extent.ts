import type { Drawing } from "../../../core/geometry/drawing.js";
import {
  concat,
  emptyBounds,
  includePoint,
  isEmpty,
  type Affine,
  type Bounds,
} from "../../../core/geometry/geometry.js";
import type { DisplayNode } from "../../../core/display/node.js";
import { placementOf } from "../../../core/display/transform.js";
import { filteredArea, grow } from "../../../core/filters/apply.js";
import { resolveFilter, type FilterSettings } from "../../../core/filters/settings.js";
import { areaAround, transformBounds } from "../../../core/pixels/project.js";
import type { Area } from "../../../core/pixels/raster.js";
import type { FilterData } from "../../../core/library/model.js";
import type { Pass } from "./pass.js";

export type Scale = Pick<Pass, "zoom" | "hairline">;

const resolved = /* @__PURE__ */ new WeakMap<readonly FilterData[], FilterSettings[]>();

export function filtersOf({ filters }: DisplayNode): FilterSettings[] {
  let settings = resolved.get(filters);
  if (!settings) resolved.set(filters, (settings = filters.map(resolveFilter)));
  return settings;
}

/** The canvas pixels that a node can touch, with its filters and those below it. */
export function paintedArea(pass: Pass, node: DisplayNode, matrix: Affine): Area {
  return areaAround(paintedBounds(pass, node, matrix));
}

function paintedBounds(scale: Scale, node: DisplayNode, matrix: Affine): Bounds {
  const bounds = ownPaintedBounds(scale, node, matrix);
  for (const child of node.scrollRect ? [] : node.children) {
    if (child.visible) extend(bounds, paintedBounds(scale, child, concat(matrix, placementOf(child))));
  }
  return filteredBounds(scale, node, bounds);
}

/** Without its children and filters. */
export function ownPaintedBounds({ hairline, zoom }: Scale, node: DisplayNode, matrix: Affine): Bounds {
  const { scrollRect, drawing, kind } = node;
  const ink = drawing && !scrollRect ? inkOf(drawing) : undefined;
  const own = scrollRect ?? ink?.bounds ?? node.ownBounds(true);
  if (!own) return emptyBounds();
  // Bounds know nothing of hairlines, snapping, mitres, or a pen that does not shrink with its clip.
  let margin = scrollRect ? 0 : kind === "text" ? 2 * hairline : hairline;
  if (ink?.penRadius) {
    const { a, b, c, d } = matrix;
    margin += ink.penRadius * Math.max(Math.sqrt(a * a + b * b + c * c + d * d), zoom);
  }
  return grownBounds(transformBounds(own, matrix), margin);
}

interface Ink {
  revision: number;
  /** Of the outlines. Those that a SWF states for a shape or a text may be too small. */
  bounds: Bounds;
  penRadius: number;
}

const inks = /* @__PURE__ */ new WeakMap<Drawing, Ink>();

function inkOf(drawing: Drawing): Ink {
  let ink = inks.get(drawing);
  if (ink?.revision === drawing.revision) return ink;
  ink = { revision: drawing.revision, bounds: emptyBounds(), penRadius: 0 };
  for (const { points, stroke } of drawing.paths) {
    for (let at = 0; at < points.length; at += 2) includePoint(ink.bounds, points[at], points[at + 1]);
    const reach = stroke?.joints === "miter" ? (stroke.miterLimit ?? 3) : 1;
    if (stroke) ink.penRadius = Math.max(ink.penRadius, (Math.max(stroke.width, 1) * Math.max(reach, Math.SQRT2)) / 2);
  }
  inks.set(drawing, ink);
  return ink;
}

export function filteredBounds({ zoom }: Scale, node: DisplayNode, bounds: Bounds): Bounds {
  if (node.filters.length === 0 || isEmpty(bounds)) return bounds;
  const { x, y, width, height } = reachedFrom(areaAround(bounds), node, zoom);
  return { xMin: x, yMin: y, xMax: x + width, yMax: y + height };
}

function reachedFrom(area: Area, node: DisplayNode, zoom: number): Area {
  return filtersOf(node).reduce((reached, filter) => filteredArea(reached, filter, zoom), area);
}

const POINT: Area = { x: 0, y: 0, width: 0, height: 0 };

/** How far a change to a pixel spreads through a node's filters. Undefined if they depend on the size of its layer. */
export function patchReach(node: DisplayNode, zoom: number): number | undefined {
  const isLocal = ({ type, matrix, ratios, alphas }: FilterSettings): boolean => {
    if (type === "colorMatrix") return matrix[19] <= 0;
    if (type === "gradientGlow") return ratios[0] === 0 && alphas[0] === 0;
    return type === "blur" || type === "glow" || type === "dropShadow" || type === "bevel";
  };
  if (!filtersOf(node).every(isLocal)) return undefined;
  const { x, y, width, height } = reachedFrom(POINT, node, zoom);
  return Math.max(-x, -y, x + width, y + height);
}

export function extend(bounds: Bounds, other: Bounds): void {
  if (other.xMin < bounds.xMin) bounds.xMin = other.xMin;
  if (other.yMin < bounds.yMin) bounds.yMin = other.yMin;
  if (other.xMax > bounds.xMax) bounds.xMax = other.xMax;
  if (other.yMax > bounds.yMax) bounds.yMax = other.yMax;
}

export function grownBounds({ xMin, yMin, xMax, yMax }: Bounds, margin: number): Bounds {
  return { xMin: xMin - margin, yMin: yMin - margin, xMax: xMax + margin, yMax: yMax + margin };
}

/** The canvas, and as far around it as the node's filters can reach in from. */
export function relevantArea({ width, height, zoom }: Pass, node: DisplayNode): Area {
  const reach = reachedFrom(POINT, node, zoom);
  return grow({ x: 0, y: 0, width, height }, Math.min(reach.width, width), Math.min(reach.height, height));
}
