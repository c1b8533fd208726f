import type { Stroke } from "../library/model.js";
import {
  CURVE,
  drawingOf,
  includeSegment,
  LINE,
  MOVE,
  type Drawing,
  type DrawnPath,
  type Paint,
} from "../geometry/drawing.js";
import type { DisplayNode } from "./node.js";

/** The state of the drawing API on one clip. A fill lies behind the lines that are drawn while it is open. */
export class Pen {
  stroke: Stroke<Paint> | undefined = undefined;
  private readonly drawing: Drawing;
  private fill: Paint | undefined = undefined;
  /** The paths that the next segment extends. They are made by the first segment. */
  private fillPath: DrawnPath | undefined = undefined;
  private strokePath: DrawnPath | undefined = undefined;
  /** The line back to the start of the open fill, which shows until the fill is closed. */
  private closingPath: DrawnPath | undefined = undefined;
  private x = 0;
  private y = 0;
  /** Where the contour of the open fill began. */
  private startX = 0;
  private startY = 0;

  constructor(private readonly node: DisplayNode) {
    this.drawing = node.drawing ??= drawingOf([]);
  }

  setStroke(stroke: Stroke<Paint> | undefined): void {
    this.stroke = stroke;
    this.strokePath = undefined;
  }

  /** Closes the open fill, with a line if there is a stroke, and opens another if `fill` is given. */
  setFill(fill: Paint | undefined): void {
    this.closeContour();
    this.fill = fill;
    this.fillPath = this.strokePath = undefined;
    this.startX = this.x;
    this.startY = this.y;
  }

  moveTo(x: number, y: number): void {
    this.closeContour();
    this.x = this.startX = x;
    this.y = this.startY = y;
    for (const path of [this.fillPath, this.strokePath]) {
      path?.verbs.push(MOVE);
      path?.points.push(x, y);
    }
  }

  /** Draws a line to one point, or a curve by way of a control point. */
  draw(points: number[]): void {
    if (this.closingPath) this.drawing.paths.pop();
    if (this.fill) this.extend((this.fillPath ??= this.begin({ fill: this.fill })), points);
    if (this.stroke) this.extend((this.strokePath ??= this.begin({ stroke: this.stroke })), points);
    includeSegment(this.drawing, [this.x, this.y, ...points], this.stroke?.width);
    this.x = points[points.length - 2];
    this.y = points[points.length - 1];
    this.closingPath = this.stroke && this.isOpen() ? this.begin({ stroke: this.stroke }) : undefined;
    if (this.closingPath) this.extend(this.closingPath, [this.startX, this.startY]);
    this.drawing.revision++;
    this.node.contentChanged();
  }

  private isOpen(): boolean {
    return this.fillPath !== undefined && (this.x !== this.startX || this.y !== this.startY);
  }

  private closeContour(): void {
    if (this.isOpen()) this.draw([this.startX, this.startY]);
  }

  private begin(style: Pick<DrawnPath, "fill" | "stroke">): DrawnPath {
    const path: DrawnPath = { verbs: [MOVE], points: [this.x, this.y], fill: style.fill, stroke: style.stroke };
    this.drawing.paths.push(path);
    return path;
  }

  private extend(path: DrawnPath, points: number[]): void {
    path.verbs.push(points.length === 2 ? LINE : CURVE);
    path.points.push(...points);
  }
}
