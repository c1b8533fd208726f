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

export function rasterToRgba({ pixels }: Raster): Uint8ClampedArray<ArrayBuffer> {
  const view = new DataView(new ArrayBuffer(pixels.byteLength));
  for (let index = 0; index < pixels.length; index++) {
    const color = unmultiply(pixels[index]);
    view.setInt32(index * 4, (color << 8) | (color >>> 24));
  }
  return new Uint8ClampedArray(view.buffer);
}
