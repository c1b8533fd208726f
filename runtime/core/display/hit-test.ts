import { contains, identity, invert, transformPoint, type Affine, type Position } from "../geometry/geometry.js";
import { concatInTwips, invertInTwips, transformInTwips } from "../geometry/twips.js";
import type { DisplayNode } from "./node.js";
import { globalMatrix, placementOf } from "./transform.js";

/** Whether what a node and its children draw covers a point of the stage. With `visibleOnly`, hidden children do not. */
export function hitsShape(node: DisplayNode, point: Position, visibleOnly = false): boolean {
  return hits(node, globalMatrix(node), point, visibleOnly);
}

/** For a node that is not on the stage, where `matrix` leads from its coordinates to the stage's. */
export function hits(node: DisplayNode, matrix: Affine, point: Position, visibleOnly: boolean): boolean {
  const covered =
    covers(node, matrix, point) ||
    node.children.some(
      (child) =>
        child.clipDepth === undefined &&
        !child.masked &&
        !child.unloading &&
        (child.visible || !visibleOnly) &&
        hits(child, concatInTwips(matrix, placementOf(child)), point, visibleOnly) &&
        passesMaskLayers(child, point),
    );
  return covered && passesOwnMask(node, point);
}

/** Whether the node's `setMask` mask and its `scrollRect` let a point of the stage through. */
function passesOwnMask(node: DisplayNode, point: Position): boolean {
  if (node.scrollRect) {
    const { x, y } = transformPoint(invert(globalMatrix(node)) ?? identity(), point.x, point.y);
    if (!contains(node.scrollRect, x, y)) return false;
  }
  if (!node.mask || testedMasks.has(node.mask)) return true;
  const { mask } = node;
  testedMasks.add(mask);
  const passes = hitsShape(mask, point);
  testedMasks.delete(mask);
  return passes;
}

/** A mask can contain what it masks. */
const testedMasks = /* @__PURE__ */ new Set<DisplayNode>();

function passesMaskLayers(node: DisplayNode, point: Position): boolean {
  for (const layer of node.parent?.children ?? []) {
    if (layer.depth >= node.depth) break;
    if (layer.clipDepth !== undefined && layer.clipDepth >= node.depth && !hitsShape(layer, point)) return false;
  }
  return true;
}

/** The frontmost node at a point of the stage for which `isHit` holds. A clip is asked before its children, and a button after. */
export function findFrontmost(
  nodes: readonly DisplayNode[],
  point: Position,
  isHit: (node: DisplayNode) => boolean,
): DisplayNode | undefined {
  for (let index = nodes.length - 1; index >= 0; index--) {
    const node = nodes[index];
    if (!node.visible || !node.object || node.clipDepth !== undefined) continue;
    const inner = node.kind === "button" ? findFrontmost(node.children, point, isHit) : undefined;
    const found = inner ?? (isHit(node) ? node : node.kind !== "button" && findFrontmost(node.children, point, isHit));
    if (found && passesOwnMask(node, point) && passesMaskLayers(node, point)) return found;
  }
  return undefined;
}

/** The innermost node with an object at a point of the stage, looking through `except`. A button counts as a whole. */
export function objectAt(
  nodes: readonly DisplayNode[],
  point: Position,
  except?: DisplayNode,
): DisplayNode | undefined {
  for (const node of nodes.toReversed()) {
    if (node === except || !node.visible || node.masked || node.clipDepth !== undefined) continue;
    const isWhole = node.kind !== "clip" || node.takesPointer?.();
    const inner = isWhole ? undefined : objectAt(node.children, point, except);
    const isHit = isWhole
      ? (node.isUnderPointer?.(point) ?? hitsShape(node, point, true))
      : inner !== undefined || coversOwn(node, point);
    if (isHit && passesOwnMask(node, point) && passesMaskLayers(node, point))
      return inner ?? (node.object ? node : node.parent);
  }
  return undefined;
}

function coversOwn(node: DisplayNode, point: Position): boolean {
  return node.drawing !== undefined && covers(node, globalMatrix(node), point);
}

function covers(node: DisplayNode, matrix: Affine, point: Position): boolean {
  const inverse = invertInTwips(matrix);
  if (!inverse) return false;
  const { x, y } = transformInTwips(inverse, point.x, point.y);
  return node.covers(x, y, Math.max(Math.hypot(inverse.a, inverse.b), Math.hypot(inverse.c, inverse.d)));
}
