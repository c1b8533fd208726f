import type { Appearance, Placement } from "../library/model.js";
import { affineFrom, NO_TINT, tintFrom } from "../geometry/geometry.js";
import type { DisplayNode } from "./node.js";
import { setMatrix } from "./transform.js";

/** What an instance looks like when its placement says nothing. */
export const PLAIN: Appearance = {
  matrix: [1, 0, 0, 1, 0, 0],
  color: {},
  filters: [],
  blendMode: "normal",
  cacheAsBitmap: false,
};

/** A timeline no longer changes what a script has moved. */
export function applyAppearance(node: DisplayNode, look: Appearance & Pick<Placement, "ratio">): void {
  if (node.scripted) return;
  const { matrix, x, y, color, filters, blendMode, cacheAsBitmap, visible, ratio } = look;
  if (matrix) setMatrix(node, affineFrom(matrix));
  if (x !== undefined) node.matrix.tx = x;
  if (y !== undefined) node.matrix.ty = y;
  if (color) node.tint = color.multiply || color.add ? tintFrom(color) : NO_TINT;
  if (filters) node.filters = filters;
  if (blendMode) node.blendMode = blendMode;
  if (cacheAsBitmap !== undefined) node.cacheAsBitmap = cacheAsBitmap;
  if (visible !== undefined) node.visible = visible;
  if (ratio !== undefined && ratio !== node.ratio) {
    node.ratio = ratio;
    node.onRatioChanged?.();
  }
  node.changed();
}

export function copyAppearance(from: DisplayNode, to: DisplayNode): void {
  setMatrix(to, from.matrix);
  to.pose = from.pose && { ...from.pose };
  to.tint = from.tint;
  to.filters = from.filters;
  to.blendMode = from.blendMode;
  to.cacheAsBitmap = from.cacheAsBitmap;
}

/** The one placement that does what two in a row do. */
export function mergePlacements(earlier: Placement, later: Placement): Placement {
  return { ...earlier, ...(later.matrix && { x: undefined, y: undefined }), ...later };
}
