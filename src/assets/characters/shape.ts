import { parseRect } from "swf-parser/parsers/basic-data-types";
import { parseMorphShapeStylesBits, type MorphShapeVersion } from "swf-parser/parsers/morph-shape";
import { ShapeVersion, parseGlyph, parseShapeRecordStringBits } from "swf-parser/parsers/shape";
import type { tags } from "swf-types";
import type { ShapeStyles } from "swf-types/shape-styles";
import type { MorphCharacter, ShapeCharacter, ShapePath } from "../../../runtime/core/library/model.js";
import type { MovieStream } from "../swf/stream.js";
import { TWIPS_PER_PIXEL, bounds } from "../values.js";
import { pathData, traceLayers, type Layer } from "./outlines.js";
import { endFill, endLine, toFill, toStroke } from "./styles.js";

export function toShape(tag: tags.DefineShape): ShapeCharacter {
  const paths = toPaths(traceLayers(tag.shape.records), tag.shape.initialStyles);
  if (tag.hasFillWinding) for (const path of paths) if (path.fill) path.fillRule = "nonzero";
  return { type: "shape", bounds: bounds(tag.bounds), paths };
}

/** swf-parser's reader of the whole tag rejects a morph whose two shapes lift the pen at different places. */
export function readMorph(stream: MovieStream, version: MorphShapeVersion): MorphCharacter {
  stream.skip(2); // The id.
  for (let count = 2 * version; count > 0; count--) parseRect(stream); // Bounds, from version 2 also without strokes.
  stream.skip(version === 1 ? 4 : 5); // Hints on the strokes, and the offset of the end shape.
  const { fill, line, fillBits, lineBits } = parseMorphShapeStylesBits(stream, version);
  const records = parseShapeRecordStringBits(stream, fillBits, lineBits, ShapeVersion.Shape1);
  stream.align();
  const layers = traceLayers(records, parseGlyph(stream).records);
  return {
    type: "morph",
    start: toPaths(layers, { fill, line }),
    end: toPaths(layers, { fill: fill.map(endFill), line: line.map(endLine) }, true),
  };
}

function toPaths(layers: Layer[], firstStyles: ShapeStyles, twins = false): ShapePath[] {
  const paths: ShapePath[] = [];
  const options = { unit: TWIPS_PER_PIXEL, twins };
  for (const { styles = firstStyles, fills, lines } of layers) {
    for (const [number, contours] of fills) {
      const style = styles.fill[number - 1];
      if (style) paths.push({ fill: toFill(style), path: pathData(contours, options) });
    }
    for (const [number, contours] of lines) {
      const style = styles.line[number - 1];
      if (!style) continue;
      paths.push({ stroke: toStroke(style), path: pathData(contours, { ...options, leaveOpen: style.noClose }) });
    }
  }
  return paths;
}
