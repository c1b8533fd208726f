/** The geometry that MovieClip's methods give to scripts. */
import { toBoolean, toNumber } from "../../language/convert.js";
import { isObject } from "../../language/values.js";
import { settings } from "../../core/settings.js";
import { levelOf } from "../../core/display/addresses.js";
import {
  contains,
  identity,
  isEmpty,
  overlaps,
  truncateToTwips,
  emptyBounds,
  type Affine,
  type Bounds,
} from "../../core/geometry/geometry.js";
import { concatInTwips, includeInTwips, invertInTwips, transformInTwips } from "../../core/geometry/twips.js";
import { hitsShape } from "../../core/display/hit-test.js";
import type { DisplayNode } from "../../core/display/node.js";
import { resolveNode } from "../../core/display/targets.js";
import { boundsOf, globalBounds, globalMatrix } from "../../core/display/transform.js";

/** Every edge of an empty clip's bounds: the greatest coordinate that a SWF can hold. */
const NOWHERE = 6710886.35;
const NOWHERE_CONVERTED = 6710886.4;

/** In the coordinates of `space`, which by default is the node itself. Undefined if `space` names nothing. */
export function boundsIn(node: DisplayNode, space: unknown, withStrokes: boolean): Bounds | undefined {
  const target = space === undefined ? node : resolveNode(node, space);
  if (!target) return undefined;
  const own = boundsOf(node, identity(), withStrokes);
  if (isEmpty(own)) {
    const edge = target !== node && settings.swfVersion >= 8 ? NOWHERE_CONVERTED : NOWHERE;
    return { yMax: edge, yMin: edge, xMax: edge, xMin: edge };
  }
  const bounds = emptyBounds();
  includeInTwips(bounds, own, target === node ? identity() : concatInTwips(fromGlobal(target), globalMatrix(node)));
  const { xMin, xMax, yMin, yMax } = bounds;
  return { yMax, yMin, xMax, xMin };
}

export function fromGlobal(node: DisplayNode): Affine {
  return invertInTwips(globalMatrix(node)) ?? identity();
}

/** Changes a script's point in place. One whose `x` or `y` is no number stays as it is. */
export function convertPoint(point: unknown, matrix: Affine): void {
  if (!isObject(point) || typeof point.x !== "number" || typeof point.y !== "number") return;
  const { x, y } = transformInTwips(matrix, truncateToTwips(point.x), truncateToTwips(point.y));
  point.x = x;
  point.y = y;
}

export function overlapsTarget(node: DisplayNode, target: unknown): boolean {
  const other = target === "" ? undefined : resolveNode(node, target);
  return other !== undefined && overlaps(globalBounds(node), globalBounds(other));
}

/** The point is in the coordinates of the node's level. */
export function coversPoint(node: DisplayNode, x: unknown, y: unknown, shapeFlag: unknown): boolean {
  const point = transformInTwips(
    globalMatrix(levelOf(node)),
    truncateToTwips(toNumber(x)),
    truncateToTwips(toNumber(y)),
  );
  return toBoolean(shapeFlag) ? !node.masked && hitsShape(node, point) : contains(globalBounds(node), point.x, point.y);
}
