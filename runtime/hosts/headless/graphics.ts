import { sampledGraphics, type GraphicsService } from "../../core/graphics/service.js";
import type { ImageFile } from "../../core/library/image-file.js";
import type { Raster } from "../../core/pixels/raster.js";
import { rasterFromRgba } from "../../core/pixels/rgba.js";

export interface HeadlessGraphicsOptions {
  /** Gives an image as red, green, blue and alpha bytes. Without it, images are transparent to BitmapData. */
  decodeImage?(image: ImageFile): { width: number; height: number; data: Uint8Array | Uint8ClampedArray } | undefined;
}

export function headlessGraphics({ decodeImage }: HeadlessGraphicsOptions): GraphicsService {
  const decoded = new WeakMap<ImageFile, Raster | undefined>();
  return sampledGraphics((image) => {
    if (!decoded.has(image)) {
      const rgba = decodeImage?.(image);
      decoded.set(image, rgba && rasterFromRgba(rgba.data, rgba.width, rgba.height));
    }
    return decoded.get(image);
  });
}
