import type { MorphCharacter, ShapeCharacter, ShapePath } from "../../../runtime/core/library/model.js";
import { readBounds } from "../swf/records.js";
import type { MovieStream } from "../swf/stream.js";
import { TWIPS_PER_PIXEL } from "../values.js";
import { readRuns } from "./edges.js";
import { pairEdges, pathData, traceLayers, type Layer } from "./outlines.js";
import { readStyles, type ShapeFormat, type Styles } from "./styles.js";

const NONZERO_WINDING = 0x04;

export function readShape(stream: MovieStream, version: ShapeFormat["version"]): ShapeCharacter {
  stream.skip(2); // The id.
  const bounds = readBounds(stream);
  if (version === 4) readBounds(stream); // Without strokes.
  const flags = version === 4 ? stream.readUint8() : 0;
  const styles = readStyles(stream, { version });
  const paths = toPaths(traceLayers(readRuns(stream, { version })), styles);
  if (flags & NONZERO_WINDING) for (const path of paths) if (path.fill) path.fillRule = "nonzero";
  return { type: "shape", bounds, paths };
}

export function readMorph(stream: MovieStream, version: 1 | 2): MorphCharacter {
  stream.skip(2); // The id.
  const bounds = readBounds(stream);
  for (let count = 2 * version - 1; count > 0; count--) readBounds(stream); // Its end, and from version 2 both without strokes.
  stream.skip(version === 1 ? 4 : 5); // Hints on the strokes, and the offset of the end shape.
  const format: ShapeFormat = { version: version === 1 ? 3 : 4, isMorph: true };
  const styles = readStyles(stream, format);
  const runs = readRuns(stream, format);
  pairEdges(runs, readRuns(stream, format));
  const layers = traceLayers(runs);
  return { type: "morph", bounds, start: toPaths(layers, styles), end: toPaths(layers, styles, 1) };
}

function toPaths(layers: Layer[], firstStyles: Styles, phase: 0 | 1 = 0): ShapePath[] {
  const paths: ShapePath[] = [];
  const options = { unit: TWIPS_PER_PIXEL, twins: phase === 1 };
  for (const { styles = firstStyles, fills, lines } of layers) {
    for (const [number, contours] of fills) {
      const fill = styles.fills[number - 1]?.[phase];
      if (fill) paths.push({ fill, path: pathData(contours, options) });
    }
    for (const [number, contours] of lines) {
      const line = styles.lines[number - 1];
      if (!line) continue;
      paths.push({ stroke: line.strokes[phase], path: pathData(contours, { ...options, leaveOpen: line.staysOpen }) });
    }
  }
  return paths;
}
