import { concat, NO_TINT, roundToTwips, type Affine, type Bounds, type Tint } from "../../../core/geometry/geometry.js";
import type { ImageNode } from "../../../core/display/image-node.js";
import type { DisplayNode } from "../../../core/display/node.js";
import { boundsOf, placementOf } from "../../../core/display/transform.js";
import { concatTints } from "../../../core/display/tint.js";
import { withAlpha } from "../../../core/pixels/color.js";
import { areaAround } from "../../../core/pixels/project.js";
import { OPAQUE } from "../../../core/pixels/raster.js";
import type { VideoNode } from "../../../core/video/video-node.js";
import { drawStamped } from "./stamps.js";
import { paintTextField } from "./text.js";
import type { TextNode } from "../../../core/text/text-node.js";
import { setTransform } from "./canvas.js";
import { cssColor } from "./colors.js";
import { clipTo } from "./composite.js";
import { drawLayer, needsLayer } from "./layers.js";
import { maskedDepth } from "./look.js";
import { drawMasked, drawWithOwnMask } from "./masks.js";
import type { Pass } from "./pass.js";
import { drawImageNode } from "./pictures.js";
import { drawSliced, isSliced } from "./scale9.js";
import { sealSeams } from "./seams.js";
import { drawShape } from "./shapes.js";

/** Draws a node with all its effects. `parentMatrix` leads from its parent to the canvas. */
export function drawNode(pass: Pass, node: DisplayNode, parentMatrix: Affine, parentTint: Tint): void {
  if (!node.visible || node.masked || isOutside(pass, node)) return;
  const tint = pass.masking ? NO_TINT : concatTints(parentTint, node.tint);
  const matrix = placedOnTwips(parentMatrix, node);
  if (node.mask) drawOwnMasked(pass, node, node.mask, matrix, tint);
  else drawUnmasked(pass, node, matrix, tint);
}

/** Flash rounds at each level, and fine lines look different for it. */
function placedOnTwips(parentMatrix: Affine, node: DisplayNode): Affine {
  const matrix = concat(parentMatrix, placementOf(node));
  matrix.tx = roundToTwips(matrix.tx);
  matrix.ty = roundToTwips(matrix.ty);
  return matrix;
}

function isOutside({ shows, masking }: Pass, node: DisplayNode): boolean {
  return shows !== undefined && !masking && !shows(node);
}

function drawOwnMasked(pass: Pass, node: DisplayNode, mask: DisplayNode, matrix: Affine, tint: Tint): void {
  drawWithOwnMask(pass, node, mask, matrix, (inner, moved) => drawUnmasked(inner, node, moved, tint));
}

/** From here on, `matrix` and `tint` include the node's own. */
export function drawUnmasked(pass: Pass, node: DisplayNode, matrix: Affine, tint: Tint): void {
  if (tint.alphaMultiplier <= 0 && tint.alphaOffset <= 0 && node.blendMode !== "alpha") return;
  if (needsLayer(node) && !pass.masking) drawLayer(pass, node, matrix, tint);
  else drawContent(pass, node, matrix, tint);
}

/** Draws what is in a node, without its own mask, filters and blend mode. */
export function drawContent(pass: Pass, node: DisplayNode, matrix: Affine, tint: Tint): void {
  const { context } = pass;
  const { scrollRect, drawing, children } = node;
  if (scrollRect) {
    context.save();
    clipToBounds(pass, scrollRect, matrix);
  }
  if (node.opaqueBackground !== undefined) drawBackground(pass, node, matrix, tint);
  if (drawing && isSliced(node)) drawSliced(pass, node, node, matrix, tint);
  else if (drawing && node.kind === "shape")
    drawStamped(pass, node, showsSeams(node, tint) ? sealSeams(drawing) : drawing, matrix, tint);
  else if (drawing) drawShape(pass, drawing, matrix, tint);
  else if (node.kind === "image") drawImageNode(pass, node as ImageNode, matrix, tint);
  else if (node.kind === "text" || node.kind === "video") drawPainted(pass, node, matrix, tint);
  if (children.length > 0) drawChildren(pass, node, 0, children.length, matrix, tint);
  if (scrollRect) context.restore();
}

/** Through faded artwork, the lines that seal its seams would show instead. */
function showsSeams({ character }: DisplayNode, tint: Tint): boolean {
  return character?.type === "shape" && tint.alphaMultiplier >= 1 && tint.alphaOffset >= 0;
}

function drawChildren(pass: Pass, parent: DisplayNode, start: number, end: number, matrix: Affine, tint: Tint): void {
  const sliced = isSliced(parent);
  for (let index = start; index < end; index++) {
    const child = parent.children[index];
    if (maskedDepth(child) !== undefined) index = drawMaskLayer(pass, parent, index, end, matrix, tint) - 1;
    else if (sliced && child.kind === "shape" && child.drawing)
      drawSliced(pass, parent, child, matrix, concatTints(tint, child.tint));
    else drawNode(pass, child, matrix, tint);
  }
}

/** Draws the children that the one at `index` masks, and returns the index after them. */
function drawMaskLayer(
  pass: Pass,
  parent: DisplayNode,
  index: number,
  end: number,
  matrix: Affine,
  tint: Tint,
): number {
  const mask = parent.children[index];
  let after = index + 1;
  while (after < end && parent.children[after].depth <= mask.clipDepth!) after++;
  if (isOutside(pass, mask)) return after;
  drawMasked(pass, mask, placedOnTwips(matrix, mask), matrix, (inner, moved) =>
    drawChildren(inner, parent, index + 1, after, moved, tint),
  );
  return after;
}

function drawPainted({ context }: Pass, node: DisplayNode, matrix: Affine, tint: Tint): void {
  context.save();
  setTransform(context, matrix);
  Object.assign(context, { lineCap: "butt", lineJoin: "miter", lineWidth: 1 });
  if (node.kind === "video") paintVideo(context, node as VideoNode, tint);
  else paintTextField(context, node as TextNode, (rgb, alpha = 1) => cssColor(withAlpha(rgb, alpha), tint));
  context.restore();
}

function paintVideo(context: CanvasRenderingContext2D, node: VideoNode, tint: Tint): void {
  const picture = node.picture();
  if (!picture) return;
  context.globalAlpha = Math.min(Math.max(tint.alphaMultiplier, 0), 1);
  context.imageSmoothingEnabled = node.smoothing;
  context.drawImage(picture as CanvasImageSource, 0, 0, node.character.width, node.character.height);
}

function drawBackground({ context }: Pass, node: DisplayNode, matrix: Affine, tint: Tint): void {
  const { x, y, width, height } = areaAround(boundsOf(node, matrix));
  context.resetTransform();
  context.fillStyle = cssColor(node.opaqueBackground! | OPAQUE, tint);
  context.fillRect(x, y, width, height);
}

function clipToBounds({ context }: Pass, bounds: Bounds, matrix: Affine): void {
  setTransform(context, matrix);
  clipTo(context, {
    x: bounds.xMin,
    y: bounds.yMin,
    width: bounds.xMax - bounds.xMin,
    height: bounds.yMax - bounds.yMin,
  });
}
