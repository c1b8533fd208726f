import { FlashObject } from "../../language/flash-object.js";
import { describe } from "./describe.js";

/** Flash takes any object with these members where it asks for a Point. */
export interface PointLike {
  x: number;
  y: number;
}

/**
 * A position in two dimensions.
 * @flash flash.geom.Point
 */
export class Point extends FlashObject {
  /** The horizontal coordinate. */
  declare x: number;
  /** The vertical coordinate. */
  declare y: number;

  constructor(x?: number, y?: number) {
    super();
    this.x = arguments.length === 0 ? 0 : x!;
    this.y = arguments.length === 0 ? 0 : y!;
  }

  /** How far apart two points are. */
  static distance(first: PointLike, second: PointLike): number {
    return new Point(first?.x - second?.x, first?.y - second?.y).length;
  }

  /** The point on the line between two others: `first` at a fraction of 1, `second` at 0. */
  static interpolate(first: PointLike, second: PointLike, fraction: number): Point {
    return new Point(second?.x + fraction * (first?.x - second?.x), second?.y + fraction * (first?.y - second?.y));
  }

  /** The point at a distance from the origin, at an angle in radians. */
  static polar(length: number, angle: number): Point {
    return new Point(length * Math.cos(angle), length * Math.sin(angle));
  }

  /** The distance from the origin. Read-only. */
  get length(): number {
    return Math.sqrt(this.x * this.x + this.y * this.y);
  }
  set length(_ignored: number) {}

  /** A new point: the sum of this one and another. */
  add(other: PointLike): Point {
    return new Point(this.x + other?.x, this.y + other?.y);
  }

  /** A new point: this one less another. */
  subtract(other: PointLike): Point {
    return new Point(this.x - other?.x, this.y - other?.y);
  }

  /** A copy. */
  clone(): Point {
    return new Point(this.x, this.y);
  }

  /** Whether the other value is a Point at the same place. */
  equals(other: unknown): boolean {
    return other instanceof Point && other.x === this.x && other.y === this.y;
  }

  /** Moves the point along its line from the origin, to the given distance. The origin itself stays. */
  normalize(length: number): void {
    const current = this.length;
    if (!(current > 0)) return;
    this.x *= length / current;
    this.y *= length / current;
  }

  /** Moves the point. */
  offset(dx: number, dy: number): void {
    this.x += dx;
    this.y += dy;
  }

  /** `(x=…, y=…)` */
  toString(): string {
    return describe({ x: this.x, y: this.y });
  }
}
