import { drawingOf, type ImageSource, type Paint } from "../geometry/drawing.js";
import { affineFrom, concat, identity, invert, transformPoint, type Affine, type Tint } from "../geometry/geometry.js";
import { drawingContains } from "../geometry/hit-drawing.js";
import { ImageNode } from "../display/image-node.js";
import type { DisplayNode } from "../display/node.js";
import { placementOf } from "../display/transform.js";
import { concatTints } from "../display/tint.js";
import type { ImageFile } from "../library/image-file.js";
import type { GradientFill } from "../library/model.js";
import { gradientRamp, parseColor, tintPixel } from "../pixels/color.js";
import { project, projectRaster } from "../pixels/project.js";
import { createRaster, nearestPixel, over, premultiply, toByte, type Raster } from "../pixels/raster.js";

interface Options {
  width: number;
  height: number;
  imagePixels(image: ImageFile): Raster | undefined;
}

type Sampler = (x: number, y: number) => number;

/** Draws shapes and bitmaps with no canvas, by testing the centre of each pixel. */
export function sampleNode(root: DisplayNode, rootMatrix: Affine, rootTint: Tint, options: Options): Raster {
  const target = createRaster(options.width, options.height);

  function visit(node: DisplayNode, matrix: Affine, tint: Tint): void {
    const image = node instanceof ImageNode ? pixelsOf(node.source, options) : undefined;
    if (image) projectRaster(target, image, matrix, false, (top, bottom) => over(tintPixel(top, tint), bottom));
    const pixelSize = 1 / Math.hypot(matrix.a, matrix.b);
    for (const path of node.drawing?.paths ?? []) {
      for (const part of [
        { ...path, stroke: undefined },
        { ...path, fill: undefined },
      ]) {
        const paint = part.fill ?? part.stroke?.fill;
        if (!paint) continue;
        const alone = drawingOf([part]);
        const sample = samplerOf(paint, options);
        project(target, alone.bounds, matrix, (pixel, x, y) =>
          drawingContains(alone, x, y, pixelSize) ? over(tintPixel(sample(x, y), tint), pixel) : pixel,
        );
      }
    }
    for (const child of node.children) {
      const shows = child.visible && !child.masked && child.clipDepth === undefined;
      if (shows) visit(child, concat(matrix, placementOf(child)), concatTints(tint, child.tint));
    }
  }

  visit(root, rootMatrix, rootTint);
  return target;
}

function pixelsOf(source: ImageSource, { imagePixels }: Options): Raster | undefined {
  return "url" in source ? imagePixels(source) : (source as Raster);
}

function samplerOf(paint: Paint, options: Options): Sampler {
  if (typeof paint === "string") {
    const pixel = premultiply(parseColor(paint));
    return () => pixel;
  }
  const inverse = invert(affineFrom(paint.matrix)) ?? identity();
  const sample =
    paint.type === "bitmap" ? imageSampler(pixelsOf(paint.source, options), paint.repeat) : gradientSampler(paint);
  return (x, y) => {
    const inside = transformPoint(inverse, x, y);
    return sample(inside.x, inside.y);
  };
}

function imageSampler(image: Raster | undefined, repeat: boolean): Sampler {
  if (!image?.width) return () => 0;
  const place = (at: number, size: number): number => Math.floor(repeat ? modulo(at, size) : at);
  return (x, y) => nearestPixel(image, place(x, image.width), place(y, image.height));
}

function gradientSampler({ type, stops, spread }: GradientFill): Sampler {
  const ramp = gradientRamp(
    stops.map(({ color }) => parseColor(color)),
    stops.map(({ offset }) => offset * 255),
  );
  return (x, y) => {
    const along = type === "linear" ? (x + 1) / 2 : Math.hypot(x, y);
    const offset =
      spread === "repeat" ? modulo(along, 1) : spread === "reflect" ? 1 - Math.abs(modulo(along, 2) - 1) : along;
    return ramp[toByte(offset * 256)];
  };
}

function modulo(value: number, period: number): number {
  return value - Math.floor(value / period) * period;
}
