import { createRaster, premultiply, unmultiply, type Raster } from "./raster.js";

/** From red, green, blue and alpha bytes that are not premultiplied, as canvases and decoders give them. */
export function rasterFromRgba(bytes: Uint8Array | Uint8ClampedArray, width: number, height: number): Raster {
  const raster = createRaster(width, height);
  const { pixels } = raster;
  for (let index = 0, at = 0; index < pixels.length; index++, at += 4) {
    const alpha = bytes[at + 3];
    if (alpha !== 0)
      pixels[index] = premultiply((alpha << 24) | (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2]);
  }
  return raster;
}

/** The result is a view of `buffer`, which must be large enough. */
export function rasterToRgba(
  { pixels }: Raster,
  buffer = new ArrayBuffer(pixels.byteLength),
): Uint8ClampedArray<ArrayBuffer> {
  const swapped = new Int32Array(buffer);
  for (let index = 0; index < pixels.length; index++) {
    const color = unmultiply(pixels[index]);
    // Every platform with a canvas stores the lowest byte first.
    swapped[index] = (color & 0xff00ff00) | ((color >> 16) & 0xff) | ((color & 0xff) << 16);
  }
  return new Uint8ClampedArray(buffer, 0, pixels.byteLength);
}
