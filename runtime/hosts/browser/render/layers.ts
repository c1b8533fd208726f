import { concat, identity, NO_TINT, type Affine, type Position, type Tint } from "../../../core/geometry/geometry.js";
import type { DisplayNode } from "../../../core/display/node.js";
import { applyFilter, grow } from "../../../core/filters/apply.js";
import { tintRaster } from "../../../core/pixels/color.js";
import { clipArea, crop, intersect, wholeArea, type Area } from "../../../core/pixels/raster.js";
import { surfaceOf } from "../../../core/pixels/surface.js";
import { putRaster, readRaster, sizedContext, withUsedScratch, type Context } from "./canvas.js";
import { ChangeTracker } from "./changes.js";
import { opacityOf, sameTint, withoutOpacity } from "./colors.js";
import { composite, directOperation } from "./composite.js";
import { sameButForPosition, sameMatrix } from "./look.js";
import { drawContent } from "./nodes.js";
import { filtersOf, paintedArea, patchReach, relevantArea } from "./extent.js";
import { anyChanged, noteSource, shiftedPass, type Pass, type Sources } from "./pass.js";
import { drawPatch, patchesFor } from "./patches.js";
import { refinements } from "./refinements.js";

/** A node as it was drawn on a canvas of its own, with all that its look depended on. */
interface Layer {
  context: Context;
  area: Area;
  /** Pixels of its canvas across one of that area. */
  density: number;
  /** Only the part in view was drawn, so it cannot be moved. */
  cropped: boolean;
  canvasSize: string;
  matrix: Affine;
  tint: Tint;
  revision: number;
  filters: DisplayNode["filters"];
  scrollRect: DisplayNode["scrollRect"];
  zoom: number;
  sources: Sources;
  /** Where its node is now. `matrix` is where it was drawn. */
  position: Position;
  /** It has one once its content has changed while all else stood still. */
  tracker?: ChangeTracker;
}

/** Filters run on the processor. A layer with more pixels than this is filtered at a lower density. */
const MOST_FILTERED_PIXELS = 1_000_000;

/** A layer that is longer than this, or much larger than the canvas, is drawn only as far as it is in view. */
const LONGEST_SIDE = 8192;

const layers = /* @__PURE__ */ new WeakMap<DisplayNode, Layer>();

export function needsLayer(node: DisplayNode): boolean {
  return node.filters.length > 0 || node.blendMode !== "normal" || node.cacheAsBitmap;
}

/** Draws a node through a canvas of its own, which serves again while the node only moves or fades. */
export function drawLayer(pass: Pass, node: DisplayNode, matrix: Affine, tint: Tint): void {
  const operation = directOperation(node.blendMode);
  if (operation && countMarks(node) <= 1) return drawBlended(pass, node, matrix, tint, operation);
  if (!refinements.blendedLayers) {
    const nearest = operation ?? (node.blendMode === "subtract" ? "difference" : "source-over");
    // A readable pass uses no stamps, which would be layers too.
    return drawBlended({ ...pass, readable: true }, node, matrix, tint, nearest);
  }
  const colors = withoutOpacity(tint);
  const layer = currentLayer(pass, node, matrix, colors);
  if (!layer) return;
  layers.set(node, layer);
  for (const source of layer.sources.keys()) noteSource(pass, source);
  // As in Flash, a cached bitmap moves by whole pixels.
  const x = layer.area.x + Math.round(matrix.tx - layer.matrix.tx);
  const y = layer.area.y + Math.round(matrix.ty - layer.matrix.ty);
  composite(pass, layer.context.canvas, { ...layer.area, x, y }, node.blendMode, opacityOf(tint));
}

function drawBlended(
  pass: Pass,
  node: DisplayNode,
  matrix: Affine,
  tint: Tint,
  operation: GlobalCompositeOperation,
): void {
  const outer = pass.context.globalCompositeOperation;
  pass.context.globalCompositeOperation = operation;
  drawContent(pass, node, matrix, tint);
  pass.context.globalCompositeOperation = outer;
}

/** How many fills, strokes and images a node makes. One, such as a glowing particle, can blend with no layer. */
function countMarks(node: DisplayNode): number {
  const { kind, drawing, children, filters, mask, opaqueBackground } = node;
  if (filters.length > 0 || mask || opaqueBackground !== undefined || kind === "text") return Infinity;
  let count = kind === "image" || kind === "video" ? 1 : 0;
  for (const { fill, stroke } of drawing?.paths ?? []) count += (fill ? 1 : 0) + (stroke ? 1 : 0);
  for (const child of children) count += count > 1 || needsLayer(child) ? Infinity : countMarks(child);
  return count;
}

function currentLayer(pass: Pass, node: DisplayNode, matrix: Affine, tint: Tint): Layer | undefined {
  const layer = layers.get(node);
  if (!layer || !fitsPlacement(layer, pass, node, matrix, tint))
    return renderLayer(pass, node, matrix, tint, layer?.context);
  const stands = layer.position.x === matrix.tx && layer.position.y === matrix.ty;
  layer.position = { x: matrix.tx, y: matrix.ty };
  const hasNewSources = anyChanged(layer.sources);
  if (layer.revision === node.revision && !hasNewSources) return layer;
  if (!hasNewSources && patchLayer(layer, pass, node)) return layer;
  // What has not moved must stay on the same pixels, since the stage may draw only a part of it again.
  const { tx, ty } = layer.matrix;
  const snapped = { ...matrix, tx: tx + Math.round(matrix.tx - tx), ty: ty + Math.round(matrix.ty - ty) };
  const fresh = renderLayer(pass, node, stands ? snapped : matrix, tint, layer.context, layer.position);
  if (fresh && stands && !hasNewSources && patchReach(node, pass.zoom) !== undefined) {
    const [inner, innerMatrix] = passOnto(fresh.context, fresh, pass, node);
    fresh.tracker = new ChangeTracker(inner);
    fresh.tracker.changesIn(node, innerMatrix);
  }
  return fresh;
}

function fitsPlacement(layer: Layer, pass: Pass, node: DisplayNode, matrix: Affine, tint: Tint): boolean {
  return (
    layer.filters === node.filters &&
    layer.scrollRect === node.scrollRect &&
    layer.zoom === pass.zoom &&
    sameButForPosition(layer.matrix, matrix) &&
    (!layer.cropped || (sameMatrix(layer.matrix, matrix) && layer.canvasSize === `${pass.width} ${pass.height}`)) &&
    sameTint(layer.tint, tint)
  );
}

function renderLayer(
  pass: Pass,
  node: DisplayNode,
  matrix: Affine,
  tint: Tint,
  reused?: Context,
  position: Position = { x: matrix.tx, y: matrix.ty },
): Layer | undefined {
  const whole = paintedArea(pass, node, matrix);
  const inView = intersect(whole, relevantArea(pass, node));
  if (inView.width === 0) return undefined;
  const cropped =
    whole.width * whole.height > 2 * pass.width * pass.height || Math.max(whole.width, whole.height) > LONGEST_SIDE;
  const area = cropped ? inView : whole;
  const { revision, filters, scrollRect } = node;
  const fewer = Math.sqrt(MOST_FILTERED_PIXELS / (area.width * area.height));
  const density = filters.length > 0 ? Math.min(Math.max(fewer, 1 / pass.hairline), 1) : 1;
  const layer: Layer = {
    context: sizedContext({ width: Math.ceil(area.width * density), height: Math.ceil(area.height * density) }, reused),
    area,
    density,
    cropped,
    canvasSize: `${pass.width} ${pass.height}`,
    matrix: { ...matrix },
    tint,
    revision,
    filters,
    scrollRect,
    zoom: pass.zoom,
    sources: new Map(),
    position,
  };
  paint(layer, pass, node, wholeArea(layer.context.canvas), 0);
  return layer;
}

/** Draws and filters again only what has changed. False if that is most of the layer, or does not fit into it. */
function patchLayer(layer: Layer, pass: Pass, node: DisplayNode): boolean {
  const [inner, matrix] = passOnto(layer.context, layer, pass, node);
  const changes = layer.tracker?.changesIn(node, matrix);
  if (!changes) return false;
  const reach = patchReach(node, inner.zoom)!;
  const patches = patchesFor(changes, inner, reach);
  if (!patches) return false;
  const whole = paintedArea(pass, node, layer.matrix);
  const wanted = layer.cropped ? intersect(whole, relevantArea(pass, node)) : whole;
  const held = intersect(wanted, layer.area);
  if (held.width !== wanted.width || held.height !== wanted.height) return false;
  for (const area of patches) paint(layer, pass, node, area, reach);
  layer.revision = node.revision;
  return true;
}

/** A pass for a canvas that is laid out as the layer's is, and the matrix from the node to that. */
function passOnto(context: Context, layer: Layer, pass: Pass, node: DisplayNode): [Pass, Affine] {
  const { sources, area, density, matrix, position } = layer;
  // A mask is placed from the stage, on which the node may have moved since the layer was made.
  const stageMatrix = concat(
    { ...identity(), tx: matrix.tx - position.x, ty: matrix.ty - position.y },
    pass.stageMatrix,
  );
  const [inner, shift] = shiftedPass(
    { ...pass, owner: node, sources, stageMatrix, shows: undefined },
    context,
    area,
    density,
  );
  return [inner, concat(shift, matrix)];
}

/** Fills an area of the layer's canvas. `reach` is how far the filters look around it. */
function paint(layer: Layer, pass: Pass, node: DisplayNode, area: Area, reach: number): void {
  const { context, tracker, tint } = layer;
  if (node.filters.length === 0) {
    const [inner, matrix] = passOnto(context, layer, pass, node);
    return drawPatch(inner, tracker, area, (patch) => drawContent(patch, node, matrix, tint));
  }
  const around = clipArea(grow(area, reach, reach), context.canvas);
  let raster = withUsedScratch(context.canvas, true, (scratch) => {
    const [inner, matrix] = passOnto(scratch, layer, { ...pass, readable: true }, node);
    drawPatch(inner, tracker, around, (patch) => drawContent(patch, node, matrix, NO_TINT));
    return readRaster(scratch, around);
  });
  for (const filter of filtersOf(node)) {
    const map = surfaceOf(filter.mapBitmap);
    if (map) layer.sources.set(map, map.revision);
    raster = applyFilter(raster, filter, pass.zoom * layer.density);
  }
  if (reach > 0) raster = crop(raster, { ...area, x: area.x - around.x, y: area.y - around.y });
  // The colour transform comes after the filters, so it also colours a shadow.
  putRaster(context, tint === NO_TINT ? raster : tintRaster(raster, tint), area);
}
