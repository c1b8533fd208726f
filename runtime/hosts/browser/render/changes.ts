import type { DisplayNode } from "../../../core/display/node.js";
import { globalMatrix, placementOf } from "../../../core/display/transform.js";
import type { Drawing } from "../../../core/geometry/drawing.js";
import { concat, emptyBounds, type Affine, type Bounds } from "../../../core/geometry/geometry.js";
import type { Area } from "../../../core/pixels/raster.js";
import { extend, filteredBounds, grownBounds, ownPaintedBounds, patchReach, type Scale } from "./extent.js";
import { hasLook, lookOf, maskedDepth, sameMatrix, type Look } from "./look.js";
import { isSliced } from "./scale9.js";

/** A node as it was last drawn. Bounds are in pixels of the canvas. */
interface Seen {
  node: DisplayNode;
  look: Look;
  /** From the node to the canvas. */
  matrix: Affine;
  revision: number;
  drawing: Drawing | undefined;
  drawingRevision: number | undefined;
  own: Bounds;
  /** With its children and filters. */
  bounds: Bounds;
  children: Seen[];
  mask: { look: Look; revision: number; matrix: Affine } | undefined;
  /** It or a node in it has a mask from `setMask`, which can change while their revisions do not. */
  isVolatile: boolean;
}

/** A layer lies on whole pixels, and so up to one away from its content. */
const SNAPPING = 1;

/** Finds the parts of a canvas in which the nodes that it shows have changed since they were drawn. */
export class ChangeTracker {
  private readonly seen = new WeakMap<DisplayNode, Seen>();
  private top: Seen[] = [];

  constructor(private readonly scale: Scale) {}

  /** For nodes that lie on one canvas. The first call finds all that they cover. */
  changesOf(nodes: readonly DisplayNode[], matrix: Affine): Bounds[] {
    const changes: Bounds[] = [];
    this.top = this.reviewAll(this.top, nodes, matrix, changes);
    return changes;
  }

  /** For the layer of one node, before its filters. Undefined if all of it may have changed. */
  changesIn(node: DisplayNode, matrix: Affine): Bounds[] | undefined {
    const seen = this.seen.get(node);
    const changes = seen && this.reviewChildren(seen);
    if (!changes) this.survey(node, matrix, true);
    return changes;
  }

  /** Whether a node can touch an area, as of the last call above. */
  touches(node: DisplayNode, { x, y, width, height }: Area): boolean {
    const bounds = this.seen.get(node)?.bounds;
    return !bounds || (bounds.xMin < x + width && bounds.xMax > x && bounds.yMin < y + height && bounds.yMax > y);
  }

  private reviewAll(before: Seen[], nodes: readonly DisplayNode[], matrix: Affine, changes: Bounds[]): Seen[] {
    for (const { node, bounds } of before) if (node.removed) changes.push(bounds);
    return nodes.map((node) => {
      const seen = this.seen.get(node);
      if (seen && hasLook(node, seen.look) && this.reviewContent(seen, changes)) return seen;
      const fresh = this.survey(node, concat(matrix, placementOf(node)), isDrawn(node));
      if (seen) changes.push(seen.bounds);
      changes.push(fresh.bounds);
      return fresh;
    });
  }

  /** False if all of the node must be drawn again. */
  private reviewContent(seen: Seen, changes: Bounds[]): boolean {
    const { node } = seen;
    if ((node.revision === seen.revision && !seen.isVolatile) || !isDrawn(node)) return true;
    const reach = node.filters.length > 0 ? patchReach(node, this.scale.zoom) : 0;
    const isWhole = reach === undefined || node.blendMode === "alpha" || hasMaskChanged(seen);
    const inner = isWhole ? undefined : this.reviewChildren(seen);
    if (!inner) return false;
    for (const bounds of inner) changes.push(grownBounds(bounds, reach! + SNAPPING));
    return true;
  }

  /** Undefined unless the node has changed in its children alone, each of which shows only where it is. */
  private reviewChildren(seen: Seen): Bounds[] | undefined {
    const { node } = seen;
    const isPlain =
      (node.kind === "clip" || node.kind === "button") && node.opaqueBackground === undefined && !isSliced(node);
    const hasSameDrawing = node.drawing === seen.drawing && node.drawing?.revision === seen.drawingRevision;
    if (!isPlain || !hasSameDrawing || !this.hasSameMaskLayers(seen)) return undefined;
    const changes: Bounds[] = [];
    seen.children = this.reviewAll(seen.children, node.children, seen.matrix, changes);
    seen.revision = node.revision;
    this.sumUp(seen);
    return changes;
  }

  /** A mask layer that comes or goes changes all that it covers. */
  private hasSameMaskLayers({ node, children }: Seen): boolean {
    const stays = ({ node: child, look }: Seen): boolean =>
      maskedDepth(child) === look.clipDepth &&
      (look.clipDepth === undefined || (!child.removed && child.depth === look.depth));
    return (
      children.every(stays) && node.children.every((child) => maskedDepth(child) === undefined || this.seen.has(child))
    );
  }

  private survey(node: DisplayNode, matrix: Affine, shows: boolean): Seen {
    const { revision, drawing, mask } = node;
    const own = shows ? ownPaintedBounds(this.scale, node, matrix) : emptyBounds();
    const surveyChild = (child: DisplayNode): Seen =>
      this.survey(child, concat(matrix, placementOf(child)), isDrawn(child));
    const seen: Seen = {
      node,
      look: lookOf(node),
      matrix,
      revision,
      drawing,
      drawingRevision: drawing?.revision,
      own,
      bounds: own,
      children: shows ? node.children.map(surveyChild) : [],
      mask: mask && { look: lookOf(mask), revision: mask.revision, matrix: { ...globalMatrix(mask) } },
      isVolatile: false,
    };
    this.sumUp(seen);
    this.seen.set(node, seen);
    return seen;
  }

  private sumUp(seen: Seen): void {
    const { node, own, children } = seen;
    let bounds = children.length > 0 ? { ...own } : own;
    seen.isVolatile = node.mask !== undefined;
    for (const child of children) {
      if (!node.scrollRect) extend(bounds, child.bounds);
      seen.isVolatile ||= child.isVolatile;
    }
    if (node.filters.length > 0 || node.cacheAsBitmap || node.blendMode !== "normal") {
      bounds = grownBounds(filteredBounds(this.scale, node, bounds), SNAPPING);
    }
    seen.bounds = bounds;
  }
}

/** A mask layer masks even while it is not visible. */
function isDrawn(node: DisplayNode): boolean {
  return (node.visible && !node.masked) || node.clipDepth !== undefined;
}

function hasMaskChanged({ node: { mask }, mask: seen }: Seen): boolean {
  if (!mask || !seen) return false;
  return mask.revision !== seen.revision || !hasLook(mask, seen.look) || !sameMatrix(globalMatrix(mask), seen.matrix);
}
