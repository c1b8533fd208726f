import { declareClass } from "../../traits.js";
import { Point } from "./point.js";

/** The side of the square that a gradient is defined in, in pixels. */
const GRADIENT_SIZE = 1638.4;

export class Matrix {
  constructor(
    public a: number = 1,
    public b: number = 0,
    public c: number = 0,
    public d: number = 1,
    public tx: number = 0,
    public ty: number = 0,
  ) {}

  clone(): Matrix {
    return new Matrix(this.a, this.b, this.c, this.d, this.tx, this.ty);
  }

  concat(next: Matrix): void {
    const { a, b, c, d, tx, ty } = this;
    const origin = next.transformPoint(new Point(tx, ty));
    this.setTo(
      a * next.a + b * next.c,
      a * next.b + b * next.d,
      c * next.a + d * next.c,
      c * next.b + d * next.d,
      origin.x,
      origin.y,
    );
  }

  copyFrom({ a, b, c, d, tx, ty }: Matrix): void {
    this.setTo(a, b, c, d, tx, ty);
  }

  createBox(scaleX: number, scaleY: number, rotation: number = 0, tx: number = 0, ty: number = 0): void {
    const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
    this.setTo(cos * scaleX, sin * scaleY, -sin * scaleX, cos * scaleY, tx, ty);
  }

  createGradientBox(width: number, height: number, rotation: number = 0, tx: number = 0, ty: number = 0): void {
    this.createBox(width / GRADIENT_SIZE, height / GRADIENT_SIZE, rotation, tx + width / 2, ty + height / 2);
  }

  deltaTransformPoint({ x, y }: Point): Point {
    return new Point(this.a * x + this.c * y, this.b * x + this.d * y);
  }

  identity(): void {
    this.setTo(1, 0, 0, 1, 0, 0);
  }

  invert(): void {
    const { a, b, c, d, tx, ty } = this;
    const determinant = a * d - b * c;
    if (b === 0 && c === 0) return this.setTo(1 / a, 0, 0, 1 / d, -tx / a, -ty / d);
    if (determinant === 0) return this.identity();
    this.setTo(d / determinant, -b / determinant, -c / determinant, a / determinant, 0, 0);
    const { x, y } = this.deltaTransformPoint(new Point(tx, ty));
    this.translate(-x, -y);
  }

  rotate(angle: number): void {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    this.concat(new Matrix(cos, sin, -sin, cos));
  }

  scale(x: number, y: number): void {
    this.setTo(this.a * x, this.b * y, this.c * x, this.d * y, this.tx * x, this.ty * y);
  }

  setTo(a: number, b: number, c: number, d: number, tx: number, ty: number): void {
    Object.assign(this, { a, b, c, d, tx, ty });
  }

  transformPoint(point: Point): Point {
    return this.deltaTransformPoint(point).add(new Point(this.tx, this.ty));
  }

  translate(dx: number, dy: number): void {
    this.tx += dx;
    this.ty += dy;
  }

  toString(): string {
    return `(a=${this.a}, b=${this.b}, c=${this.c}, d=${this.d}, tx=${this.tx}, ty=${this.ty})`;
  }

  static {
    const fields = () => ({ a: Number, b: Number, c: Number, d: Number, tx: Number, ty: Number });
    declareClass(this, "flash.geom::Matrix", { fields });
  }
}
