import { boundsOf, isInside, moveNearEdge, overlapOf } from "../../language/areas.js";
import { FlashObject } from "../../language/flash-object.js";
import { describe } from "./describe.js";
import { Point, type PointLike } from "./point.js";

/** Flash takes any object with these members where it asks for a Rectangle. */
export interface RectangleLike extends PointLike {
  width: number;
  height: number;
}

/**
 * An upright area, given by its top left corner and its size.
 * @flash flash.geom.Rectangle
 */
export class Rectangle extends FlashObject {
  /** The left edge. Setting it moves the rectangle. */
  declare x: number;
  /** The top edge. Setting it moves the rectangle. */
  declare y: number;
  /** The horizontal size. */
  declare width: number;
  /** The vertical size. */
  declare height: number;

  constructor(x?: number, y?: number, width?: number, height?: number) {
    super();
    if (arguments.length === 0) x = y = width = height = 0;
    this.x = x!;
    this.y = y!;
    this.width = width!;
    this.height = height!;
  }

  /** The left edge. Setting it leaves the right edge where it is. */
  get left(): number {
    return this.x;
  }
  set left(value: number) {
    moveNearEdge(this, "x", value);
  }

  /** The top edge. Setting it leaves the bottom edge where it is. */
  get top(): number {
    return this.y;
  }
  set top(value: number) {
    moveNearEdge(this, "y", value);
  }

  /** The right edge. Setting it changes the width. */
  get right(): number {
    return this.x + this.width;
  }
  set right(value: number) {
    this.width = value - this.x;
  }

  /** The bottom edge. Setting it changes the height. */
  get bottom(): number {
    return this.y + this.height;
  }
  set bottom(value: number) {
    this.height = value - this.y;
  }

  /** `left` and `top` together. */
  get topLeft(): Point {
    return new Point(this.x, this.y);
  }
  set topLeft(corner: PointLike) {
    this.left = corner?.x;
    this.top = corner?.y;
  }

  /** `right` and `bottom` together. */
  get bottomRight(): Point {
    return new Point(this.right, this.bottom);
  }
  set bottomRight(corner: PointLike) {
    this.right = corner?.x;
    this.bottom = corner?.y;
  }

  /** `width` and `height` together. */
  get size(): Point {
    return new Point(this.width, this.height);
  }
  set size(size: PointLike) {
    this.width = size?.x;
    this.height = size?.y;
  }

  /** A copy. */
  clone(): Rectangle {
    return new Rectangle(this.x, this.y, this.width, this.height);
  }

  /** Whether a position is inside. The right and bottom edges are not. */
  contains(x: number, y: number): boolean {
    return isInside(this, x, y);
  }

  /** Whether a point is inside. The right and bottom edges are not. */
  containsPoint(point: PointLike): boolean {
    return this.contains(point?.x, point?.y);
  }

  /** Whether all of another rectangle is inside. */
  containsRectangle(other: RectangleLike): boolean {
    const { left, top, right, bottom } = copyOf(other);
    return left >= this.x && top >= this.y && right <= this.right && bottom <= this.bottom;
  }

  /** Whether the other value is a Rectangle of the same place and size. */
  equals(other: unknown): boolean {
    return other instanceof Rectangle && this.topLeft.equals(other.topLeft) && this.size.equals(other.size);
  }

  /** Grows by `dx` on the left and on the right, and by `dy` above and below. */
  inflate(dx: number, dy: number): void {
    this.x -= dx;
    this.y -= dy;
    this.width += 2 * dx;
    this.height += 2 * dy;
  }

  /** `inflate`, with the amounts in a point. */
  inflatePoint(amounts: PointLike): void {
    this.inflate(amounts?.x, amounts?.y);
  }

  /** The area that both rectangles cover; all zeros if there is none. */
  intersection(other: RectangleLike): Rectangle {
    const shared = new Rectangle(...overlapOf(this, copyOf(other)));
    return shared.isEmpty() ? new Rectangle() : shared;
  }

  /** Whether the rectangles overlap. */
  intersects(other: RectangleLike): boolean {
    return !this.intersection(other).isEmpty();
  }

  /** Whether it has no area. */
  isEmpty(): boolean {
    return !(this.width > 0 && this.height > 0);
  }

  /** Moves the rectangle. */
  offset(dx: number, dy: number): void {
    this.x += dx;
    this.y += dy;
  }

  /** `offset`, with the amounts in a point. */
  offsetPoint(amounts: PointLike): void {
    this.offset(amounts?.x, amounts?.y);
  }

  /** Sets place and size to zero. */
  setEmpty(): void {
    this.x = this.y = this.width = this.height = 0;
  }

  /** The smallest rectangle around both. An empty one adds nothing. */
  union(other: RectangleLike): Rectangle {
    const added = copyOf(other);
    if (this.isEmpty()) return added;
    if (added.width <= 0 || added.height <= 0) return this.clone();
    return new Rectangle(...boundsOf(this, added));
  }

  /** `(x=…, y=…, w=…, h=…)` */
  toString(): string {
    return describe({ x: this.x, y: this.y, w: this.width, h: this.height });
  }
}

function copyOf(area: RectangleLike | undefined): Rectangle {
  return new Rectangle(area?.x, area?.y, area?.width, area?.height);
}
