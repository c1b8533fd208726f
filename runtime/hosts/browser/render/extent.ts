import {
  concat,
  emptyBounds,
  identity,
  includeBounds,
  includePoint,
  isEmpty,
  type Affine,
  type Bounds,
} from "../../../core/geometry/geometry.js";
import type { DisplayNode } from "../../../core/display/node.js";
import { placementOf } from "../../../core/display/transform.js";
import { filteredArea, grow } from "../../../core/filters/apply.js";
import { resolveFilter, type FilterSettings } from "../../../core/filters/settings.js";
import { areaAround } from "../../../core/pixels/project.js";
import type { Area } from "../../../core/pixels/raster.js";
import type { FilterData } from "../../../core/library/model.js";
import type { Pass } from "./pass.js";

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

function paintedBounds(pass: Pass, node: DisplayNode, matrix: Affine): Bounds {
  const bounds = emptyBounds();
  const own = node.scrollRect ?? node.ownBounds(true);
  if (own && !isEmpty(own)) {
    includeBounds(bounds, own, matrix);
    const margin = node.scrollRect || node.kind === "image" ? 0 : strokeMargin(pass, node, matrix);
    includePoint(bounds, bounds.xMin - margin, bounds.yMin - margin);
    includePoint(bounds, bounds.xMax + margin, bounds.yMax + margin);
  }
  for (const child of node.scrollRect ? [] : node.children) {
    if (child.visible)
      includeBounds(bounds, paintedBounds(pass, child, concat(matrix, placementOf(child))), identity());
  }
  if (node.filters.length === 0 || isEmpty(bounds)) return bounds;
  const { x, y, width, height } = filtersOf(node).reduce(
    (area, filter) => filteredArea(area, filter, pass.zoom),
    areaAround(bounds),
  );
  return { xMin: x, yMin: y, xMax: x + width, yMax: y + height };
}

/** Bounds know nothing of hairlines, mitres, or a pen that does not shrink with its clip. */
function strokeMargin({ hairline, zoom }: Pass, { drawing, kind }: DisplayNode, { a, b, c, d }: Affine): number {
  const scale = Math.max(Math.hypot(a, b), Math.hypot(c, d), zoom);
  let margin = kind === "text" ? hairline : 0;
  for (const { stroke } of drawing?.paths ?? []) {
    if (!stroke) continue;
    const reach = stroke.joints === "miter" ? (stroke.miterLimit ?? 3) : 1;
    margin = Math.max(margin, (stroke.width * scale * reach) / 2 + hairline);
  }
  return margin;
}

/** The canvas, and as far around it as the node's filters can reach in from. */
export function relevantArea({ width, height, zoom }: Pass, node: DisplayNode): Area {
  const reach = filtersOf(node).reduce((area, filter) => filteredArea(area, filter, zoom), {
    x: 0,
    y: 0,
    width: 0,
    height: 0,
  });
  return grow({ x: 0, y: 0, width, height }, Math.min(reach.width, width), Math.min(reach.height, height));
}
