import { concat, NO_TINT, type Affine, type Tint } from "../../../core/geometry/geometry.js";
import type { DisplayNode } from "../../../core/display/node.js";
import { applyFilter } from "../../../core/filters/apply.js";
import { tintRaster } from "../../../core/pixels/color.js";
import { intersect, type Area, type Raster } from "../../../core/pixels/raster.js";
import { surfaceOf } from "../../../core/pixels/surface.js";
import { readRaster, sizedContext, withScratch, writeRaster, type Context } from "./canvas.js";
import { opacityOf, sameTint, withoutOpacity } from "./colors.js";
import { composite, directOperation } from "./composite.js";
import { drawContent } from "./nodes.js";
import { filtersOf, paintedArea, relevantArea } from "./extent.js";
import { anyChanged, noteSource, shiftedPass, type Pass, type Sources } from "./pass.js";

/** A node as it was drawn on a canvas of its own, with all that its look depended on. */
interface Layer {
  context: Context;
  area: Area;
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
  if (operation && countMarks(node) <= 1) {
    pass.context.globalCompositeOperation = operation;
    drawContent(pass, node, matrix, tint);
    pass.context.globalCompositeOperation = "source-over";
    return;
  }
  const colors = withoutOpacity(tint);
  let layer = layers.get(node);
  if (!layer || !isCurrent(layer, pass, node, matrix, colors)) {
    layer = renderLayer(pass, node, matrix, colors, layer?.context);
    if (!layer) return;
    layers.set(node, layer);
  }
  for (const source of layer.sources.keys()) noteSource(pass, source);
  // As in Flash, a cached bitmap moves by whole pixels.
  const x = layer.area.x + Math.round(matrix.tx - layer.matrix.tx);
  const y = layer.area.y + Math.round(matrix.ty - layer.matrix.ty);
  composite(pass, layer.context.canvas, { ...layer.area, x, y }, node.blendMode, opacityOf(tint));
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

function isCurrent(layer: Layer, pass: Pass, node: DisplayNode, matrix: Affine, tint: Tint): boolean {
  const { a, b, c, d, tx, ty } = layer.matrix;
  return (
    layer.revision === node.revision &&
    layer.filters === node.filters &&
    layer.scrollRect === node.scrollRect &&
    layer.zoom === pass.zoom &&
    a === matrix.a &&
    b === matrix.b &&
    c === matrix.c &&
    d === matrix.d &&
    (!layer.cropped || (tx === matrix.tx && ty === matrix.ty && layer.canvasSize === `${pass.width} ${pass.height}`)) &&
    sameTint(layer.tint, tint) &&
    !anyChanged(layer.sources)
  );
}

function renderLayer(pass: Pass, node: DisplayNode, matrix: Affine, tint: Tint, reused?: Context): Layer | undefined {
  const whole = paintedArea(pass, node, matrix);
  const inView = intersect(whole, relevantArea(pass, node));
  if (inView.width === 0) return undefined;
  const cropped =
    whole.width * whole.height > 2 * pass.width * pass.height || Math.max(whole.width, whole.height) > LONGEST_SIDE;
  const area = cropped ? inView : whole;
  const sources: Sources = new Map();
  const inner = { ...pass, owner: node, sources };
  const { revision, filters, scrollRect } = node;
  const context =
    filters.length > 0
      ? writeRaster(filtered(inner, node, matrix, tint, area), reused)
      : plain(inner, node, matrix, tint, area, reused);
  const canvasSize = `${pass.width} ${pass.height}`;
  return {
    context,
    area,
    cropped,
    canvasSize,
    matrix: { ...matrix },
    tint,
    revision,
    filters,
    scrollRect,
    zoom: pass.zoom,
    sources,
  };
}

function plain(pass: Pass, node: DisplayNode, matrix: Affine, tint: Tint, area: Area, reused?: Context): Context {
  const context = sizedContext(area, reused);
  context.resetTransform();
  context.clearRect(0, 0, area.width, area.height);
  const [inner, shift] = shiftedPass(pass, context, area);
  drawContent(inner, node, concat(shift, matrix), tint);
  return context;
}

/** The colour transform comes after the filters, so it also colours a shadow. */
function filtered(pass: Pass, node: DisplayNode, matrix: Affine, tint: Tint, area: Area): Raster {
  const density = Math.min(Math.sqrt(MOST_FILTERED_PIXELS / (area.width * area.height)), 1);
  const scale = Math.max(density, Math.min(1 / pass.hairline, 1));
  const size = { width: Math.ceil(area.width * scale), height: Math.ceil(area.height * scale) };
  let raster = withScratch(size, true, (context) => {
    const [inner, shift] = shiftedPass({ ...pass, readable: true }, context, area, scale);
    drawContent(inner, node, concat(shift, matrix), NO_TINT);
    return readRaster(context, size.width, size.height);
  });
  for (const filter of filtersOf(node)) {
    const map = surfaceOf(filter.mapBitmap);
    if (map) noteSource(pass, map);
    raster = applyFilter(raster, filter, pass.zoom * scale);
  }
  return tint === NO_TINT ? raster : tintRaster(raster, tint);
}
