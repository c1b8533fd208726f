import { createRaster, type Raster } from "../pixels/raster.js";

/** Flash's blur: `quality` passes of a box that is `blurX` by `blurY` pixels, fractions included. */
export interface Blur {
  blurX: number;
  blurY: number;
  quality: number;
}

/** How far a blur spreads along one axis. */
export function blurReach(size: number, quality: number): number {
  return size > 1 ? Math.ceil((size - 1) / 2) * quality : 0;
}

export function blurRaster({ width, height, pixels }: Raster, blur: Blur): Raster {
  const result = createRaster(width, height);
  for (let shift = 0; shift < 32; shift += 8) {
    const plane = blurChannel({ width, height, pixels }, shift, blur);
    for (let index = 0; index < plane.length; index++) result.pixels[index] |= plane[index] << shift;
  }
  return result;
}

/** One channel, blurred, as a byte a pixel. */
export function blurChannel(
  { width, height, pixels }: Raster,
  shift: number,
  { blurX, blurY, quality }: Blur,
): Uint8Array {
  const plane = new Uint8Array(pixels.length);
  for (let index = 0; index < plane.length; index++) plane[index] = pixels[index] >>> shift;
  return blurRowsIntoColumns(blurRowsIntoColumns(plane, width, height, blurX, quality), height, width, blurY, quality);
}

/** Turning the result lets the same loop, which reads memory in order, do both directions. */
function blurRowsIntoColumns(
  plane: Uint8Array,
  width: number,
  height: number,
  size: number,
  passes: number,
): Uint8Array {
  const turned = new Uint8Array(plane.length);
  const margin = Math.ceil(size / 2) + 1;
  let line = new Uint8Array(width + 2 * margin);
  let spare = new Uint8Array(line.length);
  for (let y = 0; y < height; y++) {
    line.set(plane.subarray(y * width, (y + 1) * width), margin);
    for (let pass = 0; size > 1 && pass < passes; pass++) {
      blurLine(line, spare, margin, size);
      [line, spare] = [spare, line];
    }
    for (let x = 0; x < width; x++) turned[x * height + y] = line[margin + x];
  }
  return turned;
}

/** A running sum of the pixels that the box covers wholly, plus a share of the next one on each side. */
function blurLine(line: Uint8Array, result: Uint8Array, margin: number, size: number): void {
  const radius = Math.floor((size - 1) / 2);
  const weight = Math.floor(0x400000 / size);
  const edgeWeight = Math.floor(((size - 1) / 2 - radius) * weight);
  let sum = 0;
  for (let index = margin; index <= margin + radius; index++) sum += line[index];
  for (let index = margin, end = line.length - margin; index < end; index++) {
    const entering = line[index + radius + 1];
    result[index] = (sum * weight + (line[index - radius - 1] + entering) * edgeWeight + 0x200000) >> 22;
    sum += entering - line[index - radius];
  }
}
