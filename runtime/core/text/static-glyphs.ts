import { drawingOf, LINE, MOVE, type Drawing, type DrawnPath } from "../geometry/drawing.js";
import {
  affineFrom,
  concat,
  identity,
  transformPoint,
  type Affine,
  type Bounds,
  type Position,
} from "../geometry/geometry.js";
import type { DisplayNode } from "../display/node.js";
import type { GlyphRun, StaticTextCharacter } from "../library/model.js";

/** One character of static text. */
export interface StaticGlyph {
  character: string;
  font: string;
  size: number;
  /** As 0xAARRGGBB. */
  color: number;
  node: DisplayNode;
  /** Around the glyph's origin. */
  box: Bounds;
  /** From the glyph to its node. */
  offset: Affine;
  /** From the glyph to the clip. */
  matrix: Affine;
}

/** The artwork of highlighted nodes, as the library has it. */
const plainDrawings = /* @__PURE__ */ new WeakMap<DisplayNode, Drawing | undefined>();

/** The characters of a clip's static text. Glyphs that the font maps to no character are left out. */
export function staticGlyphs(clip: DisplayNode): StaticGlyph[] {
  return clip.children.flatMap((node) => {
    const text = node.character;
    return text?.type === "staticText" ? text.runs.flatMap((run) => glyphsOf(node, text, run)) : [];
  });
}

function glyphsOf(node: DisplayNode, text: StaticTextCharacter, run: GlyphRun): StaticGlyph[] {
  const font = node.movie.character(run.font);
  if (font?.type !== "font") return [];
  const scale = run.size / font.unitsPerEm;
  const color = parseInt((run.color.slice(7) || "ff") + run.color.slice(1, 7), 16);
  let x = run.x;
  return run.glyphs.flatMap((glyph, index) => {
    const offset = concat(text.matrix ? affineFrom(text.matrix) : identity(), { ...identity(), tx: x, ty: run.y });
    const box = { xMin: 0, yMin: -font.ascent * scale, xMax: run.advances[index], yMax: font.descent * scale };
    const character = font.glyphs[glyph]?.char;
    x += run.advances[index];
    if (character === undefined) return [];
    return {
      character,
      font: font.name,
      size: run.size,
      color,
      node,
      box,
      offset,
      matrix: concat(node.matrix, offset),
    };
  });
}

/** From the bottom left, counter-clockwise. */
export function cornersOf({ xMin, yMin, xMax, yMax }: Bounds, matrix: Affine): Position[] {
  const at = (x: number, y: number): Position => transformPoint(matrix, x, y);
  return [at(xMin, yMax), at(xMax, yMax), at(xMax, yMin), at(xMin, yMin)];
}

/** Puts a rectangle behind each of the selected glyphs, and behind no other. */
export function highlightGlyphs(glyphs: StaticGlyph[], selected: ReadonlySet<StaticGlyph>, color: number): void {
  const fill = `#${color.toString(16).padStart(6, "0")}`;
  for (const node of new Set(glyphs.map((glyph) => glyph.node))) {
    if (!plainDrawings.has(node)) plainDrawings.set(node, node.drawing);
    const plain = plainDrawings.get(node);
    const marks = glyphs
      .filter((glyph) => glyph.node === node && selected.has(glyph))
      .map(({ box, offset }): DrawnPath => {
        return { fill, verbs: [MOVE, LINE, LINE, LINE], points: cornersOf(box, offset).flatMap(({ x, y }) => [x, y]) };
      });
    node.drawing = marks.length > 0 ? drawingOf([...marks, ...(plain?.paths ?? [])]) : plain;
    node.contentChanged();
  }
}
