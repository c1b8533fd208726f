import type { ImageSource } from "../../../core/geometry/drawing.js";
import { NO_TINT, type Affine, type Tint } from "../../../core/geometry/geometry.js";
import type { ImageNode } from "../../../core/display/image-node.js";
import { tintRaster } from "../../../core/pixels/color.js";
import type { Surface } from "../../../core/pixels/surface.js";
import { stage } from "../../../core/display/stage-state.js";
import { settings } from "../../../core/settings.js";
import { setTransform, writeRaster, type Context } from "./canvas.js";
import { opacityOf, sameTint, withoutOpacity } from "./colors.js";
import { imagePixels, loadImage, type Picture } from "./image-files.js";
import { noteSource, type Pass } from "./pass.js";
import { refinements } from "./refinements.js";

interface Copy {
  context: Context;
  tint: Tint;
  revision: number;
}

/** Instances of one image often differ in colour, so a few copies are kept, the last used first. */
const MOST_COPIES = 8;

const copiesBySource = /* @__PURE__ */ new WeakMap<ImageSource, Copy[]>();

/** An image or a BitmapData in a form that a canvas draws. Undefined while there is nothing to draw. */
export function pictureOf(pass: Pass, source: ImageSource, tint: Tint): Picture | undefined {
  const file = "url" in source ? source : undefined;
  const image = file && loadImage(file);
  const origin = image ?? (source as Surface);
  noteSource(pass, origin);
  if (image && (tint === NO_TINT || !image.element)) return image.element;
  if (!source.width || !source.height) return undefined;

  let copies = copiesBySource.get(source);
  if (!copies) copiesBySource.set(source, (copies = []));
  const index = copies.findIndex((copy) => sameTint(copy.tint, tint));
  let copy: Copy | undefined = copies.splice(index < 0 ? MOST_COPIES - 1 : index, 1)[0];
  if (index < 0 || copy.revision !== origin.revision) {
    const raster = file ? imagePixels(file)! : (source as Surface);
    const context = writeRaster(tint === NO_TINT ? raster : tintRaster(raster, tint), copy?.context);
    copy = { context, tint, revision: origin.revision };
  }
  copies.unshift(copy);
  return copy.context.canvas;
}

/** Flash leaves enlarged pixels square unless it is asked to smooth them. */
export function setSmoothing(context: Context, smooth: boolean, { a, b, c, d }: Affine): void {
  if (!refinements.smoothingByQuality) return void (context.imageSmoothingEnabled = smooth && settings.swfVersion >= 8);
  const { quality } = stage;
  const shrunk = Math.abs(a * d - b * c) < 1;
  context.imageSmoothingEnabled = quality === "BEST" || (quality !== "LOW" && (smooth || shrunk));
  context.imageSmoothingQuality = shrunk ? "medium" : "low";
}

export function drawImageNode(
  pass: Pass,
  { source, smooth, pixelSnapping }: ImageNode,
  matrix: Affine,
  tint: Tint,
): void {
  const { context } = pass;
  const upright = matrix.b === 0 && matrix.c === 0;
  const unscaled = Math.abs(matrix.a / pass.zoom - 1) < 0.001 && Math.abs(matrix.d / pass.zoom - 1) < 0.001;
  const snaps = pixelSnapping === "always" || (pixelSnapping === "auto" && upright && unscaled);
  setTransform(context, snaps ? { ...matrix, tx: Math.round(matrix.tx), ty: Math.round(matrix.ty) } : matrix);
  if (pass.masking) {
    context.fillStyle = "#000";
    return context.fillRect(0, 0, source.width, source.height);
  }
  const picture = pictureOf(pass, source, withoutOpacity(tint));
  if (!picture) return;
  setSmoothing(context, smooth, matrix);
  context.globalAlpha = opacityOf(tint);
  context.drawImage(picture, 0, 0, source.width, source.height);
  context.globalAlpha = 1;
}
