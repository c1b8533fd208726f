import { declareClass } from "../../traits.js";

export class Point {
  constructor(
    public x: number = 0,
    public y: number = 0,
  ) {}

  static distance(from: Point, to: Point): number {
    return from.subtract(to).length;
  }

  /** At 1 it is the first point. */
  static interpolate(first: Point, second: Point, share: number): Point {
    return new Point(second.x + share * (first.x - second.x), second.y + share * (first.y - second.y));
  }

  static polar(length: number, angle: number): Point {
    return new Point(length * Math.cos(angle), length * Math.sin(angle));
  }

  get length(): number {
    return Math.sqrt(this.x * this.x + this.y * this.y);
  }

  add({ x, y }: Point): Point {
    return new Point(this.x + x, this.y + y);
  }

  subtract({ x, y }: Point): Point {
    return new Point(this.x - x, this.y - y);
  }

  clone(): Point {
    return new Point(this.x, this.y);
  }

  copyFrom({ x, y }: Point): void {
    this.setTo(x, y);
  }

  equals({ x, y }: Point): boolean {
    return this.x === x && this.y === y;
  }

  normalize(length: number): void {
    const scale = length / this.length;
    if (this.length > 0) this.setTo(this.x * scale, this.y * scale);
  }

  offset(dx: number, dy: number): void {
    this.setTo(this.x + dx, this.y + dy);
  }

  setTo(x: number, y: number): void {
    this.x = x;
    this.y = y;
  }

  toString(): string {
    return `(x=${this.x}, y=${this.y})`;
  }

  static {
    declareClass(this, "flash.geom::Point", { fields: () => ({ x: Number, y: Number }) });
  }
}
