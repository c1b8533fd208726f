import { CURVE, MOVE, onCurve, type Drawing, type DrawnPath, type Outline } from "./drawing.js";
import { contains } from "./geometry.js";

const CURVE_STEPS = 16;

/** Whether a fill or a stroke covers a point. A stroke counts as at least `pixel` wide. */
export function drawingContains({ paths, bounds }: Drawing, x: number, y: number, pixel: number): boolean {
  if (!contains(bounds, x, y)) return false;
  return paths.some(
    (path) =>
      (path.fill !== undefined && fillContains(path, x, y)) ||
      (path.stroke !== undefined && strokeContains(path, x, y, Math.max(path.stroke.width, pixel) / 2)),
  );
}

/** Its right and top edges are inside it, and the other two are not. */
function fillContains(path: DrawnPath, x: number, y: number): boolean {
  let winding = 0;
  forEachSegment(path, true, (x0, y0, x1, y1) => {
    if (y0 <= y !== y1 <= y && x0 + ((y - y0) * (x1 - x0)) / (y1 - y0) >= x) winding += y1 > y0 ? 1 : -1;
  });
  return (path.fillRule === "nonzero" ? winding : winding & 1) !== 0;
}

function strokeContains(path: Outline, x: number, y: number, radius: number): boolean {
  let hit = false;
  forEachSegment(path, false, (x0, y0, x1, y1) => {
    const dx = x1 - x0;
    const dy = y1 - y0;
    const along = Math.max(0, Math.min(1, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy) || 0));
    hit ||= (x0 + along * dx - x) ** 2 + (y0 + along * dy - y) ** 2 <= radius * radius;
  });
  return hit;
}

/** Visits an outline as straight lines. */
function forEachSegment(
  { verbs, points }: Outline,
  closed: boolean,
  visit: (x0: number, y0: number, x1: number, y1: number) => void,
): void {
  let [x, y] = points;
  let startX = x;
  let startY = y;
  let at = 0;

  function lineTo(toX: number, toY: number): void {
    visit(x, y, toX, toY);
    x = toX;
    y = toY;
  }

  for (const verb of verbs) {
    if (verb === MOVE) {
      if (closed) lineTo(startX, startY);
      x = startX = points[at++];
      y = startY = points[at++];
    } else if (verb === CURVE) {
      const fromX = x;
      const fromY = y;
      for (let step = 1; step <= CURVE_STEPS; step++) {
        const t = step / CURVE_STEPS;
        lineTo(onCurve(fromX, points[at], points[at + 2], t), onCurve(fromY, points[at + 1], points[at + 3], t));
      }
      at += 4;
    } else {
      lineTo(points[at++], points[at++]);
    }
  }
  if (closed) lineTo(startX, startY);
}
