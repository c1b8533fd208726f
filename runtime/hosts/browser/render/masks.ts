import { isWithin } from "../../../core/display/addresses.js";
import { concat, identity, NO_TINT, type Affine } from "../../../core/geometry/geometry.js";
import type { DisplayNode } from "../../../core/display/node.js";
import { globalMatrix, placementOf } from "../../../core/display/transform.js";
import { clipArea } from "../../../core/pixels/raster.js";
import { stage } from "../../../core/display/stage-state.js";
import { domMatrix, setTransform, withScratch } from "./canvas.js";
import { paintedArea } from "./extent.js";
import { drawContent, drawUnmasked } from "./nodes.js";
import { noteSource, shiftedPass, type Pass } from "./pass.js";
import { preparedPaths, type PreparedPath } from "./paths.js";
import { refinements } from "./refinements.js";

/** Draws what a mask covers. `matrix` takes the place of the one that `drawMasked` was given for that content. */
type DrawCovered = (pass: Pass, matrix: Affine) => void;

interface PlacedFill {
  path: PreparedPath;
  matrix: Affine;
}

/** Draws a node through the mask that `setMask` gave it, which is soft if both are cached as bitmaps. */
export function drawWithOwnMask(
  pass: Pass,
  node: DisplayNode,
  mask: DisplayNode,
  matrix: Affine,
  draw: DrawCovered,
): void {
  // A cached layer hears of changes below its node only.
  if (pass.owner && !isWithin(mask, pass.owner)) noteSource(pass, stage);
  const soft = !pass.masking && isCached(node) && isCached(mask);
  const maskMatrix = concat(pass.stageMatrix, globalMatrix(mask));
  (soft ? drawThroughSoftMask : drawMasked)(pass, mask, maskMatrix, matrix, draw);
}

function isCached({ cacheAsBitmap, filters }: DisplayNode): boolean {
  return cacheAsBitmap || filters.length > 0;
}

/** A single fill can be the canvas's clip. Several may overlap, so they need a canvas of their own. */
export function drawMasked(pass: Pass, mask: DisplayNode, maskMatrix: Affine, matrix: Affine, draw: DrawCovered): void {
  const fills: PlacedFill[] = [];
  if (!collectFills(mask, maskMatrix, fills, refinements.unitedMasks ? 1 : Infinity)) {
    const drawMask: DrawCovered = (inner, moved) => drawContent({ ...inner, masking: true }, mask, moved, NO_TINT);
    return drawThroughCanvas(pass, mask, maskMatrix, drawMask, matrix, draw);
  }
  if (fills.length === 0) return;
  if (!refinements.unitedMasks) {
    const outline = new Path2D();
    for (const fill of fills) outline.addPath(fill.path.outline, domMatrix(fill.matrix));
    return drawClipped(pass, outline, "nonzero", identity(), () => draw(pass, matrix));
  }
  drawClipped(pass, fills[0].path.outline, fills[0].path.rule, fills[0].matrix, () => draw(pass, matrix));
}

function drawClipped({ context }: Pass, outline: Path2D, rule: CanvasFillRule, matrix: Affine, draw: () => void): void {
  context.save();
  setTransform(context, matrix);
  context.clip(outline, rule);
  draw();
  context.restore();
}

function drawThroughSoftMask(
  pass: Pass,
  mask: DisplayNode,
  maskMatrix: Affine,
  matrix: Affine,
  draw: DrawCovered,
): void {
  drawThroughCanvas(
    pass,
    mask,
    maskMatrix,
    (inner, moved) => drawUnmasked(inner, mask, moved, mask.tint),
    matrix,
    draw,
  );
}

/** False as soon as the node turns out to be more than so many fills. */
function collectFills(node: DisplayNode, matrix: Affine, fills: PlacedFill[], most: number): boolean {
  if (
    (node.kind !== "shape" && node.kind !== "clip" && node.kind !== "button") ||
    node.mask ||
    node.scrollRect ||
    node.scale9Grid
  )
    return false;
  for (const path of node.drawing ? preparedPaths(node.drawing) : []) {
    if (path.fill && fills.push({ path, matrix }) > most) return false;
  }
  return node.children.every(
    (child) => !child.visible || collectFills(child, concat(matrix, placementOf(child)), fills, most),
  );
}

function drawThroughCanvas(
  pass: Pass,
  mask: DisplayNode,
  maskMatrix: Affine,
  drawMask: DrawCovered,
  matrix: Affine,
  draw: DrawCovered,
): void {
  const area = clipArea(paintedArea(pass, mask, maskMatrix), pass);
  if (area.width === 0) return;
  const { x, y, width, height } = area;
  withScratch(area, pass.readable, (content) => {
    const [contentPass, shift] = shiftedPass(pass, content, area);
    draw(contentPass, concat(shift, matrix));
    withScratch(area, pass.readable, (stencil) => {
      drawMask({ ...contentPass, context: stencil }, concat(shift, maskMatrix));
      content.resetTransform();
      content.globalCompositeOperation = "destination-in";
      content.drawImage(stencil.canvas, 0, 0);
    });
    pass.context.resetTransform();
    pass.context.drawImage(content.canvas, 0, 0, width, height, x, y, width, height);
  });
}
