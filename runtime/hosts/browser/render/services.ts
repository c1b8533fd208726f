import { concat, identity, invert } from "../../../core/geometry/geometry.js";
import { globalMatrix } from "../../../core/display/transform.js";
import type { GraphicsService } from "../../../core/graphics/service.js";
import type { Host } from "../../../language/host.js";
import { readRaster, withScratch } from "./canvas.js";
import { imagePixels, loadImage } from "./image-files.js";
import { drawContent } from "./nodes.js";

export function browserGraphicsServices(): Partial<Host> {
  return { graphics: { rasterize, imagePixels, prepareImage: (image) => loadImage(image).settled } };
}

const rasterize: GraphicsService["rasterize"] = (node, matrix, tint, width, height) =>
  withScratch({ width, height }, true, (context) => {
    const stageMatrix = concat(matrix, invert(globalMatrix(node)) ?? identity());
    const options = { zoom: 1, hairline: 1, readable: true, masking: false, owner: node };
    drawContent({ context, width, height, stageMatrix, ...options, sources: new Map() }, node, matrix, tint);
    return readRaster(context, { width, height });
  });
