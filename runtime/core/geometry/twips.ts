/** Flash's own arithmetic for places: single precision, with every position rounded to twips. Scripts can tell. */
import { concat, invert, roundToEven, type Affine, type Position } from "./geometry.js";

/** `a * x + c * y + offset`, for positions in pixels. */
function project(a: number, x: number, c: number, y: number, offset: number): number {
  const twips = Math.fround(
    Math.fround(Math.fround(a) * Math.round(x * 20)) + Math.fround(Math.fround(c) * Math.round(y * 20)),
  );
  return (roundToEven(twips) + Math.round(offset * 20)) / 20 + 0;
}

export function transformInTwips({ a, b, c, d, tx, ty }: Affine, x: number, y: number): Position {
  return { x: project(a, x, c, y, tx), y: project(b, x, d, y, ty) };
}

export function concatInTwips(outer: Affine, inner: Affine): Affine {
  const matrix = concat(outer, inner);
  matrix.tx = project(outer.a, inner.tx, outer.c, inner.ty, outer.tx);
  matrix.ty = project(outer.b, inner.tx, outer.d, inner.ty, outer.ty);
  return matrix;
}

/** Undefined for a transform that flattens the plane. */
export function invertInTwips(matrix: Affine): Affine | undefined {
  const inverse = invert(matrix);
  if (!inverse) return undefined;
  inverse.tx = roundToEven(Math.fround(inverse.tx * 20)) / 20;
  inverse.ty = roundToEven(Math.fround(inverse.ty * 20)) / 20;
  return inverse;
}
