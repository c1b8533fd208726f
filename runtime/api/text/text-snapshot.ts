import { emptyBounds, includeBounds } from "../../core/geometry/geometry.js";
import { nodeOf } from "../../core/display/node.js";
import { int, toBoolean, toNumber, toText } from "../../language/convert.js";
import { FlashObject } from "../../language/flash-object.js";
import { cornersOf, highlightGlyphs, staticGlyphs, type StaticGlyph } from "../../core/text/static-glyphs.js";

/** One character of a snapshot. Positions are in the clip's coordinates. */
export interface TextRunInfo {
  indexInRun: number;
  selected: boolean;
  font: string;
  /** As 0xAARRGGBB. */
  color: number;
  height: number;
  matrix_a: number;
  matrix_b: number;
  matrix_c: number;
  matrix_d: number;
  matrix_tx: number;
  matrix_ty: number;
  corner0x: number;
  corner0y: number;
  corner1x: number;
  corner1y: number;
  corner2x: number;
  corner2y: number;
  corner3x: number;
  corner3y: number;
}

interface Snapshot {
  glyphs: StaticGlyph[];
  selected: Set<StaticGlyph>;
  color: number;
}

const snapshots = /* @__PURE__ */ new WeakMap<object, Snapshot>();

function snapshotOf(object: object): Snapshot {
  return snapshots.get(object) ?? { glyphs: [], selected: new Set(), color: 0 };
}

/**
 * The static text of a clip, from `MovieClip.getTextSnapshot`.
 * @flash TextSnapshot
 */
export class TextSnapshot extends FlashObject {
  constructor(clip?: unknown) {
    super();
    const node = nodeOf(clip);
    snapshots.set(this, { glyphs: node ? staticGlyphs(node) : [], selected: new Set(), color: 0xffff00 });
  }

  /** The number of characters. */
  getCount(): number {
    return snapshotOf(this).glyphs.length;
  }

  /** The characters from `start` up to `end`, and at least one. */
  getText(start?: number, end?: number, includeLineEndings?: boolean): string {
    return textOf(range(this, start, end), includeLineEndings);
  }

  /** The index of the first match at or after `start`, or -1. */
  findText(start?: number, text?: string, caseSensitive?: boolean): number {
    const fold = (source: string): string => (toBoolean(caseSensitive) ? source : source.toLowerCase());
    const wanted = fold(toText(text));
    return wanted === "" || int(start) < 0 ? -1 : fold(textOf(snapshotOf(this).glyphs)).indexOf(wanted, int(start));
  }

  /** Whether any character from `start` up to `end` is selected. */
  getSelected(start?: number, end?: number): boolean {
    return range(this, start, end).some((glyph) => snapshotOf(this).selected.has(glyph));
  }

  /** All selected characters. */
  getSelectedText(includeLineEndings?: boolean): string {
    const { glyphs, selected } = snapshotOf(this);
    return textOf(
      glyphs.filter((glyph) => selected.has(glyph)),
      includeLineEndings,
    );
  }

  /** Selects the characters from `start` up to `end`, or deselects them. */
  setSelected(start?: number, end?: number, select?: boolean): void {
    const { glyphs, selected, color } = snapshotOf(this);
    for (const glyph of range(this, start, end)) selected[toBoolean(select) ? "add" : "delete"](glyph);
    highlightGlyphs(glyphs, selected, color);
  }

  /** The colour behind selected characters, as 0xRRGGBB. It starts as yellow. */
  setSelectColor(color?: number): void {
    const snapshot = snapshotOf(this);
    snapshot.color = int(color) & 0xffffff;
    highlightGlyphs(snapshot.glyphs, snapshot.selected, snapshot.color);
  }

  /** The index of the character nearest to a point of the clip, or -1 if none is within `closeDist` of it. */
  hitTestTextNearPos(x?: number, y?: number, closeDist?: number): number {
    const distances = snapshotOf(this).glyphs.map((glyph) => distanceTo(glyph, toNumber(x), toNumber(y)));
    const least = distances.reduce((a, b) => Math.min(a, b), Infinity);
    return least <= (toNumber(closeDist) || 0) ? distances.indexOf(least) : -1;
  }

  /** The font and position of each character from `start` to `end`, both included. */
  getTextRunInfo(start?: number, end?: number): TextRunInfo[] {
    const { glyphs, selected } = snapshotOf(this);
    return range(this, start, int(end) + 1).map((glyph) => {
      const { a, b, c, d, tx, ty } = glyph.matrix;
      const [p0, p1, p2, p3] = cornersOf(glyph.box, glyph.matrix);
      return {
        indexInRun: glyphs.indexOf(glyph),
        selected: selected.has(glyph),
        font: glyph.font,
        color: glyph.color,
        height: glyph.size,
        matrix_a: a,
        matrix_b: b,
        matrix_c: c,
        matrix_d: d,
        matrix_tx: tx,
        matrix_ty: ty,
        corner0x: p0.x,
        corner0y: p0.y,
        corner1x: p1.x,
        corner1y: p1.y,
        corner2x: p2.x,
        corner2y: p2.y,
        corner3x: p3.x,
        corner3y: p3.y,
      };
    });
  }
}

function range(snapshot: object, start: unknown, end: unknown): StaticGlyph[] {
  const { glyphs } = snapshotOf(snapshot);
  const first = Math.max(0, Math.min(int(start), glyphs.length - 1));
  return glyphs.slice(first, Math.max(int(end), first + 1));
}

function textOf(glyphs: StaticGlyph[], includeLineEndings?: unknown): string {
  const breaksBefore = (index: number): boolean =>
    toBoolean(includeLineEndings) && index > 0 && glyphs[index - 1].node !== glyphs[index].node;
  return glyphs.map((glyph, index) => (breaksBefore(index) ? "\n" : "") + glyph.character).join("");
}

function distanceTo({ box, matrix }: StaticGlyph, x: number, y: number): number {
  const bounds = emptyBounds();
  includeBounds(bounds, box, matrix);
  return Math.hypot(Math.max(bounds.xMin - x, 0, x - bounds.xMax), Math.max(bounds.yMin - y, 0, y - bounds.yMax));
}
