/** Writes PNG files no larger than a SWF's lossless bitmaps. That takes palettes and filters, which fast-png's encoder leaves to its caller or lacks. */
import { crc32, deflateSync } from "node:zlib";

export interface Pixels {
  width: number;
  height: number;
  /** Red, green, blue and alpha. */
  data: Uint8ClampedArray;
}

const SIGNATURE = Buffer.from("\x89PNG\r\n\x1a\n", "latin1");
const ColorType = { rgb: 2, palette: 3, rgba: 6 };
const Filter = { none: 0, paeth: 4 };
const MOST_PALETTE_COLORS = 256;
export const END_CHUNK_LENGTH = 12;

/** In the most compact form that holds these pixels exactly. */
export function smallPng(image: Pixels): Uint8Array {
  const indexed = withPalette(image);
  if (indexed)
    return pngFile(image, ColorType.palette, deflate(rowsOf(indexed.indices, image.height)), ...indexed.chunks);

  const isOpaque = image.data.every((value, at) => at % 4 < 3 || value === 255);
  const samples = isOpaque ? image.data.filter((_, at) => at % 4 < 3) : image.data;
  // Filtering shrinks photographs and gradients, and swells drawings.
  const forms = [rowsOf(samples, image.height), paethRows(samples, image.height, isOpaque ? 3 : 4)];
  const [plain, filtered] = forms.map((rows) => deflateSync(rows, { level: 1 }).length);
  return pngFile(image, isOpaque ? ColorType.rgb : ColorType.rgba, deflate(forms[filtered < plain ? 1 : 0]));
}

/** For an image that a site will not deliver. */
export function quickPng(image: Pixels): Uint8Array {
  return pngFile(image, ColorType.rgba, deflateSync(rowsOf(image.data, image.height), { level: 3 }));
}

/** Level 9 takes several times as long for the last hundredth. */
const deflate = (rows: Uint8Array): Buffer => deflateSync(rows, { level: 7 });

function withPalette({ data }: Pixels): { indices: Uint8Array; chunks: Buffer[] } | undefined {
  const colors = new Uint32Array(data.buffer, data.byteOffset, data.length / 4);
  const indices = new Uint8Array(colors.length);
  const palette = new Map<number, number>();
  for (let at = 0; at < colors.length; at++) {
    let index = at > 0 && colors[at] === colors[at - 1] ? indices[at - 1] : palette.get(colors[at]);
    if (index === undefined) palette.set(colors[at], (index = palette.size));
    if (index === MOST_PALETTE_COLORS) return undefined;
    indices[at] = index;
  }
  const entries = new Uint8Array(Uint32Array.from(palette.keys()).buffer);
  const [rgb, alphas] = [entries.filter((_, at) => at % 4 < 3), entries.filter((_, at) => at % 4 === 3)];
  // Colours beyond the list of alphas are opaque.
  const listed = alphas.subarray(0, alphas.findLastIndex((alpha) => alpha < 255) + 1);
  return { indices, chunks: [pngChunk("PLTE", rgb), ...(listed.length > 0 ? [pngChunk("tRNS", listed)] : [])] };
}

/** Each row begins with the number of its filter. */
function rowsOf(samples: Uint8Array | Uint8ClampedArray, height: number, filter = Filter.none): Uint8Array {
  const length = samples.length / height;
  const rows = new Uint8Array(samples.length + height).fill(filter);
  for (let y = 0; y < height; y++) rows.set(samples.subarray(y * length, (y + 1) * length), y * (length + 1) + 1);
  return rows;
}

/** Each sample less the one of three neighbours that is nearest to the plane through them. */
function paethRows(samples: Uint8ClampedArray, height: number, pixelBytes: number): Uint8Array {
  const length = samples.length / height;
  const differences = new Uint8Array(samples.length);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < length; x++, at++) {
      const left = x < pixelBytes ? 0 : samples[at - pixelBytes];
      const above = y === 0 ? 0 : samples[at - length];
      const corner = x < pixelBytes || y === 0 ? 0 : samples[at - length - pixelBytes];
      const toLeft = Math.abs(above - corner);
      const toAbove = Math.abs(left - corner);
      const toCorner = Math.abs(left + above - 2 * corner);
      differences[at] =
        samples[at] - (toLeft <= toAbove && toLeft <= toCorner ? left : toAbove <= toCorner ? above : corner);
    }
  }
  return rowsOf(differences, height, Filter.paeth);
}

function pngFile({ width, height }: Pixels, colorType: number, rows: Uint8Array, ...palette: Buffer[]): Buffer {
  const header = pngChunk("IHDR", uint32BE(width), uint32BE(height), Buffer.of(8, colorType, 0, 0, 0));
  return Buffer.concat([SIGNATURE, header, ...palette, pngChunk("IDAT", rows), pngChunk("IEND")]);
}

export function pngChunk(type: string, ...parts: Uint8Array[]): Buffer {
  const chunk = Buffer.concat([Buffer.from(type), ...parts]);
  return Buffer.concat([uint32BE(chunk.length - type.length), chunk, uint32BE(crc32(chunk))]);
}

export function uint32BE(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}
