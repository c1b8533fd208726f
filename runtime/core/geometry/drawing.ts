import type { ImageFile } from "../library/image-file.js";
import type { GradientFill, HexColor, MatrixData, Stroke } from "../library/model.js";
import { emptyBounds, includePoint, type Bounds } from "./geometry.js";

/** The pixels of a BitmapData. */
export interface PixelSource {
  readonly width: number;
  readonly height: number;
}

export type ImageSource = ImageFile | PixelSource;

export interface ImagePaint {
  type: "bitmap";
  source: ImageSource;
  matrix: MatrixData;
  repeat: boolean;
  smooth: boolean;
}

export type Paint = HexColor | GradientFill | ImagePaint;

export const MOVE = 0;
export const LINE = 1;
/** A quadratic curve: its control point, then its end. */
export const CURVE = 2;

export interface Outline {
  /** The first is always a move. */
  verbs: (typeof MOVE | typeof LINE | typeof CURVE)[];
  /** The x and y of each verb's points. */
  points: number[];
}

/** A fill closes each of its contours. A stroke joins the ends of a contour only where they meet. */
export interface DrawnPath extends Outline {
  fill?: Paint;
  stroke?: Stroke<Paint>;
  fillRule?: "evenodd" | "nonzero";
}

/** Vector artwork. Instances of a library shape share one; the drawing API adds to a clip's own. */
export interface Drawing {
  /** From back to front. */
  paths: DrawnPath[];
  bounds: Bounds;
  /** Without the width of strokes. */
  edgeBounds: Bounds;
  /** Counts changes, for caches. */
  revision: number;
}

export function drawingOf(paths: DrawnPath[]): Drawing {
  const drawing = { paths, bounds: emptyBounds(), edgeBounds: emptyBounds(), revision: 0 };
  for (const { verbs, points, stroke } of paths) {
    let at = 0;
    for (const verb of verbs) {
      const end = at + (verb === CURVE ? 4 : 2);
      if (verb !== MOVE) includeSegment(drawing, points.slice(at - 2, end), stroke?.width);
      at = end;
    }
  }
  return drawing;
}

/** Grows the bounds to hold a line, given as two points, or a curve, given as three. */
export function includeSegment(drawing: Drawing, points: number[], strokeWidth = 0): void {
  const include = (x: number, y: number): void => {
    includePoint(drawing.edgeBounds, x, y);
    includePoint(drawing.bounds, x, y, strokeWidth / 2);
  };
  const [x0, y0, x1, y1, x2, y2] = points;
  include(x0, y0);
  if (points.length === 4) return include(x1, y1);
  include(x2, y2);
  for (const turn of [(x0 - x1) / (x0 - 2 * x1 + x2), (y0 - y1) / (y0 - 2 * y1 + y2)]) {
    if (turn > 0 && turn < 1) include(onCurve(x0, x1, x2, turn), onCurve(y0, y1, y2, turn));
  }
}

export function onCurve(from: number, control: number, to: number, t: number): number {
  return (1 - t) * (1 - t) * from + 2 * t * (1 - t) * control + t * t * to;
}
