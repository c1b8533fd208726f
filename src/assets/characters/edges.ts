/** The records of a shape or a glyph: a pen that moves, changes its styles and draws. */
import { readPair } from "../swf/records.js";
import type { MovieStream } from "../swf/stream.js";
import { readStyles, type ShapeFormat, type Styles } from "./styles.js";

export interface Point {
  x: number;
  y: number;
}

export interface Edge {
  from: Point;
  control?: Point;
  to: Point;
  /** The same edge in the end shape of a morph. */
  twin?: Edge;
}

/** Edges that are drawn without lifting the pen. Style numbers count from 1, and 0 is none. */
export interface Run {
  /** Present where a new layer starts, whose styles replace the earlier ones. */
  styles?: Styles;
  leftFill: number;
  rightFill: number;
  line: number;
  /** Only a fill changed, so the line of the run before goes on. */
  continuesLine?: boolean;
  edges: Edge[];
}

const Change = { move: 0x01, leftFill: 0x02, rightFill: 0x04, line: 0x08, styles: 0x10 };

export function readRuns(stream: MovieStream, format: ShapeFormat = { version: 1 }): Run[] {
  stream.align();
  let indexBits = stream.readUint8();
  let pen: Point = { x: 0, y: 0 };
  let run: Run = { leftFill: 0, rightFill: 0, line: 0, edges: [] };
  const runs = [run];
  for (;;) {
    if (stream.readFlag()) {
      const edge = readEdge(stream, pen);
      run.edges.push(edge);
      pen = edge.to;
      continue;
    }
    const changes = stream.readUint32Bits(5);
    if (changes === 0) break;
    if (changes & Change.move) {
      const [x, y] = readPair(stream);
      pen = { x, y };
    }
    const kept = changes & Change.styles ? undefined : run;
    run = {
      leftFill: changes & Change.leftFill ? stream.readUint32Bits(indexBits >> 4) : (kept?.leftFill ?? 0),
      rightFill: changes & Change.rightFill ? stream.readUint32Bits(indexBits >> 4) : (kept?.rightFill ?? 0),
      line: changes & Change.line ? stream.readUint32Bits(indexBits & 15) : (kept?.line ?? 0),
      continuesLine:
        !(changes & (Change.move | Change.line | Change.styles)) && (run.edges.length > 0 || run.continuesLine),
      edges: [],
    };
    if (changes & Change.styles) {
      run.styles = readStyles(stream, format);
      indexBits = stream.readUint8();
    }
    runs.push(run);
  }
  stream.align();
  return runs;
}

function readEdge(stream: MovieStream, from: Point): Edge {
  const isStraight = stream.readFlag();
  const bits = stream.readUint32Bits(4) + 2;
  const step = ({ x, y }: Point): Point => ({ x: x + stream.readSint32Bits(bits), y: y + stream.readSint32Bits(bits) });
  if (!isStraight) {
    const control = step(from);
    return { from, control, to: step(control) };
  }
  if (stream.readFlag()) return { from, to: step(from) };
  const [isVertical, length] = [stream.readFlag(), stream.readSint32Bits(bits)];
  return { from, to: isVertical ? { x: from.x, y: from.y + length } : { x: from.x + length, y: from.y } };
}
