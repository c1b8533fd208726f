import type { Raster } from "../pixels/raster.js";
import { boxOf, weigh, type Blur, type Lines } from "./blur.js";

/** One channel of an image, between transparent margins that spare the inner loops all checks. */
export interface Plane {
  values: Uint8Array;
  /** The index of the image's first pixel, and the distance between its rows. */
  origin: number;
  stride: number;
}

let memory = /* @__PURE__ */ new Uint8Array(0);

/**
 * The alpha channel of what `blurRaster` gives, at a fraction of its cost. It is valid until the next call, and can be
 * read up to `beyondX` and `beyondY` pixels outside the image.
 */
export function blurAlpha({ width, height, pixels }: Raster, blur: Blur, beyondX: number, beyondY: number): Plane {
  const { blurX, blurY, quality } = blur;
  const marginX = Math.max(boxOf(blurX).radius + 1, beyondX);
  const marginY = Math.max(boxOf(blurY).radius + 1, beyondY);
  const stride = width + 2 * marginX;
  const size = stride * (height + 2 * marginY);
  const origin = marginY * stride + marginX;
  if (memory.length < 2 * size) memory = new Uint8Array(2 * size);
  else memory.fill(0, 0, 2 * size);
  let [values, spare] = [memory.subarray(0, size), memory.subarray(size, 2 * size)];

  for (let y = 0, from = 0; y < height; y++) {
    for (let at = origin + y * stride, end = at + width; at < end; at++) values[at] = pixels[from++] >>> 24;
  }
  for (const [box, lines] of [
    [blurX, { count: height, length: width, lineStep: stride, step: 1 }],
    [blurY, { count: width, length: height, lineStep: 1, step: stride }],
  ] as const) {
    for (let count = box > 1 ? quality : 0; count > 0; count--) {
      blurOnce(values, spare, origin, lines, box);
      [values, spare] = [spare, values];
    }
  }
  return { values, origin, stride };
}

function blurOnce(values: Uint8Array, result: Uint8Array, origin: number, lines: Lines, box: number): void {
  const { count, length, lineStep, step } = lines;
  const { radius, weight, edgeWeight } = boxOf(box);
  const reach = radius * step;
  for (let line = 0; line < count; line++) {
    const start = origin + line * lineStep;
    let sum = 0;
    let behind = 0;
    for (let at = start; at <= start + reach; at += step) sum += values[at];
    for (let at = start, end = start + length * step; at < end; at += step) {
      const entering = values[at + reach + step];
      result[at] = weigh(sum, weight, behind + entering, edgeWeight);
      behind = values[at - reach];
      sum = (sum + entering - behind) | 0;
    }
  }
}
