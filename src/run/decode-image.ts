import { convertIndexedToRgb, decode as decodePng, hasPngSignature } from "fast-png";
import jpeg from "jpeg-js";

interface Pixels {
  width: number;
  height: number;
  /** Red, green, blue and alpha. */
  data: Uint8Array;
}

function pngPixels(bytes: Uint8Array): Pixels | undefined {
  const png = decodePng(bytes);
  const { width, height, palette, depth } = png;
  if (!palette && depth < 8) return undefined;
  const samples = palette ? convertIndexedToRgb(png) : png.data;
  const channels = samples.length / (width * height);
  const sourceChannels = channels < 3 ? [0, 0, 0, 1] : [0, 1, 2, 3];
  const data = new Uint8Array(width * height * 4).map((_, index) => {
    const channel = sourceChannels[index % 4];
    return channel < channels ? samples[(index >> 2) * channels + channel] >> (depth === 16 ? 8 : 0) : 255;
  });
  return { width, height, data };
}

/** Undefined for a damaged file, and for anything but JPEG and PNG. */
export function decodeImage(bytes: Uint8Array): Pixels | undefined {
  try {
    return hasPngSignature(bytes) ? pngPixels(bytes) : jpeg.decode(bytes, { useTArray: true });
  } catch {
    return undefined;
  }
}
