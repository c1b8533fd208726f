import type { HexColor, MatrixData } from "../library/model.js";
import type { DrawnPath, Paint } from "./drawing.js";
import { channelsOf, hexColor } from "./hex-color.js";

/** The shape between two that have the same structure. `t` goes from 0 to 1. */
export function blendPaths(start: DrawnPath[], end: DrawnPath[], t: number): DrawnPath[] {
  return start.map((from, index) => {
    const to = end[index] ?? from;
    return {
      ...from,
      points: blendAll(from.points, to.points, t),
      fill: from.fill && blendPaint(from.fill, to.fill, t),
      stroke: from.stroke && {
        ...from.stroke,
        width: blend(from.stroke.width, to.stroke?.width, t),
        fill: blendPaint(from.stroke.fill, to.stroke?.fill, t),
      },
    };
  });
}

function blend(from: number, to: number | undefined, t: number): number {
  return from + ((to ?? from) - from) * t;
}

function blendAll(from: number[], to: number[], t: number): number[] {
  return from.map((value, index) => blend(value, to[index], t));
}

function blendColor(from: HexColor, to: HexColor | undefined, t: number): HexColor {
  const [red, green, blue, alpha] = blendAll(channelsOf(from), channelsOf(to ?? from), t).map(Math.round);
  return hexColor((red << 16) | (green << 8) | blue, alpha);
}

function blendPaint(from: Paint, to: Paint | undefined, t: number): Paint {
  if (typeof from === "string") return typeof to === "string" ? blendColor(from, to, t) : from;
  if (typeof to !== "object") return from;
  const matrix = blendAll(from.matrix, to.matrix, t) as MatrixData;
  if (from.type === "bitmap" || to.type === "bitmap") return { ...from, matrix };
  const stops = from.stops.map(({ offset, color }, index) => ({
    offset: blend(offset, to.stops[index]?.offset, t),
    color: blendColor(color, to.stops[index]?.color, t),
  }));
  return { ...from, matrix, stops, focalPoint: blend(from.focalPoint ?? 0, to.focalPoint, t) };
}
