import type { Bounds } from "../../../core/geometry/geometry.js";
import { areaAround } from "../../../core/pixels/project.js";
import { clipArea, type Area, type Size } from "../../../core/pixels/raster.js";
import type { ChangeTracker } from "./changes.js";
import { clipTo } from "./composite.js";
import { grownBounds } from "./extent.js";
import type { Pass } from "./pass.js";

/** Each patch walks the display list, and draws anew whatever crosses it. So few are better than a tight fit. */
const MOST_PATCHES = 6;
/** What one more patch costs, in pixels. */
const PATCH_COST = 8000;
/** Beyond this share of a canvas, patches save nothing. */
const MOST_PATCHED = 0.75;

/** A few areas that cover the changes and `margin` around them. Undefined where drawing everything is as cheap. */
export function patchesFor(changes: Bounds[], canvas: Size, margin = 0): Area[] | undefined {
  const limit = MOST_PATCHED * pixelsOf(canvas);
  const patches: Area[] = [];
  for (const bounds of changes) {
    const area = clipArea(areaAround(grownBounds(bounds, margin)), canvas);
    if (area.width === 0) continue;
    add(patches, area);
    if (patches.reduce((sum, patch) => sum + pixelsOf(patch), 0) > limit) return undefined;
  }
  return patches;
}

function add(patches: Area[], area: Area): void {
  const wastes = patches.map((patch) => pixelsOf(union(patch, area)) - pixelsOf(patch) - pixelsOf(area));
  const least = Math.min(...wastes);
  if (least > PATCH_COST && patches.length < MOST_PATCHES) patches.push(area);
  else add(patches, union(area, patches.splice(wastes.indexOf(least), 1)[0]));
}

function pixelsOf({ width, height }: Size): number {
  return width * height;
}

function union(one: Area, other: Area): Area {
  const [x, y] = [Math.min(one.x, other.x), Math.min(one.y, other.y)];
  const width = Math.max(one.x + one.width, other.x + other.width) - x;
  return { x, y, width, height: Math.max(one.y + one.height, other.y + other.height) - y };
}

/** Clears an area, and calls `draw` with a pass that changes nothing else and skips the nodes that lie outside it. */
export function drawPatch(
  pass: Pass,
  tracker: ChangeTracker | undefined,
  area: Area,
  draw: (pass: Pass) => void,
): void {
  const { context } = pass;
  context.save();
  context.resetTransform();
  clipTo(context, area);
  context.clearRect(area.x, area.y, area.width, area.height);
  draw({ ...pass, shows: tracker && ((node) => tracker.touches(node, area)) });
  context.restore();
}
