/** JPEG, PNG and GIF data is kept as it is; SWF's own formats become PNG. */
import jpeg from "jpeg-js";
import { constants, inflateSync } from "node:zlib";
import type { ImageCharacter } from "../../../runtime/core/library/model.js";
import type { MediaCharacter } from "../catalog.js";
import { Unusable } from "../errors.js";
import type { Budget } from "../limits.js";
import type { MovieStream } from "../swf/stream.js";
import { mendJpeg } from "./jpeg.js";
import { withOriginalJpeg } from "./originals.js";
import { quickPng, smallPng } from "./png.js";

type Image = MediaCharacter<ImageCharacter>;
type Pixel = [red: number, green: number, blue: number, alpha: number];

const Lossless = { palette: 3, rgb15: 4, rgb32: 5 };

/** DefineBits, which shares its `tables` with other images, and DefineBitsJPEG2. */
export function readEncodedImage(stream: MovieStream, tables: Uint8Array[] = []): Image {
  stream.skip(2); // The id.
  return identify(stream.tailBytes(), tables);
}

/** DefineBitsJPEG3 and DefineBitsJPEG4. */
export function readJpegWithAlpha(stream: MovieStream, version: 3 | 4, budget: Budget): Image {
  stream.skip(2); // The id.
  const length = stream.readUint32LE();
  if (version === 4) stream.skip(2); // A hint for deblocking.
  const image = identify(stream.takeBytes(length), []);
  if (image.extension !== "jpg" || stream.available() <= 0) return image;

  const { width, height } = image.character;
  budget.spend("pixels", width * height);
  const alphas = inflate(stream.tailBytes(), width * height);
  if (alphas.every((alpha) => alpha === 255)) return image;
  const { data } = jpeg.decode(image.contents, { useTArray: true });
  const pixelAt = (x: number, y: number): Pixel => {
    const at = y * width + x;
    return [data[4 * at], data[4 * at + 1], data[4 * at + 2], alphas[at]];
  };
  const png = toPng(width, height, pixelAt, quickPng);
  return { ...png, contents: withOriginalJpeg(png.contents, image.contents, alphas) };
}

/** DefineBitsLossless and, with alpha, DefineBitsLossless2. */
export function readLossless(stream: MovieStream, hasAlpha: boolean, budget: Budget): Image {
  stream.skip(2); // The id.
  const [format, width, height] = [stream.readUint8(), stream.readUint16LE(), stream.readUint16LE()];
  budget.spend("pixels", width * height);
  const paddedRow = (pixelBytes: number): number => Math.ceil((width * pixelBytes) / 4) * 4;

  if (format === Lossless.palette) {
    const colorBytes = hasAlpha ? 4 : 3;
    const paletteBytes = (stream.readUint8() + 1) * colorBytes;
    const row = paddedRow(1);
    const data = inflate(stream.tailBytes(), paletteBytes + row * height);
    return toPng(width, height, (x, y) => {
      const at = data[paletteBytes + y * row + x] * colorBytes;
      if (at >= paletteBytes) return [0, 0, 0, hasAlpha ? 0 : 255];
      return [data[at], data[at + 1], data[at + 2], hasAlpha ? data[at + 3] : 255];
    });
  }
  if (format === Lossless.rgb15) {
    const row = paddedRow(2);
    const data = inflate(stream.tailBytes(), row * height);
    const channel = (bits: number): number => Math.round(((bits & 31) * 255) / 31);
    return toPng(width, height, (x, y) => {
      const bits = data.readUInt16BE(y * row + 2 * x);
      return [channel(bits >> 10), channel(bits >> 5), channel(bits), 255];
    });
  }
  if (format !== Lossless.rgb32) throw new Unusable(`its pixel format ${format} is unknown`);
  const data = inflate(stream.tailBytes(), 4 * width * height);
  return toPng(width, height, (x, y) => {
    const at = 4 * (y * width + x);
    return [data[at + 1], data[at + 2], data[at + 3], hasAlpha ? data[at] : 255];
  });
}

function identify(bytes: Uint8Array, tables: Uint8Array[]): Image {
  const data = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const start = data.toString("latin1", 0, 4);
  if (start === "\x89PNG") return toImage("png", data, data.readUInt32BE(16), data.readUInt32BE(20));
  if (start === "GIF8") return toImage("gif", data, data.readUInt16LE(6), data.readUInt16LE(8));
  const { contents, width, height } = mendJpeg([...tables, data]);
  return toImage("jpg", contents, width, height);
}

function inflate(compressed: Uint8Array, length: number): Buffer {
  // Some tools pad rows that need no padding; nothing honest is twice the size.
  const data = inflateSync(compressed, { maxOutputLength: 2 * length + 64, finishFlush: constants.Z_SYNC_FLUSH });
  if (data.length < length) throw new Unusable("its pixels are cut short");
  return data.subarray(0, length);
}

/** A movie's colours are multiplied by their alpha, and a PNG's are not. */
function toPng(width: number, height: number, pixelAt: (x: number, y: number) => Pixel, encode = smallPng): Image {
  if (width * height === 0) throw new Unusable("it has no pixels");
  const data = new Uint8ClampedArray(4 * width * height);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const [red, green, blue, alpha] = pixelAt(x, y);
      const scale = alpha === 0 ? 0 : 255 / alpha;
      data[at++] = red * scale;
      data[at++] = green * scale;
      data[at++] = blue * scale;
      data[at++] = alpha;
    }
  }
  return toImage("png", encode({ width, height, data }), width, height);
}

function toImage(extension: string, contents: Uint8Array, width: number, height: number): Image {
  return { character: { type: "image", width, height }, extension, contents };
}
