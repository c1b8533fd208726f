import type { ImageFile } from "../../../core/library/image-file.js";
import type { Raster } from "../../../core/pixels/raster.js";
import { hostConsole } from "../../../language/host.js";
import { readRaster, withScratch } from "./canvas.js";
import { decodeJpegWithAlpha, isJpegWithAlpha } from "./jpeg-alpha.js";

export type Picture = HTMLImageElement | HTMLCanvasElement;

export interface LoadingImage {
  /** Set once it can be drawn. */
  element?: Picture;
  revision: number;
  /** Never rejects. */
  readonly settled: Promise<void>;
}

const byBytes = /* @__PURE__ */ new WeakMap<Uint8Array, LoadingImage>();
const byUrl = /* @__PURE__ */ new Map<string, LoadingImage>();

/** Starts to load an image, once. */
export function loadImage(file: Pick<ImageFile, "url" | "bytes">): LoadingImage {
  const { url, bytes } = file;
  const known = bytes ? byBytes.get(bytes) : byUrl.get(url);
  if (known) return known;
  const image: LoadingImage = {
    revision: 0,
    settled: decode(file).then(
      (element) => void Object.assign(image, { element, revision: 1 }),
      () => hostConsole().reportError(new Error(`The image ${url} is missing, or the browser cannot decode it.`)),
    ),
  };
  if (bytes) byBytes.set(bytes, image);
  else byUrl.set(url, image);
  return image;
}

async function decode({ url, bytes }: Pick<ImageFile, "url" | "bytes">): Promise<Picture> {
  if (!bytes && isJpegWithAlpha(url)) return decodeJpegWithAlpha(url);
  const element = new Image();
  // An image without it would forbid reading every canvas that it touches.
  element.crossOrigin = "anonymous";
  // Browsers recognise every format by its bytes, but for SVG.
  const type = /\.svg($|[?#])/i.test(url) ? "image/svg+xml" : "";
  const objectUrl = bytes && URL.createObjectURL(new Blob([bytes as BlobPart], { type }));
  try {
    await new Promise((onload, onerror) => Object.assign(element, { onload, onerror, src: objectUrl ?? url }));
    return element;
  } finally {
    if (objectUrl) URL.revokeObjectURL(objectUrl);
  }
}

/** At the size that the movie gives it. Undefined until it has loaded. */
export function imagePixels(file: ImageFile): Raster | undefined {
  const { element } = loadImage(file);
  const [width, height] = [Math.ceil(file.width), Math.ceil(file.height)];
  if (!element || !width || !height) return undefined;
  return withScratch({ width, height }, true, (context) => {
    context.drawImage(element, 0, 0, width, height);
    return readRaster(context, { width, height });
  });
}
