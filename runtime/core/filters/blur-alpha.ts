import type { Raster } from "../pixels/raster.js";
import { boxOf, weigh, type Blur } from "./blur.js";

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
  for (const [box, pass] of [
    [blurX, blurRows],
    [blurY, blurColumns],
  ] as const) {
    for (let count = box > 1 ? quality : 0; count > 0; count--) {
      pass({ values, origin, stride }, spare, width, height, box);
      [values, spare] = [spare, values];
    }
  }
  return { values, origin, stride };
}

function blurRows(
  { values, origin, stride }: Plane,
  result: Uint8Array,
  width: number,
  height: number,
  box: number,
): void {
  const { radius, weight, edgeWeight } = boxOf(box);
  for (let y = 0; y < height; y++) {
    const start = origin + y * stride;
    let sum = 0;
    let behind = 0;
    for (let at = start; at <= start + radius; at++) sum += values[at];
    for (let at = start, end = start + width; at < end; at++) {
      const entering = values[at + radius + 1];
      result[at] = weigh(sum, weight, behind + entering, edgeWeight);
      behind = values[at - radius];
      sum = (sum + entering - behind) | 0;
    }
  }
}

/** All columns at once, since memory lies in rows. */
function blurColumns(
  { values, origin, stride }: Plane,
  result: Uint8Array,
  width: number,
  height: number,
  box: number,
): void {
  const { radius, weight, edgeWeight } = boxOf(box);
  const reach = (radius + 1) * stride;
  const sums = new Int32Array(width);
  for (let y = 0; y <= radius; y++) for (let x = 0; x < width; x++) sums[x] += values[origin + y * stride + x];
  for (let y = 0; y < height; y++) {
    for (let x = 0, at = origin + y * stride; x < width; x++, at++) {
      const entering = values[at + reach];
      result[at] = weigh(sums[x], weight, values[at - reach] + entering, edgeWeight);
      sums[x] += entering - values[at - reach + stride];
    }
  }
}
