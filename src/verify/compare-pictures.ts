import type { Area } from "../../runtime/core/pixels/raster.js";
import type { Picture } from "./picture.js";

export interface Mismatch {
  pixels: number;
  /** Holds all of them. */
  area: Area;
  /** The original, faded, with the differing pixels in red. */
  picture: Picture;
}

/** Of a colour channel, out of 255. */
const colorTolerance = 24;
/** Of a channel's mean over the pixel and its neighbours. */
const meanTolerance = 16;
/** Fewer differing pixels than this, each next to another, are noise. Where two edges meet, faint ones come in rows. */
const smallestPatch = { stark: 4, faint: 24 };
const starkContrast = 80;
/** One pixel, blurred over two, beside the edge of a glyph. */
const widestCaret = 3;

/**
 * A pixel differs if neither picture has its colour in or between the pixels around that place in the other, so that
 * no shifted edge explains it, and if the neighbourhoods differ in their mean, so that no sharper line does.
 */
function differsAt(a: Picture, b: Picture, x: number, y: number): boolean {
  const { width, height } = a;
  for (let channel = 0; channel < 3; channel++) {
    const at = (y * width + x) * 4 + channel;
    if (Math.abs(a.data[at] - b.data[at]) <= colorTolerance) continue;
    let [minA, maxA, minB, maxB, excess, count] = [255, 0, 255, 0, 0, 0];
    for (let row = Math.max(y - 1, 0); row <= Math.min(y + 1, height - 1); row++) {
      for (let column = Math.max(x - 1, 0); column <= Math.min(x + 1, width - 1); column++) {
        const near = (row * width + column) * 4 + channel;
        const inA = a.data[near];
        const inB = b.data[near];
        minA = Math.min(minA, inA);
        maxA = Math.max(maxA, inA);
        minB = Math.min(minB, inB);
        maxB = Math.max(maxB, inB);
        excess += inA - inB;
        count++;
      }
    }
    const beyond = Math.max(minB - a.data[at], a.data[at] - maxB, minA - b.data[at], b.data[at] - maxA);
    if (beyond > colorTolerance && Math.abs(excess) > meanTolerance * count) return true;
  }
  return false;
}

/** Takes a pixel out of the set, with all that touch it. */
function takePatch(pixels: Set<number>, first: number, width: number): number[] {
  const patch = [first];
  pixels.delete(first);
  for (const pixel of patch) {
    for (const row of [pixel - width, pixel, pixel + width]) {
      for (const near of [row - 1, row, row + 1]) if (pixels.delete(near)) patch.push(near);
    }
  }
  return patch;
}

function areaOf(pixels: number[], width: number): Area {
  let [left, right, top, bottom] = [Infinity, 0, Infinity, 0];
  for (const pixel of pixels) {
    const [x, y] = [pixel % width, Math.floor(pixel / width)];
    [left, right, top, bottom] = [Math.min(left, x), Math.max(right, x), Math.min(top, y), Math.max(bottom, y)];
  }
  return { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
}

function isNoticeable(patch: number[], a: Picture, b: Picture): boolean {
  const isStark = (pixel: number): boolean =>
    [0, 1, 2].some((channel) => Math.abs(a.data[pixel * 4 + channel] - b.data[pixel * 4 + channel]) >= starkContrast);
  return patch.length >= smallestPatch.faint || patch.filter(isStark).length >= smallestPatch.stark;
}

/** Each player blinks the caret in its own time. It is not clipped, so it can stick out of its field. */
function isCaret({ x, y, width, height }: Area, field: Area | undefined): boolean {
  if (!field || width > widestCaret) return false;
  return (
    x >= field.x && x <= field.x + field.width + widestCaret && y + height >= field.y && y <= field.y + field.height
  );
}

export function marked(original: Picture, pixels: number[]): Picture {
  const data = new Uint8Array(original.data.length).fill(255);
  for (let at = 0; at < data.length; at += 4) {
    data[at] = data[at + 1] = data[at + 2] = 192 + (original.data[at + 1] >> 2);
  }
  for (const pixel of pixels) data.set([255, 0, 0], pixel * 4);
  return { ...original, data };
}

/** Undefined where the pictures show the same but for anti-aliasing, and for the caret in the field that is being edited. */
export function comparePictures(original: Picture, port: Picture, editedField?: Area): Mismatch | undefined {
  const { width, height, data } = original;
  const suspects = new Set<number>();
  for (let pixel = 0, at = 0; pixel < width * height; pixel++, at += 4) {
    const isSame =
      data[at] === port.data[at] && data[at + 1] === port.data[at + 1] && data[at + 2] === port.data[at + 2];
    if (!isSame && differsAt(original, port, pixel % width, Math.floor(pixel / width))) suspects.add(pixel);
  }
  const patches: number[][] = [];
  for (const pixel of suspects) patches.push(takePatch(suspects, pixel, width));
  const pixels = patches
    .filter((patch) => isNoticeable(patch, original, port) && !isCaret(areaOf(patch, width), editedField))
    .flat();
  if (pixels.length === 0) return undefined;
  return { pixels: pixels.length, area: areaOf(pixels, width), picture: marked(original, pixels) };
}
