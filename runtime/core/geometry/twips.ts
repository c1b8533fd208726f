/** Flash's own arithmetic for places: single precision, with every position rounded to twips. Scripts can tell. */
import { includePoint, isEmpty, roundToEven, type Affine, type Bounds, type Position } from "./geometry.js";

const single = Math.fround;

/** `a * b + c * d` */
function dot(a: number, b: number, c: number, d: number): number {
  return single(single(single(a) * single(b)) + single(single(c) * single(d)));
}

function twips(pixels: number): number {
  return Math.round(pixels * 20);
}

/** `a * x + c * y + offset`, for positions in pixels. */
function project(a: number, x: number, c: number, y: number, offset: number): number {
  return (roundToEven(dot(a, twips(x), c, twips(y))) + twips(offset)) / 20 + 0;
}

export function transformInTwips({ a, b, c, d, tx, ty }: Affine, x: number, y: number): Position {
  return { x: project(a, x, c, y, tx), y: project(b, x, d, y, ty) };
}

export function concatInTwips({ a, b, c, d, tx, ty }: Affine, inner: Affine): Affine {
  return {
    a: dot(a, inner.a, c, inner.b),
    b: dot(b, inner.a, d, inner.b),
    c: dot(a, inner.c, c, inner.d),
    d: dot(b, inner.c, d, inner.d),
    tx: project(a, inner.tx, c, inner.ty, tx),
    ty: project(b, inner.tx, d, inner.ty, ty),
  };
}

/** Undefined for a transform that flattens the plane. */
export function invertInTwips({ a, b, c, d, tx, ty }: Affine): Affine | undefined {
  const determinant = dot(a, d, -b, c);
  if (!determinant) return undefined;
  const over = (value: number): number => single(value / determinant);
  return {
    a: over(d),
    b: over(-b),
    c: over(-c),
    d: over(a),
    tx: roundToEven(over(dot(c, twips(ty), -d, twips(tx)))) / 20,
    ty: roundToEven(over(dot(b, twips(tx), -a, twips(ty)))) / 20,
  };
}

/** Grows `bounds` to hold the corners of `box` as `matrix` places them. */
export function includeInTwips(bounds: Bounds, box: Bounds, { a, b, c, d, tx, ty }: Affine): void {
  if (isEmpty(box)) return;
  const isUpright = b === 0 && c === 0;
  for (let corner = 0; corner < (isUpright ? 2 : 4); corner++) {
    const x = corner % 2 === 0 ? box.xMin : box.xMax;
    const y = corner % 3 === 0 ? box.yMin : box.yMax;
    includePoint(bounds, project(a, x, c, y, tx), project(b, x, d, y, ty));
  }
}
