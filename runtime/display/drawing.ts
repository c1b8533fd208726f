import type { GradientFill, HexColor, MatrixData, Stroke } from "../library/model.js";
import { emptyBounds, includePoint, type Bounds } from "./geometry.js";

/** A library image or a loaded one, with its URL resolved. The same image is always the same object. */
export interface ImageFile {
  url: string;
  width: number;
  height: number;
  /** Of an image that a script loaded, so that it need not be fetched again. */
  bytes?: Uint8Array;
}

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
  for (const { points, stroke } of paths) {
    for (let i = 0; i < points.length; i += 2) {
      includePoint(drawing.edgeBounds, points[i], points[i + 1]);
      includePoint(drawing.bounds, points[i], points[i + 1], (stroke?.width ?? 0) / 2);
    }
  }
  return drawing;
}
