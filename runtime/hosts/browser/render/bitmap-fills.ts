import type { ImagePaint } from "../../../core/geometry/drawing.js";
import { affineFrom, concat, identity, invert, type Affine, type Tint } from "../../../core/geometry/geometry.js";
import { transformBounds } from "../../../core/pixels/project.js";
import { domMatrix, setTransform } from "./canvas.js";
import type { Picture } from "./image-files.js";
import type { Pass } from "./pass.js";
import type { PreparedPath } from "./paths.js";
import { pictureOf, setSmoothing } from "./pictures.js";
import { refinements } from "./refinements.js";

/** The part of a picture along one axis, and the stretch that it is drawn over. */
type Band = [from: number, length: number, to: number, extent: number];

/** In pixels of the picture. Shapes are rounded to twips, so they rarely fit their bitmap exactly. */
const TOLERANCE = 0.1;

/** `matrix` leads from the shape to the context's coordinates. */
export function createPattern(pass: Pass, paint: ImagePaint, matrix: Affine, tint: Tint): CanvasPattern | string {
  const picture = pictureOf(pass, paint.source, tint);
  const repetition = paint.repeat || refinements.extendedEdges ? "repeat" : "no-repeat";
  const pattern = picture && pass.context.createPattern(picture, repetition);
  if (!pattern) return "transparent";
  pattern.setTransform(domMatrix(concat(matrix, pictureMatrix(paint, picture))));
  return pattern;
}

/** The context has the shape's coordinates, which `matrix` leads from, before and after. */
export function fillWithBitmap(pass: Pass, path: PreparedPath, paint: ImagePaint, matrix: Affine, tint: Tint): void {
  const { context } = pass;
  setSmoothing(context, paint.smooth, concat(matrix, affineFrom(paint.matrix)));
  if (paint.repeat || !refinements.extendedEdges) {
    context.fillStyle = createPattern(pass, paint, identity(), tint);
    return context.fill(path.outline, path.rule);
  }

  const picture = pictureOf(pass, paint.source, tint);
  const toShape = picture && pictureMatrix(paint, picture);
  const toPicture = toShape && invert(toShape);
  if (!toPicture) return;
  const { xMin, yMin, xMax, yMax } = transformBounds(path.bounds, toPicture);
  const misfit = Math.max(...[xMin, yMin, xMax - picture.width, yMax - picture.height].map(Math.abs));
  context.save();
  if (!path.isBox || misfit > TOLERANCE || toShape.b !== 0 || toShape.c !== 0) context.clip(path.outline, path.rule);
  setTransform(context, concat(matrix, toShape));
  const smooth = context.imageSmoothingEnabled;
  for (const [x, width, toX, toWidth] of bandsOf(picture.width, xMin, xMax)) {
    for (const [y, height, toY, toHeight] of bandsOf(picture.height, yMin, yMax)) {
      // Smoothing would bring the edge's inner neighbours into a stretched band.
      context.imageSmoothingEnabled = smooth && width === toWidth && height === toHeight;
      context.drawImage(picture, x, y, width, height, toX, toY, toWidth, toHeight);
    }
  }
  context.restore();
}

/** A file may have been replaced by one with more pixels than the movie gives it. */
function pictureMatrix({ matrix, source }: ImagePaint, { width, height }: Picture): Affine {
  return concat(affineFrom(matrix), { ...identity(), a: source.width / width, d: source.height / height });
}

/** Beyond a bitmap that does not repeat, Flash goes on with its edge pixels. Those bands overlap it, against seams. */
function bandsOf(size: number, least: number, most: number): Band[] {
  const bands: Band[] = [];
  if (least < -TOLERANCE) bands.push([0, 1, least, 0.5 - least]);
  if (most > size + TOLERANCE) bands.push([size - 1, 1, size - 0.5, most - size + 0.5]);
  return [...bands, [0, size, 0, size]];
}
