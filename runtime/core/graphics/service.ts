import type { Affine, Tint } from "../geometry/geometry.js";
import type { DisplayNode } from "../display/node.js";
import { hostService } from "../../language/host.js";
import type { ImageFile } from "../library/image-file.js";
import { rasterFromRgba } from "../pixels/rgba.js";
import type { Raster } from "../pixels/raster.js";
import { sampleNode } from "./sample-node.js";

export interface GraphicsService {
  /** The content of a node, which `matrix` places on a transparent raster of the given size. */
  rasterize(node: DisplayNode, matrix: Affine, tint: Tint, width: number, height: number): Raster;
  /** Undefined where the host cannot decode the image. */
  imagePixels(image: ImageFile): Raster | undefined;
  /** Resolves once the image can be drawn, or has failed. */
  prepareImage(image: ImageFile): Promise<void>;
}

declare module "../../language/host.js" {
  interface Host {
    graphics: GraphicsService;
  }
}

export interface HeadlessGraphicsOptions {
  /** Gives an image as red, green, blue and alpha bytes. Without it, images are transparent to BitmapData. */
  decodeImage?(image: ImageFile): { width: number; height: number; data: Uint8Array | Uint8ClampedArray } | undefined;
}

export function headlessGraphics({ decodeImage }: HeadlessGraphicsOptions = {}): GraphicsService {
  const decoded = new WeakMap<ImageFile, Raster | undefined>();

  function imagePixels(image: ImageFile): Raster | undefined {
    if (!decoded.has(image)) {
      const rgba = decodeImage?.(image);
      decoded.set(image, rgba && rasterFromRgba(rgba.data, rgba.width, rgba.height));
    }
    return decoded.get(image);
  }

  return {
    imagePixels,
    rasterize: (node, matrix, tint, width, height) => sampleNode(node, matrix, tint, { width, height, imagePixels }),
    prepareImage: () => Promise.resolve(),
  };
}

export function graphics(): GraphicsService {
  return hostService("graphics", headlessGraphics);
}
