import type { DisplayNode } from "../../../core/display/node.js";
import type { Affine } from "../../../core/geometry/geometry.js";
import { sameTint } from "./colors.js";

/** All about a node that shows, but for its content. */
export type Look = ReturnType<typeof lookOf>;

/** The depth up to which a mask layer masks. A text field there masks nothing, and nor does a clip while it is empty. */
export function maskedDepth({ clipDepth, kind, children, drawing }: DisplayNode): number | undefined {
  if (clipDepth === undefined || kind === "text") return undefined;
  return (kind === "clip" || kind === "button") && children.length === 0 && !drawing ? undefined : clipDepth;
}

export function lookOf(node: DisplayNode) {
  const { depth, visible, masked, mask, tint, filters, blendMode, cacheAsBitmap } = node;
  const { opaqueBackground, scrollRect, scale9Grid } = node;
  const { a, b, c, d, tx, ty } = node.matrix;
  const matrix = { a, b, c, d, tx, ty };
  return {
    matrix,
    depth,
    visible,
    masked,
    mask,
    clipDepth: maskedDepth(node),
    tint,
    filters,
    blendMode,
    cacheAsBitmap,
    opaqueBackground,
    scrollRect,
    scale9Grid,
  };
}

export function hasLook(node: DisplayNode, look: Look): boolean {
  return (
    sameMatrix(node.matrix, look.matrix) &&
    node.depth === look.depth &&
    node.visible === look.visible &&
    node.masked === look.masked &&
    node.mask === look.mask &&
    maskedDepth(node) === look.clipDepth &&
    sameTint(node.tint, look.tint) &&
    (node.filters === look.filters || node.filters.length + look.filters.length === 0) &&
    node.blendMode === look.blendMode &&
    node.cacheAsBitmap === look.cacheAsBitmap &&
    node.opaqueBackground === look.opaqueBackground &&
    node.scrollRect === look.scrollRect &&
    node.scale9Grid === look.scale9Grid
  );
}

export function sameMatrix(one: Affine, other: Affine): boolean {
  return one.tx === other.tx && one.ty === other.ty && sameButForPosition(one, other);
}

export function sameButForPosition(one: Affine, other: Affine): boolean {
  return one.a === other.a && one.b === other.b && one.c === other.c && one.d === other.d;
}
