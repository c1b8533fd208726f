/** Reads the arguments of the drawing API. */
import { surfaceOf } from "../../core/pixels/surface.js";
import { int, toBoolean, toNumber, toText } from "../../language/convert.js";
import { isObject } from "../../language/values.js";
import type { GradientFill, HexColor, MatrixData, Stroke } from "../../core/library/model.js";
import type { ImagePaint, Paint } from "../../core/geometry/drawing.js";
import { hexColor } from "../../core/geometry/hex-color.js";

/** The pixels from the centre of Flash's gradient square to its edge. */
const GRADIENT_RADIUS = 819.2;

function clamp(value: unknown, low: number, high: number): number {
  return Math.max(low, Math.min(high, toNumber(value) || 0));
}

function oneOf<Name extends string>(value: unknown, names: Name[]): Name | undefined {
  return names.find((name) => name === value);
}

function matrixFrom(numbers: unknown[]): MatrixData {
  return numbers.map((value) => toNumber(value) || 0) as MatrixData;
}

export function solidPaint(rgb: unknown, alpha: unknown = 100): HexColor {
  return hexColor(int(rgb), Math.trunc((clamp(alpha, 0, 100) * 255) / 100));
}

export function strokeStyle(args: unknown[]): Stroke<Paint> | undefined {
  const [thickness, rgb, alpha, pixelHinting, scaling, caps, joints, miterLimit = 3] = args;
  if (thickness === undefined) return undefined;
  return {
    width: clamp(thickness, 0, 255),
    fill: solidPaint(rgb, alpha),
    pixelHinting: toBoolean(pixelHinting),
    scaling: oneOf(scaling, ["none", "horizontal", "vertical"]),
    caps: oneOf(caps, ["square", "none"]),
    joints: oneOf(joints, ["bevel", "miter"]),
    miterLimit: clamp(miterLimit, 1, 255),
  };
}

/** Undefined where Flash draws nothing: an unknown type, or lists of different lengths. */
export function gradientPaint(args: unknown[]): GradientFill | undefined {
  const [typeName, colors, alphas, ratios, matrix, spread, interpolation, focalPoint] = args;
  const type = oneOf(toText(typeName), ["linear", "radial"]);
  if (!type || !Array.isArray(colors) || !Array.isArray(alphas) || !Array.isArray(ratios) || !isObject(matrix)) {
    return undefined;
  }
  if (colors.length === 0 || colors.length !== alphas.length || colors.length !== ratios.length) return undefined;
  return {
    type,
    stops: Array.from(colors, (rgb, index) => ({
      offset: Math.trunc(clamp(ratios[index], 0, 255)) / 255,
      color: solidPaint(rgb, alphas[index]),
    })),
    matrix: gradientMatrix(matrix),
    spread: oneOf(spread, ["reflect", "repeat"]),
    interpolation: oneOf(interpolation, ["linearRGB"]),
    focalPoint: clamp(focalPoint, -1, 1),
  };
}

/** A box, the 3 by 3 matrix of Flash MX for a gradient of size 1, or a `flash.geom.Matrix`. */
function gradientMatrix(given: Record<string, any>): MatrixData {
  if (given.matrixType === "box") {
    const [x, y, w, h, r] = matrixFrom([given.x, given.y, given.w, given.h, given.r]);
    const cos = Math.cos(r) / 2;
    const sin = Math.sin(r) / 2;
    return [cos * w, sin * h, -sin * w, cos * h, x + w / 2, y + h / 2];
  }
  const isSquare = "e" in given;
  const [a, b, c, d, tx, ty] = matrixFrom(
    (isSquare ? [..."abdegh"] : [..."abcd", "tx", "ty"]).map((key) => given[key]),
  );
  const scale = isSquare ? 0.5 : GRADIENT_RADIUS;
  return [a * scale, b * scale, c * scale, d * scale, tx, ty];
}

export function bitmapPaint(
  bitmap: unknown,
  matrix: unknown,
  repeat: unknown,
  smooth: unknown,
): ImagePaint | undefined {
  const source = surfaceOf(bitmap);
  if (!source) return undefined;
  const { a = 1, b, c, d = 1, tx, ty } = Object(matrix);
  return {
    type: "bitmap",
    source,
    matrix: matrixFrom([a, b, c, d, tx, ty]),
    repeat: toBoolean(repeat ?? true),
    smooth: toBoolean(smooth),
  };
}
