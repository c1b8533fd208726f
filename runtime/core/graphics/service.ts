import type { Affine, Tint } from "../geometry/geometry.js";
import type { DisplayNode } from "../display/node.js";
import { hostService } from "../../language/host.js";
import type { ImageFile } from "../library/image-file.js";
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

/** Draws without a canvas. */
export function sampledGraphics(imagePixels: GraphicsService["imagePixels"] = () => undefined): GraphicsService {
  return {
    imagePixels,
    rasterize: (node, matrix, tint, width, height) => sampleNode(node, matrix, tint, { width, height, imagePixels }),
    prepareImage: () => Promise.resolve(),
  };
}

export function graphics(): GraphicsService {
  return hostService("graphics", sampledGraphics);
}
