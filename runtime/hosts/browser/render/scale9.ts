import { drawingOf, type Drawing, type Paint } from "../../../core/geometry/drawing.js";
import {
  affineFrom,
  concat,
  identity,
  transformPoint,
  type Affine,
  type Bounds,
  type Tint,
} from "../../../core/geometry/geometry.js";
import type { DisplayNode } from "../../../core/display/node.js";
import { boundsOf } from "../../../core/display/transform.js";
import type { Pass } from "./pass.js";
import { mapOutline } from "./paths.js";
import { refinements } from "./refinements.js";
import { drawShape } from "./shapes.js";

const slicedDrawings = /* @__PURE__ */ new WeakMap<DisplayNode, { key: string; drawing: Drawing }>();

/** Flash ignores the grid of a clip that is turned, skewed or flipped. */
export function isSliced({ scale9Grid, matrix }: DisplayNode): boolean {
  if (scale9Grid === undefined || !refinements.slicedGrids) return false;
  return matrix.b === 0 && matrix.c === 0 && matrix.a > 0 && matrix.d > 0;
}

/**
 * Draws the shape of `part`, which is the clip or one of its children, so that the corners of the clip's grid keep
 * their size. `matrix` leads from the clip to the canvas.
 */
export function drawSliced(pass: Pass, clip: DisplayNode, part: DisplayNode, matrix: Affine, tint: Tint): void {
  const { a, d } = clip.matrix;
  const key = `${clip.revision} ${a} ${d} ${Object.values(clip.scale9Grid!)}`;
  let sliced = slicedDrawings.get(part);
  if (sliced?.key !== key) slicedDrawings.set(part, (sliced = { key, drawing: slice(clip, part) }));
  drawShape(pass, sliced.drawing, concat(matrix, { ...identity(), a: 1 / a, d: 1 / d }), tint);
}

/** The result has the clip's scale in it. */
function slice(clip: DisplayNode, part: DisplayNode): Drawing {
  const { a, d } = clip.matrix;
  const bounds = boundsOf(clip, identity(), false);
  const grid: Bounds = clip.scale9Grid!;
  const stretchX = stretching(bounds.xMin, grid.xMin, grid.xMax, bounds.xMax, a);
  const stretchY = stretching(bounds.yMin, grid.yMin, grid.yMax, bounds.yMax, d);
  const toClip = part === clip ? identity() : part.matrix;
  const scaled = concat({ ...identity(), a, d }, toClip);

  return drawingOf(
    part.drawing!.paths.map((path) => ({
      ...path,
      ...mapOutline(path, (x, y) => {
        const point = transformPoint(toClip, x, y);
        return { x: stretchX(point.x), y: stretchY(point.y) };
      }),
      fill: path.fill && movePaint(path.fill, scaled),
      stroke: path.stroke && { ...path.stroke, fill: movePaint(path.stroke.fill, scaled) },
    })),
  );
}

/** The middle takes up all of the change in size. Once it is gone, the ends shrink. */
function stretching(
  start: number,
  middleStart: number,
  middleEnd: number,
  end: number,
  scale: number,
): (at: number) => number {
  const ends = end - start - (middleEnd - middleStart);
  const size = (end - start) * scale;
  const endScale = Math.min(size / ends, 1);
  const middleScale = Math.max(size - ends, 0) / (middleEnd - middleStart);
  if (!(start <= middleStart && middleStart < middleEnd && middleEnd <= end)) return (at) => at * scale;
  return (at) => {
    const inMiddle = Math.min(Math.max(at, middleStart), middleEnd) - middleStart;
    return start * scale + (at - start - inMiddle) * endScale + inMiddle * middleScale;
  };
}

function movePaint(paint: Paint, matrix: Affine): Paint {
  if (typeof paint === "string") return paint;
  const { a, b, c, d, tx, ty } = concat(matrix, affineFrom(paint.matrix));
  return { ...paint, matrix: [a, b, c, d, tx, ty] };
}
