import {
  affineFrom,
  invert,
  NO_TINT,
  transformPoint,
  type Affine,
  type Bounds,
  type Tint,
} from "../../../core/geometry/geometry.js";
import { mixColors, parseColor } from "../../../core/pixels/color.js";
import { transformBounds } from "../../../core/pixels/project.js";
import { pack } from "../../../core/pixels/raster.js";
import type { GradientFill } from "../../../core/library/model.js";
import type { Context } from "./canvas.js";
import { cssColor } from "./colors.js";
import { refinements } from "./refinements.js";

interface Stop {
  offset: number;
  color: number;
}

/** A canvas gradient cannot repeat, so it gets its stops once for each period, up to this many. */
const MOST_PERIODS = 128;
/** Into how many a stretch between two stops is divided where the canvas would mix its colours otherwise. */
const STEPS = 16;
const GAMMA = 2.2;

/**
 * A gradient that covers `bounds` of its shape. `matrix` leads from the unit gradient to the context's coordinates;
 * a radial gradient stays round whatever that is.
 */
export function createGradient(
  context: Context,
  fill: GradientFill,
  bounds: Bounds,
  matrix: Affine,
  tint: Tint,
): CanvasGradient | string {
  const stops = stopsOf(fill, tint);
  const toUnit = invert(affineFrom(fill.matrix));
  if (!toUnit || stops.length === 0 || !invert(matrix)) {
    return refinements.collapsedGradients ? cssColor(stops.at(-1)?.color ?? 0, tint) : "transparent";
  }
  // At the rim, the canvas would paint a cone and leave the rest empty.
  const focus = Math.min(Math.max(fill.focalPoint ?? 0, -0.98), 0.98);
  const [first, end] = periodsOf(fill, focus, transformBounds(bounds, toUnit));
  const gradient = fill.type === "linear" ? linear(context, matrix, first, end) : radial(context, matrix, focus, end);

  for (let period = first; period < end; period++) {
    const mirrored = fill.spread === "reflect" && period % 2 !== 0;
    for (const { offset, color } of mirrored ? stops.toReversed() : stops) {
      gradient.addColorStop((period - first + (mirrored ? 1 - offset : offset)) / (end - first), cssColor(color, tint));
    }
  }
  return gradient;
}

/** Runs at right angles to the lines of one colour, which a skew moves off the gradient's own axis. */
function linear(context: Context, matrix: Affine, first: number, end: number): CanvasGradient {
  const { a, b, c, d } = matrix;
  const start = transformPoint(matrix, 2 * first - 1, 0);
  const length = (2 * (end - first) * (a * d - b * c)) / (c * c + d * d);
  return context.createLinearGradient(start.x, start.y, start.x + d * length, start.y - c * length);
}

function radial(context: Context, matrix: Affine, focus: number, periods: number): CanvasGradient {
  const start = transformPoint(matrix, focus, 0);
  const centre = transformPoint(matrix, focus * (1 - periods), 0);
  const radius = Math.sqrt(Math.abs(matrix.a * matrix.d - matrix.b * matrix.c));
  return context.createRadialGradient(start.x, start.y, 0, centre.x, centre.y, radius * periods);
}

function periodsOf(
  { type, spread = "pad" }: GradientFill,
  focus: number,
  { xMin, xMax, yMin, yMax }: Bounds,
): [first: number, end: number] {
  if (spread === "pad") return [0, 1];
  if (type === "linear") {
    const first = Math.floor((xMin + 1) / 2);
    return [first, first + Math.min(Math.floor((xMax + 1) / 2) + 1 - first, MOST_PERIODS)];
  }
  const farthest = Math.hypot(Math.max(focus - xMin, xMax - focus), Math.max(-yMin, yMax));
  return [0, Math.min(Math.floor(farthest / (1 - Math.abs(focus))) + 1, MOST_PERIODS)];
}

/** Always from offset 0 to offset 1, so that periods do not run into each other. */
function stopsOf({ stops, interpolation }: GradientFill, tint: Tint): Stop[] {
  const given = stops.map(({ offset, color }) => ({
    offset: Math.min(Math.max(offset, 0), 1) || 0,
    color: parseColor(color),
  }));
  if (given.length === 0) return given;
  const all = [{ ...given[0], offset: 0 }, ...given, { ...given.at(-1)!, offset: 1 }];
  const gamma = interpolation === "linearRGB" ? GAMMA : 1;
  if (gamma === 1 && (refinements.tintedStops || tint === NO_TINT)) return all;
  return all.flatMap((stop, index) => (index ? stopsBetween(all[index - 1], stop, gamma) : [stop]));
}

function stopsBetween(from: Stop, to: Stop, gamma: number): Stop[] {
  return Array.from({ length: STEPS }, (_, step) => {
    const progress = (step + 1) / STEPS;
    const light = (color: number, shift: number): number => ((color >> shift) & 0xff) ** gamma;
    const mix = (shift: number): number =>
      (light(from.color, shift) * (1 - progress) + light(to.color, shift) * progress) ** (1 / gamma) + 0.5;
    const color = pack(mixColors(from.color, to.color, progress) >>> 24, mix(16), mix(8), mix(0));
    return { offset: Math.min(from.offset + (to.offset - from.offset) * progress, 1), color };
  });
}
