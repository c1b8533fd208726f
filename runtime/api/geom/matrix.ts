import type { Affine } from "../../core/geometry/geometry.js";
import { FlashObject } from "../../language/flash-object.js";
import { describe } from "./describe.js";
import { Point, type PointLike } from "./point.js";

/** Flash takes any object with these members where it asks for a Matrix. */
export type MatrixLike = Affine;

/** The side, in pixels, of the square in which a gradient is defined. */
const GRADIENT_SIZE = 1638.4;

/**
 * An affine transformation: (x, y) goes to (a·x + c·y + tx, b·x + d·y + ty).
 * @flash flash.geom.Matrix
 */
export class Matrix extends FlashObject {
  /** How much x adds to x. */
  declare a: number;
  /** How much x adds to y. */
  declare b: number;
  /** How much y adds to x. */
  declare c: number;
  /** How much y adds to y. */
  declare d: number;
  /** The horizontal translation. */
  declare tx: number;
  /** The vertical translation. */
  declare ty: number;

  constructor(a?: number, b?: number, c?: number, d?: number, tx?: number, ty?: number) {
    super();
    if (arguments.length === 0) assign(this, 1, 0, 0, 1, 0, 0);
    else assign(this, a!, b!, c!, d!, tx!, ty!);
  }

  /** A copy. */
  clone(): Matrix {
    return new Matrix(this.a, this.b, this.c, this.d, this.tx, this.ty);
  }

  /** Appends another transformation, which then applies after this one. */
  concat(next: MatrixLike): void {
    append(this, next?.a, next?.b, next?.c, next?.d);
    this.translate(next?.tx, next?.ty);
  }

  /** Becomes a rotation in radians, then a scaling, then a translation. */
  createBox(scaleX: number, scaleY: number, rotation?: number, tx = 0, ty = 0): void {
    const cos = Math.cos(rotation!);
    const sin = Math.sin(rotation!);
    assign(this, cos * scaleX, sin * scaleY, -sin * scaleX, cos * scaleY, tx, ty);
  }

  /** Becomes the matrix that makes a gradient span a box whose top left corner is at (tx, ty). */
  createGradientBox(width: number, height: number, rotation = 0, tx = 0, ty = 0): void {
    this.createBox(width / GRADIENT_SIZE, height / GRADIENT_SIZE, rotation, tx + width / 2, ty + height / 2);
  }

  /** Transforms a direction: as `transformPoint`, without the translation. */
  deltaTransformPoint(point: PointLike): Point {
    return new Point(this.a * point?.x + this.c * point?.y, this.b * point?.x + this.d * point?.y);
  }

  /** Becomes the transformation that changes nothing. */
  identity(): void {
    assign(this, 1, 0, 0, 1, 0, 0);
  }

  /** Becomes its own opposite, or the identity if it has none. */
  invert(): void {
    const { a, b, c, d, tx, ty } = this;
    const area = a * d - b * c;
    if (area === 0) this.identity();
    else assign(this, d / area, -b / area, -c / area, a / area, (c * ty - d * tx) / area, (b * tx - a * ty) / area);
  }

  /** Appends a rotation in radians. */
  rotate(angle: number): void {
    append(this, Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle));
  }

  /** Appends a scaling. */
  scale(scaleX: number, scaleY: number): void {
    append(this, scaleX, 0, 0, scaleY);
  }

  /** Where a point goes. */
  transformPoint(point: PointLike): Point {
    const moved = this.deltaTransformPoint(point);
    moved.offset(this.tx, this.ty);
    return moved;
  }

  /** Appends a translation. */
  translate(dx: number, dy: number): void {
    this.tx += dx;
    this.ty += dy;
  }

  /** `(a=…, b=…, c=…, d=…, tx=…, ty=…)` */
  toString(): string {
    const { a, b, c, d, tx, ty } = this;
    return describe({ a, b, c, d, tx, ty });
  }
}

function assign(matrix: MatrixLike, a: number, b: number, c: number, d: number, tx: number, ty: number): void {
  matrix.a = a;
  matrix.b = b;
  matrix.c = c;
  matrix.d = d;
  matrix.tx = tx;
  matrix.ty = ty;
}

function append(matrix: MatrixLike, xx: number, xy: number, yx: number, yy: number): void {
  const { a, b, c, d, tx, ty } = matrix;
  assign(
    matrix,
    a * xx + b * yx,
    a * xy + b * yy,
    c * xx + d * yx,
    c * xy + d * yy,
    tx * xx + ty * yx,
    tx * xy + ty * yy,
  );
}
