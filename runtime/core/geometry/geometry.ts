import type { BoundsData, ColorData, MatrixData } from "../library/model.js";

export interface Position {
  x: number;
  y: number;
}

export interface Affine {
  a: number;
  b: number;
  c: number;
  d: number;
  tx: number;
  ty: number;
}

/** Empty while `xMin` is greater than `xMax`. */
export interface Bounds {
  xMin: number;
  yMin: number;
  xMax: number;
  yMax: number;
}

/** Never changed in place, so that nodes can share one. */
export interface Tint {
  readonly redMultiplier: number;
  readonly greenMultiplier: number;
  readonly blueMultiplier: number;
  readonly alphaMultiplier: number;
  readonly redOffset: number;
  readonly greenOffset: number;
  readonly blueOffset: number;
  readonly alphaOffset: number;
}

export const NO_TINT: Tint = /* @__PURE__ */ tintFrom({});

export function tintFrom({ multiply = [1, 1, 1, 1], add = [0, 0, 0, 0] }: ColorData): Tint {
  const [redMultiplier, greenMultiplier, blueMultiplier, alphaMultiplier] = multiply;
  const [redOffset, greenOffset, blueOffset, alphaOffset] = add;
  return {
    redMultiplier,
    greenMultiplier,
    blueMultiplier,
    alphaMultiplier,
    redOffset,
    greenOffset,
    blueOffset,
    alphaOffset,
  };
}

/** Flash keeps positions as whole twips, twentieths of a pixel, in 32 bits. It cuts off what a script gives it. */
export function truncateToTwips(pixels: number): number {
  const twips = pixels * 20;
  return (twips < 2147483648 && twips > -2147483649 ? twips | 0 : -2147483648) / 20;
}

export function roundToEven(value: number): number {
  return Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value);
}

export function roundToTwips(pixels: number): number {
  return Math.round(pixels * 20) / 20 + 0;
}

export function identity(): Affine {
  return { a: 1, b: 0, c: 0, d: 1, tx: 0, ty: 0 };
}

export function affineFrom([a, b, c, d, tx, ty]: MatrixData): Affine {
  return { a, b, c, d, tx, ty };
}

/** The transform that applies `inner` and then `outer`. */
export function concat(outer: Affine, inner: Affine): Affine {
  return {
    a: outer.a * inner.a + outer.c * inner.b,
    b: outer.b * inner.a + outer.d * inner.b,
    c: outer.a * inner.c + outer.c * inner.d,
    d: outer.b * inner.c + outer.d * inner.d,
    tx: outer.a * inner.tx + outer.c * inner.ty + outer.tx,
    ty: outer.b * inner.tx + outer.d * inner.ty + outer.ty,
  };
}

/** Undefined for a transform that flattens the plane. */
export function invert({ a, b, c, d, tx, ty }: Affine): Affine | undefined {
  const determinant = a * d - b * c;
  if (!determinant) return undefined;
  return {
    a: d / determinant,
    b: -b / determinant,
    c: -c / determinant,
    d: a / determinant,
    tx: (c * ty - d * tx) / determinant,
    ty: (b * tx - a * ty) / determinant,
  };
}

export function transformPoint({ a, b, c, d, tx, ty }: Affine, x: number, y: number): Position {
  return { x: a * x + c * y + tx, y: b * x + d * y + ty };
}

export function emptyBounds(): Bounds {
  return { xMin: Infinity, yMin: Infinity, xMax: -Infinity, yMax: -Infinity };
}

export function boundsFrom([xMin, yMin, xMax, yMax]: BoundsData): Bounds {
  return { xMin, yMin, xMax, yMax };
}

export function isEmpty(bounds: Bounds): boolean {
  return bounds.xMin > bounds.xMax;
}

export function includePoint(bounds: Bounds, x: number, y: number, radius = 0): void {
  bounds.xMin = Math.min(bounds.xMin, x - radius);
  bounds.yMin = Math.min(bounds.yMin, y - radius);
  bounds.xMax = Math.max(bounds.xMax, x + radius);
  bounds.yMax = Math.max(bounds.yMax, y + radius);
}

/** Grows `bounds` to hold the box `other` as `matrix` places it. */
export function includeBounds(bounds: Bounds, other: Bounds, { a, b, c, d, tx, ty }: Affine): void {
  if (isEmpty(other)) return;
  const { xMin, yMin, xMax, yMax } = other;
  bounds.xMin = Math.min(bounds.xMin, tx + Math.min(a * xMin, a * xMax) + Math.min(c * yMin, c * yMax));
  bounds.xMax = Math.max(bounds.xMax, tx + Math.max(a * xMin, a * xMax) + Math.max(c * yMin, c * yMax));
  bounds.yMin = Math.min(bounds.yMin, ty + Math.min(b * xMin, b * xMax) + Math.min(d * yMin, d * yMax));
  bounds.yMax = Math.max(bounds.yMax, ty + Math.max(b * xMin, b * xMax) + Math.max(d * yMin, d * yMax));
}

export function contains(bounds: Bounds, x: number, y: number): boolean {
  return x >= bounds.xMin && x <= bounds.xMax && y >= bounds.yMin && y <= bounds.yMax;
}

export function overlaps(one: Bounds, other: Bounds): boolean {
  return one.xMin <= other.xMax && one.xMax >= other.xMin && one.yMin <= other.yMax && one.yMax >= other.yMin;
}
