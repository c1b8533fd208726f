import { inflate } from "../../../core/formats/inflate.js";
import { createContext, withScratch } from "./canvas.js";

/** A built site's form of a SWF's JPEG with alpha: the JPEG, a zlib stream of the alphas, and the JPEG's length. */
export function isJpegWithAlpha(url: string): boolean {
  return url.endsWith(".jpga");
}

export async function decodeJpegWithAlpha(url: string): Promise<HTMLCanvasElement> {
  const bytes = new Uint8Array(await (await fetch(url)).arrayBuffer());
  const jpegLength = new DataView(bytes.buffer).getUint32(bytes.length - 4);
  const [colors, alphas] = await Promise.all([
    createImageBitmap(new Blob([bytes.subarray(0, jpegLength)]), { colorSpaceConversion: "none" }),
    inflate(bytes.subarray(jpegLength, -4)),
  ]);
  const image = withScratch(colors, true, (scratch) => {
    scratch.drawImage(colors, 0, 0);
    return scratch.getImageData(0, 0, colors.width, colors.height);
  });
  colors.close();
  applyAlphas(image.data, new Uint8Array(alphas));
  const context = createContext(image.width, image.height);
  context.putImageData(image, 0, 0);
  return context.canvas;
}

/** The JPEG's colours are multiplied by their alpha, and those of an ImageData are not. */
function applyAlphas(rgba: Uint8ClampedArray, alphas: Uint8Array): void {
  for (let pixel = 0, at = 0; pixel < alphas.length; pixel++, at += 4) {
    const alpha = (rgba[at + 3] = alphas[pixel]);
    if (alpha > 0 && alpha < 255) for (let channel = at; channel < at + 3; channel++) rgba[channel] *= 255 / alpha;
  }
}
