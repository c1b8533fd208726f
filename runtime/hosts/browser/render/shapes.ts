import type { Drawing, Paint } from "../../../core/geometry/drawing.js";
import { affineFrom, concat, identity, invert, type Affine, type Tint } from "../../../core/geometry/geometry.js";
import { parseColor } from "../../../core/pixels/color.js";
import { fillWithBitmap } from "./bitmap-fills.js";
import { setTransform, transformedPath } from "./canvas.js";
import { cssColor, opacityOf, sameTint, withoutOpacity } from "./colors.js";
import { createGradient } from "./gradients.js";
import type { Pass } from "./pass.js";
import { preparedPaths, type PreparedPath } from "./paths.js";
import { strokePath } from "./strokes.js";

export function drawShape(pass: Pass, drawing: Drawing, matrix: Affine, tint: Tint): void {
  const { context } = pass;
  const colors = withoutOpacity(tint);
  setTransform(context, matrix);
  const opacity = opacityOf(tint);
  if (opacity < 1) context.globalAlpha = opacity;
  for (const path of preparedPaths(drawing)) {
    const { fill, stroke } = path;
    if (!sameTint(path.tint, colors)) {
      path.tint = colors;
      path.fillStyle = path.strokeStyle = undefined;
    }
    if (fill) fillPath(pass, path, fill, matrix, colors);
    if (stroke && !pass.masking) strokePath(pass, path, stroke, matrix, colors);
  }
  if (opacity < 1) context.globalAlpha = 1;
}

/** The context has the shape's coordinates, which `matrix` leads from, before and after. */
function fillPath(pass: Pass, path: PreparedPath, paint: Paint, matrix: Affine, tint: Tint): void {
  const { context } = pass;
  if (pass.masking) {
    context.fillStyle = "#000";
    return context.fill(path.outline, path.rule);
  }
  if (typeof paint === "string") {
    context.fillStyle = path.fillStyle ??= cssColor(parseColor(paint), tint);
    return context.fill(path.outline, path.rule);
  }
  if (paint.type === "bitmap") return fillWithBitmap(pass, path, paint, matrix, tint);

  // A canvas gradient is an ellipse only through the context's transform, so the path goes into the gradient's space.
  const fromUnit = affineFrom(paint.matrix);
  if (!path.fillStyle) {
    const toUnit = paint.type === "radial" && invert(fromUnit);
    if (toUnit) path.unitOutline ??= transformedPath(path.outline, toUnit);
    path.fillStyle = createGradient(context, paint, path.bounds, toUnit ? identity() : fromUnit, tint);
  }
  context.fillStyle = path.fillStyle;
  if (!path.unitOutline) return context.fill(path.outline, path.rule);
  setTransform(context, concat(matrix, fromUnit));
  context.fill(path.unitOutline, path.rule);
  setTransform(context, matrix);
}
