import type { Raster } from "../pixels/raster.js";

/** Flash's blur: `quality` passes of a box that is `blurX` by `blurY` pixels, fractions included. */
export interface Blur {
  blurX: number;
  blurY: number;
  quality: number;
}

/** The bits after the point in a weight. */
const PRECISION = 22;
const HALF = 0x200000;
const PAIR = 0xff00ff;
/** The widest box whose sum fits in 16 bits. */
const WIDEST_BOX = 257;

/** How far a blur spreads along one axis. */
export function blurReach(size: number, quality: number): number {
  return size > 1 ? Math.ceil((size - 1) / 2) * quality : 0;
}

/** A box covers `radius` pixels on each side wholly, and a share of the next. */
export function boxOf(wanted: number): { radius: number; weight: number; edgeWeight: number } {
  const size = Math.min(wanted, WIDEST_BOX);
  const radius = ((size - 1) / 2) | 0;
  const weight = ((1 << PRECISION) / size) | 0;
  return { radius, weight, edgeWeight: (((size - 1) / 2 - radius) * weight) | 0 };
}

/** One channel of a pixel, from the sum that a box covers wholly and that of the two pixels beside it. */
export function weigh(sum: number, weight: number, edges: number, edgeWeight: number): number {
  return (Math.imul(sum, weight) + Math.imul(edges, edgeWeight) + HALF) >> PRECISION;
}

export function blurRaster(source: Raster, { blurX, blurY, quality }: Blur): Raster {
  const { width, height } = source;
  const result = { width, height, pixels: source.pixels.slice() };
  if (blurX > 1) blurLines(result.pixels, { count: height, length: width, lineStep: width, step: 1 }, blurX, quality);
  if (blurY > 1) blurLines(result.pixels, { count: width, length: height, lineStep: 1, step: width }, blurY, quality);
  return result;
}

/** The rows or the columns of a raster, by the distances between lines and between pixels in one. */
export interface Lines {
  count: number;
  length: number;
  lineStep: number;
  step: number;
}

/** Each line is blurred between transparent margins, which spares the inner loop all checks. */
function blurLines(pixels: Int32Array, { count, length, lineStep, step }: Lines, size: number, passes: number): void {
  const margin = boxOf(size).radius + 2;
  const buffers = [new Int32Array(length + 2 * margin), new Int32Array(length + 2 * margin)];
  const [first] = buffers;
  const last = buffers[passes % 2];
  for (let line = 0; line < count; line++) {
    const start = line * lineStep;
    let anything = 0;
    for (let at = 0; at < length; at++) anything |= first[margin + at] = pixels[start + at * step];
    if (anything === 0) continue;
    for (let pass = 0; pass < passes; pass++) blurLine(buffers[pass % 2], buffers[1 - (pass % 2)], margin, size);
    for (let at = 0; at < length; at++) pixels[start + at * step] = last[margin + at];
  }
}

/** A running sum of the pixels that the box covers wholly, plus a share of the next one on each side. */
function blurLine(line: Int32Array, result: Int32Array, margin: number, size: number): void {
  const { radius, weight, edgeWeight } = boxOf(size);
  // Each sum holds two channels, in 16 bits each.
  let redBlue = 0;
  let alphaGreen = 0;
  for (let index = margin; index <= margin + radius; index++) {
    redBlue = (redBlue + (line[index] & PAIR)) | 0;
    alphaGreen = (alphaGreen + ((line[index] >> 8) & PAIR)) | 0;
  }
  for (let index = margin, end = line.length - margin; index < end; index++) {
    const behind = line[index - radius - 1];
    const leaving = line[index - radius];
    const entering = line[index + radius + 1];
    result[index] =
      weighPair(redBlue, weight, (behind & PAIR) + (entering & PAIR), edgeWeight) |
      (weighPair(alphaGreen, weight, ((behind >> 8) & PAIR) + ((entering >> 8) & PAIR), edgeWeight) << 8);
    redBlue = (redBlue + (entering & PAIR) - (leaving & PAIR)) | 0;
    alphaGreen = (alphaGreen + ((entering >> 8) & PAIR) - ((leaving >> 8) & PAIR)) | 0;
  }
}

function weighPair(sums: number, weight: number, edges: number, edgeWeight: number): number {
  const high = weigh(sums >>> 16, weight, edges >>> 16, edgeWeight);
  const low = weigh(sums & 0xffff, weight, edges & 0xffff, edgeWeight);
  return (high << 16) | low;
}
