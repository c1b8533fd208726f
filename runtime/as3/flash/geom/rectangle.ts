import { boundsOf, isInside, moveNearEdge, overlapOf } from "../../../language/areas.js";
import { declareClass } from "../../traits.js";
import { Point } from "./point.js";

export class Rectangle {
  constructor(
    public x: number = 0,
    public y: number = 0,
    public width: number = 0,
    public height: number = 0,
  ) {}

  get left(): number {
    return this.x;
  }

  set left(value: number) {
    moveNearEdge(this, "x", value);
  }

  get top(): number {
    return this.y;
  }

  set top(value: number) {
    moveNearEdge(this, "y", value);
  }

  get right(): number {
    return this.x + this.width;
  }

  set right(value: number) {
    this.width = value - this.x;
  }

  get bottom(): number {
    return this.y + this.height;
  }

  set bottom(value: number) {
    this.height = value - this.y;
  }

  get topLeft(): Point {
    return new Point(this.x, this.y);
  }

  set topLeft({ x, y }: Point) {
    [this.left, this.top] = [x, y];
  }

  get bottomRight(): Point {
    return new Point(this.right, this.bottom);
  }

  set bottomRight({ x, y }: Point) {
    [this.right, this.bottom] = [x, y];
  }

  get size(): Point {
    return new Point(this.width, this.height);
  }

  set size({ x, y }: Point) {
    [this.width, this.height] = [x, y];
  }

  clone(): Rectangle {
    return new Rectangle(this.x, this.y, this.width, this.height);
  }

  contains(x: number, y: number): boolean {
    return isInside(this, x, y);
  }

  containsPoint({ x, y }: Point): boolean {
    return this.contains(x, y);
  }

  containsRect({ x, y, right, bottom }: Rectangle): boolean {
    return this.contains(x, y) && right > this.x && right <= this.right && bottom > this.y && bottom <= this.bottom;
  }

  copyFrom({ x, y, width, height }: Rectangle): void {
    this.setTo(x, y, width, height);
  }

  equals({ x, y, width, height }: Rectangle): boolean {
    return this.x === x && this.y === y && this.width === width && this.height === height;
  }

  inflate(dx: number, dy: number): void {
    this.setTo(this.x - dx, this.y - dy, this.width + 2 * dx, this.height + 2 * dy);
  }

  inflatePoint({ x, y }: Point): void {
    this.inflate(x, y);
  }

  intersection(other: Rectangle): Rectangle {
    const common = new Rectangle(...overlapOf(this, other));
    return common.isEmpty() ? new Rectangle() : common;
  }

  intersects(other: Rectangle): boolean {
    return !this.intersection(other).isEmpty();
  }

  isEmpty(): boolean {
    return this.width <= 0 || this.height <= 0;
  }

  offset(dx: number, dy: number): void {
    this.x += dx;
    this.y += dy;
  }

  offsetPoint({ x, y }: Point): void {
    this.offset(x, y);
  }

  setEmpty(): void {
    this.setTo(0, 0, 0, 0);
  }

  setTo(x: number, y: number, width: number, height: number): void {
    Object.assign(this, { x, y, width, height });
  }

  union(other: Rectangle): Rectangle {
    if (this.isEmpty() || other.isEmpty()) return (this.isEmpty() ? other : this).clone();
    return new Rectangle(...boundsOf(this, other));
  }

  toString(): string {
    return `(x=${this.x}, y=${this.y}, w=${this.width}, h=${this.height})`;
  }

  static {
    declareClass(this, "flash.geom::Rectangle", {
      fields: () => ({ x: Number, y: Number, width: Number, height: Number }),
    });
  }
}
