import { CURVE, drawingOf, MOVE, type Drawing, type DrawnPath, type Outline } from "../../../core/geometry/drawing.js";
import { NO_TINT, type Bounds, type Tint } from "../../../core/geometry/geometry.js";
import { refinements } from "./refinements.js";

/** A path in the form that a canvas draws, with what has been worked out about it. */
export interface PreparedPath extends DrawnPath {
  readonly outline: Path2D;
  readonly rule: CanvasFillRule;
  readonly bounds: Bounds;
  /** All of its lines are horizontal or vertical. */
  readonly isRectilinear: boolean;
  readonly isBox: boolean;
  /** The outline in the coordinates of its radial gradient. */
  unitOutline: Path2D | undefined;
  /** The styles that were last made for it, and the colour transform that they have in them. */
  fillStyle: string | CanvasGradient | undefined;
  strokeStyle: string | undefined;
  tint: Tint;
}

const prepared = /* @__PURE__ */ new WeakMap<Drawing, { revision: number; paths: PreparedPath[] }>();

export function preparedPaths(drawing: Drawing): PreparedPath[] {
  let entry = prepared.get(drawing);
  if (entry?.revision !== drawing.revision) {
    const paths =
      refinements.unitedStrokes || drawing.revision > 0 ? drawing.paths : drawing.paths.flatMap(strokesApart);
    entry = { revision: drawing.revision, paths: paths.filter(({ verbs }) => verbs.length > 1).map(prepare) };
    prepared.set(drawing, entry);
  }
  return entry.paths;
}

/** A path of its own for each contour of a stroke. */
function strokesApart(path: DrawnPath): DrawnPath[] {
  if (!path.stroke) return [path];
  const parts: DrawnPath[] = [];
  let at = 0;
  for (const verb of path.verbs) {
    if (verb === MOVE) parts.push({ verbs: [], points: [], stroke: path.stroke });
    const { verbs, points } = parts.at(-1)!;
    verbs.push(verb);
    points.push(...path.points.slice(at, (at += verb === CURVE ? 4 : 2)));
  }
  return path.fill ? [{ ...path, stroke: undefined }, ...parts] : parts;
}

function prepare(source: DrawnPath): PreparedPath {
  const outline = new Path2D();
  trace(outline, source, source.stroke !== undefined);
  const isRectilinear = hasOnlyUprightLines(source);
  return {
    verbs: source.verbs,
    points: source.points,
    fill: source.fill,
    stroke: source.stroke,
    outline,
    rule: source.fillRule ?? "evenodd",
    bounds: drawingOf([source]).bounds,
    isRectilinear,
    isBox: isRectilinear && source.verbs.length === 5,
    unitOutline: undefined,
    fillStyle: undefined,
    strokeStyle: undefined,
    tint: NO_TINT,
  };
}

/** For a stroke, a contour that ends where it began is closed, which gives it a joint there instead of two caps. */
export function trace(target: CanvasPath, { verbs, points }: Outline, forStroke: boolean): void {
  let start = 0;
  for (let index = 0, at = 0; index < verbs.length; index++, at += 2) {
    const verb = verbs[index];
    if (verb === MOVE) {
      start = at;
      target.moveTo(points[at], points[at + 1]);
      continue;
    }
    if (verb === CURVE) target.quadraticCurveTo(points[at++], points[at++], points[at], points[at + 1]);
    else target.lineTo(points[at], points[at + 1]);
    const ends = forStroke && (index + 1 === verbs.length || verbs[index + 1] === MOVE);
    if (ends && at > start + 2 && points[at] === points[start] && points[at + 1] === points[start + 1])
      target.closePath();
  }
}

function hasOnlyUprightLines({ verbs, points }: Outline): boolean {
  return verbs.every((verb, index) => {
    const at = 2 * index;
    return verb === MOVE || (verb !== CURVE && (points[at] === points[at - 2] || points[at + 1] === points[at - 1]));
  });
}

/** The outline with each point moved. */
export function mapOutline(
  { verbs, points }: Outline,
  move: (x: number, y: number) => { x: number; y: number },
): Outline {
  const moved: number[] = [];
  for (let at = 0; at < points.length; at += 2) {
    const { x, y } = move(points[at], points[at + 1]);
    moved.push(x, y);
  }
  return { verbs, points: moved };
}
