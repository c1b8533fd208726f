import type { DisplayNode } from "../../../core/display/node.js";
import { stage } from "../../../core/display/stage-state.js";
import type { Drawing, Paint } from "../../../core/geometry/drawing.js";
import { concat, type Affine, type Tint } from "../../../core/geometry/geometry.js";
import { areaAround } from "../../../core/pixels/project.js";
import type { Area } from "../../../core/pixels/raster.js";
import { createContext } from "./canvas.js";
import { sameTint } from "./colors.js";
import { ownPaintedBounds } from "./extent.js";
import { sameButForPosition } from "./look.js";
import { shiftedPass, type Pass } from "./pass.js";
import { drawShape } from "./shapes.js";

/** One way in which a piece of artwork was lately drawn, and its pixels once that has happened often. */
interface Stamp {
  matrix: Affine;
  tint: Tint;
  zoom: number;
  hairline: number;
  /** In how many drawings of the stage it was wanted, and the last of them. */
  uses: number;
  usedAt: number;
  pixels?: { canvas: HTMLCanvasElement; area: Area };
}

interface Artwork {
  /** About how many pixels could be copied in the time that its edges take. 0 if it cannot be kept. */
  edgeCost: number;
  hasGradient: boolean;
  /** The last used first. */
  stamps: Stamp[];
}

const USES_BEFORE_KEEPING = 4;
const STAMPS_EACH = 4;
const PIXELS_AN_EDGE = 600;
/** What has fewer edges is drawn as fast as it is copied. */
const FEWEST_EDGES = 24;
const MOST_KEPT_PIXELS = 12_000_000;

const artworks = /* @__PURE__ */ new WeakMap<Drawing, Artwork>();
/** The stamps that have pixels, the last used last. */
const kept = /* @__PURE__ */ new Set<Stamp>();
let keptPixels = 0;

/**
 * Draws artwork, which never changes. Where it is drawn alike again and again, as scenery is behind what moves, its pixels
 * are kept and copied. That is only ever by whole pixels, so the picture stays the same.
 */
export function drawStamped(pass: Pass, node: DisplayNode, drawing: Drawing, matrix: Affine, tint: Tint): void {
  const { context } = pass;
  const artwork = pass.readable || pass.masking ? undefined : artworkOf(drawing);
  const stamp = artwork?.edgeCost ? stampFor(artwork, pass, matrix, tint) : undefined;
  if (stamp?.uses === USES_BEFORE_KEEPING && !stamp.pixels) {
    const area = areaAround(ownPaintedBounds(pass, node, stamp.matrix));
    const size = area.width * area.height;
    const pays = (artwork!.hasGradient || size < artwork!.edgeCost) && size > 0 && size < 2 * pass.width * pass.height;
    if (pays) keep(stamp, pass, drawing, area);
  }
  if (!stamp?.pixels) return drawShape(pass, drawing, matrix, tint);
  kept.delete(stamp);
  kept.add(stamp);
  const { canvas, area } = stamp.pixels;
  context.resetTransform();
  context.drawImage(
    canvas,
    area.x + Math.round(matrix.tx - stamp.matrix.tx),
    area.y + Math.round(matrix.ty - stamp.matrix.ty),
  );
}

function artworkOf(drawing: Drawing): Artwork {
  let artwork = artworks.get(drawing);
  if (!artwork) {
    const paints = drawing.paths.flatMap(({ fill, stroke }): Paint[] => [fill ?? [], stroke?.fill ?? []].flat());
    const types = paints.flatMap((paint) => (typeof paint === "string" ? [] : paint.type));
    const edges = drawing.paths.reduce((sum, { verbs }) => sum + verbs.length, 0);
    const canKeep = !types.includes("bitmap") && (edges >= FEWEST_EDGES || types.length > 0);
    artwork = { edgeCost: canKeep ? edges * PIXELS_AN_EDGE : 0, hasGradient: types.length > 0, stamps: [] };
    artworks.set(drawing, artwork);
  }
  return artwork;
}

function stampFor({ stamps }: Artwork, { zoom, hairline }: Pass, matrix: Affine, tint: Tint): Stamp {
  const index = stamps.findIndex(
    (stamp) =>
      sameButForPosition(stamp.matrix, matrix) &&
      isWhole(stamp.matrix.tx - matrix.tx) &&
      isWhole(stamp.matrix.ty - matrix.ty) &&
      stamp.zoom === zoom &&
      stamp.hairline === hairline &&
      sameTint(stamp.tint, tint),
  );
  const stamp = index < 0 ? { matrix, tint, zoom, hairline, uses: 0, usedAt: -1 } : stamps.splice(index, 1)[0];
  if (stamps.unshift(stamp) > STAMPS_EACH) release(stamps.pop()!);
  if (stamp.usedAt !== stage.revision) stamp.uses++;
  stamp.usedAt = stage.revision;
  return stamp;
}

function isWhole(distance: number): boolean {
  return Math.abs(distance - Math.round(distance)) < 1e-6;
}

function keep(stamp: Stamp, pass: Pass, drawing: Drawing, area: Area): void {
  const [inner, shift] = shiftedPass(pass, createContext(area.width, area.height), area);
  drawShape(inner, drawing, concat(shift, stamp.matrix), stamp.tint);
  stamp.pixels = { canvas: inner.context.canvas, area };
  keptPixels += area.width * area.height;
  for (const oldest of kept) {
    if (keptPixels <= MOST_KEPT_PIXELS) break;
    release(oldest);
  }
}

export function releaseStamps(): void {
  kept.forEach(release);
}

function release(stamp: Stamp): void {
  if (!stamp.pixels) return;
  keptPixels -= stamp.pixels.area.width * stamp.pixels.area.height;
  kept.delete(stamp);
  stamp.pixels = undefined;
  // A scene that has more than can be kept must not make and drop stamps in every frame.
  stamp.uses = -60;
}
