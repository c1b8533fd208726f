import { toNumber } from "../../language/convert.js";
import type { ClipNode } from "../../core/display/clip-node.js";
import { truncateToTwips } from "../../core/geometry/geometry.js";
import { NODE } from "../../core/display/node.js";
import { Pen } from "../../core/display/pen.js";
import { bitmapPaint, gradientPaint, solidPaint, strokeStyle } from "./pen-styles.js";
import { SymbolInstance } from "./symbol-instance.js";

function penOf(clip: DrawableClip): Pen | undefined {
  const node = clip[NODE];
  return node && (node.pen ??= new Pen(node));
}

function coordinate(value: unknown): number {
  return truncateToTwips(toNumber(value) || 0);
}

/** The drawing API of MovieClip. What a clip draws lies behind its children. */
export abstract class DrawableClip extends SymbolInstance {
  /** @internal */
  declare [NODE]: ClipNode | undefined;

  /** Sets the line for what is drawn next. With no thickness there is no line; 0 is a hairline. */
  lineStyle(
    thickness?: number,
    rgb?: number,
    alpha?: number,
    pixelHinting?: boolean,
    noScale?: string,
    capsStyle?: string,
    jointStyle?: string,
    miterLimit?: number,
  ): void {
    penOf(this)?.setStroke(
      strokeStyle([thickness, rgb, alpha, pixelHinting, noScale, capsStyle, jointStyle, miterLimit]),
    );
  }

  /** Gives the current line a gradient, with the arguments of `beginGradientFill`. */
  lineGradientStyle(
    fillType: string,
    colors: number[],
    alphas: number[],
    ratios: number[],
    matrix: object,
    spreadMethod?: string,
    interpolationMethod?: string,
    focalPointRatio?: number,
  ): void {
    const pen = penOf(this);
    const fill = gradientPaint([
      fillType,
      colors,
      alphas,
      ratios,
      matrix,
      spreadMethod,
      interpolationMethod,
      focalPointRatio,
    ]);
    if (pen?.stroke && fill) pen.setStroke({ ...pen.stroke, fill });
  }

  /** Fills what is drawn until `endFill`. `alpha` is in percent. */
  beginFill(rgb?: number, alpha?: number): void {
    penOf(this)?.setFill(rgb === undefined ? undefined : solidPaint(rgb, alpha));
  }

  /**
   * Fills with a `linear` or `radial` gradient. Ratios go from 0 to 255. `matrix` is a `flash.geom.Matrix`,
   * `{ matrixType: "box", x, y, w, h, r }` or `{ a, b, c, d, e, f, g, h, i }`.
   */
  beginGradientFill(
    fillType: string,
    colors: number[],
    alphas: number[],
    ratios: number[],
    matrix: object,
    spreadMethod?: string,
    interpolationMethod?: string,
    focalPointRatio?: number,
  ): void {
    penOf(this)?.setFill(
      gradientPaint([fillType, colors, alphas, ratios, matrix, spreadMethod, interpolationMethod, focalPointRatio]),
    );
  }

  /** Fills with a BitmapData, which by default repeats and is not smoothed. */
  beginBitmapFill(bitmap: object, matrix?: object | null, repeat?: boolean, smoothing?: boolean): void {
    penOf(this)?.setFill(bitmapPaint(bitmap, matrix, repeat, smoothing));
  }

  /** Closes the shape that is being filled. */
  endFill(): void {
    penOf(this)?.setFill(undefined);
  }

  /** Moves the pen without drawing. */
  moveTo(x: number, y: number): void {
    if (arguments.length >= 2) penOf(this)?.moveTo(coordinate(x), coordinate(y));
  }

  /** Draws a straight line. */
  lineTo(x: number, y: number): void {
    if (arguments.length >= 2) penOf(this)?.draw([coordinate(x), coordinate(y)]);
  }

  /** Draws a quadratic curve. */
  curveTo(controlX: number, controlY: number, anchorX: number, anchorY: number): void {
    if (arguments.length >= 4) penOf(this)?.draw([controlX, controlY, anchorX, anchorY].map(coordinate));
  }

  /** Erases what was drawn, and forgets the line and the fill. */
  clear(): void {
    const node = this[NODE];
    if (!node) return;
    node.pen = node.drawing = undefined;
    node.contentChanged();
  }
}
