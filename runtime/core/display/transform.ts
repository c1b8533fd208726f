import { stage } from "./stage-state.js";
import {
  concat,
  emptyBounds,
  identity,
  invert,
  isEmpty,
  roundToEven,
  roundToTwips,
  transformPoint,
  type Affine,
  type Bounds,
  type Position,
} from "../geometry/geometry.js";
import { concatInTwips, includeInTwips } from "../geometry/twips.js";
import type { DisplayNode } from "./node.js";

/** A matrix as scripts see it. It is kept, since a matrix cannot tell a flip from a turn or remember one at scale 0. */
export interface Pose {
  /** Percent. */
  xScale: number;
  yScale: number;
  /** Degrees. */
  rotation: number;
  /** Radians by which the y axis is turned further than the x axis. */
  skew: number;
}

export function poseOf(node: DisplayNode): Pose {
  if (node.pose) return node.pose;
  const { a, b, c, d } = node.matrix;
  const angle = Math.atan2(b, a);
  return (node.pose = {
    xScale: Math.sqrt(a * a + b * b) * 100,
    yScale: Math.sqrt(c * c + d * d) * 100,
    rotation: (angle * 180) / Math.PI,
    skew: Math.atan2(-c, d) - angle,
  });
}

export function setPose(node: DisplayNode, part: keyof Pose, value: number): void {
  const pose = poseOf(node);
  pose[part] = value;
  const angle = (pose.rotation * Math.PI) / 180;
  const { matrix } = node;
  matrix.a = Math.fround((pose.xScale / 100) * Math.cos(angle));
  matrix.b = Math.fround((pose.xScale / 100) * Math.sin(angle));
  matrix.c = Math.fround((pose.yScale / 100) * -Math.sin(angle + pose.skew)) + 0;
  matrix.d = Math.fround((pose.yScale / 100) * Math.cos(angle + pose.skew));
  node.scripted = true;
  node.changed();
}

/** A caller that acts for a script also sets `node.scripted`. */
export function setMatrix(node: DisplayNode, { a, b, c, d, tx, ty }: Affine): void {
  const { matrix } = node;
  matrix.a = a;
  matrix.b = b;
  matrix.c = c;
  matrix.d = d;
  matrix.tx = tx;
  matrix.ty = ty;
  node.pose = undefined;
  node.changed();
}

/** From the coordinates of a node's content to its parent's. */
export function placementOf({ matrix, scrollRect }: DisplayNode): Affine {
  return scrollRect ? concat(matrix, { ...identity(), tx: -scrollRect.xMin, ty: -scrollRect.yMin }) : matrix;
}

/** From a node's coordinates to the stage's. Do not change the result. */
export function globalMatrix(node: DisplayNode): Affine {
  let matrix = placementOf(node);
  for (let above = node.parent; above; above = above.parent) matrix = concatInTwips(placementOf(above), matrix);
  return matrix;
}

function toLocal(node: DisplayNode, x: number, y: number): Position {
  return transformPoint(invert(globalMatrix(node)) ?? identity(), x, y);
}

export function localPointer(node: DisplayNode): Position {
  return toLocal(node, stage.mouseX, stage.mouseY);
}

/** `_xmouse` and `_ymouse`. Flash measures them from the pixel of the screen that is nearest to the node's origin. */
export function scriptedPointer(node: DisplayNode, zoom: number): Position {
  const matrix = globalMatrix(node);
  const onPixel = (at: number): number => roundToEven(roundToTwips(at) * zoom) / zoom;
  const inverse = invert({ ...matrix, tx: onPixel(matrix.tx), ty: onPixel(matrix.ty) }) ?? identity();
  const { x, y } = transformPoint({ ...inverse, tx: 0, ty: 0 }, stage.mouseX, stage.mouseY);
  return { x: roundToTwips(roundToTwips(x) + inverse.tx), y: roundToTwips(roundToTwips(y) + inverse.ty) };
}

/** Of a node with its children, where `matrix` leads from the node's coordinates to those wanted. */
export function boundsOf(node: DisplayNode, matrix: Affine = identity(), withStrokes = true): Bounds {
  const bounds = emptyBounds();
  includeNode(bounds, node, matrix, withStrokes);
  return bounds;
}

export function globalBounds(node: DisplayNode): Bounds {
  return boundsOf(node, globalMatrix(node));
}

function includeNode(bounds: Bounds, node: DisplayNode, matrix: Affine, withStrokes: boolean): void {
  const own = node.scrollRect ?? node.measuredBounds(withStrokes);
  if (own) includeInTwips(bounds, own, matrix);
  if (node.scrollRect) return;
  for (const child of node.children) includeNode(bounds, child, concatInTwips(matrix, placementOf(child)), withStrokes);
}

export function widthOf(node: DisplayNode): number {
  const bounds = boundsOf(node, node.matrix);
  return isEmpty(bounds) ? 0 : roundToTwips(bounds.xMax - bounds.xMin);
}

export function heightOf(node: DisplayNode): number {
  const bounds = boundsOf(node, node.matrix);
  return isEmpty(bounds) ? 0 : roundToTwips(bounds.yMax - bounds.yMin);
}

/** Writes `_width` or `_height`. On a turned node Flash changes both scales, and does not reach the size asked for. On an empty one it makes both 0. */
export function resize(node: DisplayNode, axis: "x" | "y", size: number): void {
  const bounds = boundsOf(node);
  const width = isEmpty(bounds) ? 0 : bounds.xMax - bounds.xMin;
  const height = isEmpty(bounds) ? 0 : bounds.yMax - bounds.yMin;
  const [along, across] = axis === "x" ? [width, height] : [height, width];
  const [scale, otherScale] = axis === "x" ? (["xScale", "yScale"] as const) : (["yScale", "xScale"] as const);
  const pose = poseOf(node);
  const cos = Math.abs(Math.cos((pose.rotation * Math.PI) / 180));
  const sin = Math.abs(Math.sin((pose.rotation * Math.PI) / 180));
  if (sin !== 0 || isEmpty(bounds)) {
    const kept = sin * along * pose[scale] + cos * across * pose[otherScale];
    setPose(node, otherScale, kept / (sin * along + cos * across) || 0);
  }
  const extent = cos * along + sin * across;
  setPose(node, scale, extent ? (size / extent) * 100 : 0);
}
