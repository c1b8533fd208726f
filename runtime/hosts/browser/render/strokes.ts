import type { Paint } from "../../../core/geometry/drawing.js";
import {
  affineFrom,
  concat,
  identity,
  transformPoint,
  type Affine,
  type Tint,
} from "../../../core/geometry/geometry.js";
import { parseColor } from "../../../core/pixels/color.js";
import type { Stroke } from "../../../core/library/model.js";
import { createPattern } from "./bitmap-fills.js";
import { setTransform, transformedPath } from "./canvas.js";
import { cssColor } from "./colors.js";
import { createGradient } from "./gradients.js";
import type { Pass } from "./pass.js";
import { mapOutline, trace, type PreparedPath } from "./paths.js";
import { refinements } from "./refinements.js";

const UNMOVED = /* @__PURE__ */ identity();

/** Horizontal and vertical lines up to this many hairlines wide go on the pixel grid, where they are crisp. */
const WIDEST_SNAPPED = 3;

/** The context has the shape's coordinates, which `matrix` leads from, before and after. */
export function strokePath(pass: Pass, path: PreparedPath, stroke: Stroke<Paint>, matrix: Affine, tint: Tint): void {
  const { context } = pass;
  const { a, b, c, d } = matrix;
  const scaleX = Math.sqrt(a * a + b * b);
  const scaleY = Math.sqrt(c * c + d * d);
  const width = Math.max(stroke.width * widthScale(stroke, matrix, pass.zoom), pass.hairline);
  const snaps =
    refinements.crispLines &&
    (stroke.pixelHinting || (path.isRectilinear && b === 0 && c === 0 && width <= WIDEST_SNAPPED * pass.hairline));
  const keepsShapes = Math.abs(scaleX - scaleY) < scaleX / 100 && Math.abs(a * c + b * d) < (scaleX * scaleY) / 100;
  context.lineCap = stroke.caps === "none" ? "butt" : (stroke.caps ?? "round");
  context.lineJoin = stroke.joints ?? "round";
  if (stroke.joints === "miter") context.miterLimit = stroke.miterLimit ?? 3;

  // A canvas draws the finest lines a little differently under a transform, which a comparison would notice.
  if (keepsShapes && !snaps && refinements.crispLines) {
    context.strokeStyle = styleOf(pass, path, stroke.fill, UNMOVED, tint);
    context.lineWidth = width / scaleX;
    return context.stroke(path.outline);
  }

  // Flash's pen stays round in a stretched clip, so the path is transformed and the pen is not.
  context.resetTransform();
  context.strokeStyle = styleOf(pass, path, stroke.fill, matrix, tint);
  context.lineWidth = snaps ? Math.round(width) : width;
  if (snaps) {
    const centre = (Math.round(width) % 2) / 2;
    const snap = (at: number): number => Math.round(at - centre) + centre;
    const onGrid = mapOutline(path, (x, y) => {
      const point = transformPoint(matrix, x, y);
      return { x: snap(point.x), y: snap(point.y) };
    });
    context.beginPath();
    trace(context, onGrid, true);
    context.stroke();
  } else {
    context.stroke(transformedPath(path.outline, matrix));
  }
  setTransform(context, matrix);
}

/** Flash goes by what becomes of a square's diagonal, so a skew changes the width too. */
function widthScale({ scaling = "normal" }: Stroke<Paint>, { a, b, c, d }: Affine, zoom: number): number {
  const across = Math.abs(a + c);
  const down = Math.abs(b + d);
  if (scaling === "normal") return Math.sqrt((across * across + down * down) / 2);
  return scaling === "none" ? zoom : scaling === "horizontal" ? across : down;
}

/** `matrix` leads from the shape to the context's coordinates. */
function styleOf(
  pass: Pass,
  path: PreparedPath,
  paint: Paint,
  matrix: Affine,
  tint: Tint,
): string | CanvasGradient | CanvasPattern {
  if (typeof paint === "string") return (path.strokeStyle ??= cssColor(parseColor(paint), tint));
  if (paint.type === "bitmap") return createPattern(pass, paint, matrix, tint);
  return createGradient(pass.context, paint, path.bounds, concat(matrix, affineFrom(paint.matrix)), tint);
}
