import {
  CURVE,
  LINE,
  MOVE,
  type Drawing,
  type DrawnPath,
  type Outline,
  type Paint,
} from "../../../core/geometry/drawing.js";
import { parseColor } from "../../../core/pixels/color.js";
import { refinements } from "./refinements.js";

const sealedDrawings = /* @__PURE__ */ new WeakMap<Drawing, Drawing>();

/**
 * A canvas smooths each fill by itself, so the background shines through where two of them meet. Flash's does not.
 * This gives the same artwork, which must never change, with a hairline of the lower fill under each such edge.
 */
export function sealSeams(drawing: Drawing): Drawing {
  if (!refinements.sealedSeams) return drawing;
  let sealed = sealedDrawings.get(drawing);
  if (!sealed) {
    const seams = findSeams(drawing.paths.filter(({ fill }) => isOpaque(fill)));
    const paths = drawing.paths.flatMap((path): DrawnPath[] => {
      const seam = seams.get(path);
      return seam ? [{ ...seam, stroke: { width: 0, fill: path.fill!, caps: "none", joints: "bevel" } }, path] : [path];
    });
    sealedDrawings.set(drawing, (sealed = seams.size > 0 ? { ...drawing, paths } : drawing));
  }
  return sealed;
}

function isOpaque(paint: Paint | undefined): boolean {
  if (typeof paint === "string") return parseColor(paint) >>> 24 === 255;
  return paint !== undefined && paint.type !== "bitmap" && paint.stops.every(({ color }) => isOpaque(color));
}

/** For each fill, the edges that it shares with a later one. Neighbours run along their edge in opposite directions. */
function findSeams(fills: DrawnPath[]): Map<DrawnPath, Outline> {
  const seams = new Map<DrawnPath, Outline>();
  const laterEdges = new Set<string>();
  for (const path of fills.length > 1 ? fills.toReversed() : []) {
    const edges = edgesOf(path);
    const seam: Outline = { verbs: [], points: [] };
    for (const [x, y, ...rest] of edges.filter((edge) => laterEdges.has(edge.join()))) {
      if (seam.points.at(-2) !== x || seam.points.at(-1) !== y) {
        seam.verbs.push(MOVE);
        seam.points.push(x, y);
      }
      seam.verbs.push(rest.length === 2 ? LINE : CURVE);
      seam.points.push(...rest);
    }
    if (seam.verbs.length > 0) seams.set(path, seam);
    for (const edge of edges) laterEdges.add([...edge.slice(-2), ...edge.slice(2, -2), ...edge.slice(0, 2)].join());
  }
  return seams;
}

/** The coordinates of each line or curve, from its start to its end. */
function edgesOf({ verbs, points }: Outline): number[][] {
  let end = 0;
  return verbs.flatMap((verb) => {
    const start = end - 2;
    end += verb === CURVE ? 4 : 2;
    return verb === MOVE ? [] : [points.slice(start, end)];
  });
}
