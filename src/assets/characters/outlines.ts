/**
 * A SWF lists a shape's edges once, each with the fill on either side and its line. This gathers them into closed
 * outlines for each fill and into strokes for each line.
 */
import type { PathData } from "../../../runtime/core/library/model.js";
import type { Edge, Point, Run } from "./edges.js";
import type { Styles } from "./styles.js";

/** Edges that follow one another. */
export type Contour = Edge[];

/** What is drawn with one set of styles. The maps go by style number, which counts from 1. */
export interface Layer {
  /** Absent for the first layer, whose styles stand before the records. */
  styles?: Styles;
  fills: Map<number, Contour[]>;
  lines: Map<number, Contour[]>;
}

export function traceLayers(runs: Run[]): Layer[] {
  const layers: Layer[] = [{ fills: new Map(), lines: new Map() }];
  for (const { styles, leftFill, rightFill, line, continuesLine, edges } of runs) {
    if (styles) layers.push({ styles, fills: new Map(), lines: new Map() });
    if (edges.length === 0) continue;
    const { fills, lines } = layers.at(-1)!;
    if (rightFill && rightFill !== leftFill) listAt(fills, rightFill).push(edges);
    if (leftFill && rightFill !== leftFill) listAt(fills, leftFill).push(edges.map(reversed).toReversed());
    if (!line) continue;
    const strokes = listAt(lines, line);
    if (!continuesLine) strokes.push([]);
    for (const edge of edges) strokes.at(-1)!.push(edge);
  }
  return layers.map(({ styles, fills, lines }) => ({
    styles,
    fills: new Map(byStyle(fills).map(([style, runs]) => [style, join(runs)])),
    lines: new Map(byStyle(lines)),
  }));
}

/**
 * Gives each edge of a morph's start shape its twin. The two shapes may lift the pen at different places. A line that
 * turns into a curve is written as a curve, so that both have the same commands.
 */
export function pairEdges(start: Run[], end: Run[]): void {
  const [edges, twins] = [start, end].map((runs) => runs.flatMap((run) => run.edges));
  const middle = ({ from, to }: Edge): Point => ({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 });
  edges.forEach((edge, index) => {
    const twin = twins[index] ?? { ...edge };
    edge.twin = twin;
    if (!edge.control && !twin.control) return;
    edge.control ??= middle(edge);
    twin.control ??= middle(twin);
  });
}

function reversed({ from, control, to, twin }: Edge): Edge {
  return { from: to, control, to: from, twin: twin && reversed(twin) };
}

function listAt<Key, Item>(lists: Map<Key, Item[]>, key: Key): Item[] {
  if (!lists.has(key)) lists.set(key, []);
  return lists.get(key)!;
}

function byStyle(runs: Map<number, Contour[]>): [style: number, runs: Contour[]][] {
  return [...runs].toSorted(([a], [b]) => a - b);
}

/** Continues each run with one that starts where it ends, until it closes or none does. */
function join(runs: Contour[]): Contour[] {
  const key = ({ x, y }: Point): string => `${x},${y}`;
  const byStart = new Map<string, Contour[]>();
  for (const run of runs.toReversed()) listAt(byStart, key(run[0].from)).push(run);
  const used = new Set<Contour>();
  const takeAt = (point: Point): Contour | undefined => {
    const candidates = byStart.get(key(point)) ?? [];
    while (used.has(candidates.at(-1)!)) candidates.pop();
    return candidates.pop();
  };

  const contours: Contour[] = [];
  for (const first of runs) {
    if (used.has(first)) continue;
    const contour: Contour = [];
    for (let run: Contour | undefined = first; run; run = isClosed(contour) ? undefined : takeAt(run.at(-1)!.to)) {
      used.add(run);
      for (const edge of run) contour.push(edge);
    }
    contours.push(contour);
  }
  return contours;
}

function isClosed(contour: Contour): boolean {
  const meet = (first?: Edge, last?: Edge): boolean => first?.from.x === last?.to.x && first?.from.y === last?.to.y;
  return meet(contour[0], contour.at(-1)) && meet(contour[0].twin, contour.at(-1)!.twin);
}

export interface PathOptions {
  /** How many of the edges' units make one of the path's. */
  unit: number;
  /** Write the end shape of a morph. */
  twins?: boolean;
  /** Give a stroke that returns to its start two caps there, not a joint. */
  leaveOpen?: boolean;
}

export function pathData(contours: Contour[], { unit, twins, leaveOpen }: PathOptions): PathData {
  const point = ({ x, y }: Point): string => `${x / unit} ${y / unit}`;
  const command = ({ control, to }: Edge): string => (control ? `Q${point(control)} ${point(to)}` : `L${point(to)}`);
  return contours
    .map((contour) => {
      const edges = twins ? contour.map((edge) => edge.twin!) : contour;
      return `M${point(edges[0].from)}${edges.map(command).join("")}${isClosed(contour) && !leaveOpen ? "Z" : ""}`;
    })
    .join("");
}
