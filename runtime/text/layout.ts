import type { Face } from "./faces.js";
import type { Format } from "./format.js";
import type { Run, StyledText } from "./styled-text.js";

/** The space that Flash leaves between a field's edge and its text. */
export const GUTTER = 2;
const BULLET_INDENT = 36;
/** In units of the font size. */
const DEFAULT_TAB_WIDTH = 2.7;

export interface LayoutOptions {
  /** The room between the gutters. Without it, lines are aligned to the widest of them. */
  width: number | undefined;
  wordWrap: boolean;
  faceOf(format: Format): Face;
  password: boolean;
  /** Gives an empty field its height. */
  format: Format;
}

/** One character, which may take two indices of the text. */
export interface Cell {
  character: string;
  index: number;
  x: number;
  width: number;
  format: Format;
  face: Face;
}

export interface Line {
  start: number;
  /** The index after the last cell. A line break has no cell. */
  end: number;
  cells: Cell[];
  /** Of the paragraph. */
  format: Format;
  left: number;
  /** Trailing spaces included. */
  width: number;
  top: number;
  baseline: number;
  bottom: number;
  /** Where the first line of a list item has its bullet. */
  bullet?: Cell;
}

export interface Layout {
  /** Never empty. Positions count from inside the gutters. */
  lines: Line[];
  /** Of the widest line. */
  textWidth: number;
  textHeight: number;
  /** What the widest line takes with its margins and indents. */
  extent: number;
}

export function layOut(content: StyledText, options: LayoutOptions): Layout {
  const lines: Line[] = [];
  const wrapped = new Set<Line>();
  let start = 0;
  let top = 0;
  for (const runs of content.paragraphs()) {
    const format = runs[0]?.format ?? content.runs.at(-1)?.format ?? options.format;
    const cells = measure(runs, start, options);
    let from = 0;
    do {
      const left = leftEdge(format, from === 0);
      const right = options.wordWrap ? (options.width ?? Infinity) - format.rightMargin : Infinity;
      const to = fill(cells, from, left, right, format.tabStops);
      const line = makeLine(cells.slice(from, to), start, left, top, format, options.faceOf(format));
      if (format.bullet && from === 0 && runs.length > 0) line.bullet = bulletCell(line, options.faceOf(format));
      if (to < cells.length) wrapped.add(line);
      lines.push(line);
      start = line.end;
      top = line.bottom + format.leading;
      from = to;
    } while (from < cells.length);
    start++;
  }

  const widest = (measureLine: (line: Line) => number): number =>
    lines.reduce((width, line) => Math.max(width, measureLine(line)), 0);
  const usedWidth = (line: Line): number => (wrapped.has(line) ? visibleWidth(line) : line.width);
  const extent = widest((line) => line.left + usedWidth(line) + line.format.rightMargin);
  const textWidth = widest((line) => (line.format.align === "left" ? line.width : usedWidth(line)));
  for (const line of lines) align(line, options.width ?? extent, wrapped.has(line));
  return { lines, textWidth, textHeight: textHeight(lines), extent };
}

function measure(runs: Run[], start: number, options: LayoutOptions): Cell[] {
  const cells: Cell[] = [];
  let index = start;
  for (const { text, format } of runs) {
    const face = options.faceOf(format);
    const visible = text.replace("\r", "");
    const characters = Array.from(options.password ? "*".repeat(visible.length) : visible);
    characters.forEach((character, position) => {
      const advance = face.advance(character, format.kerning ? characters[position + 1] : undefined);
      cells.push({ character, index, x: 0, width: advance && advance + format.letterSpacing, format, face });
      index += character.length;
    });
  }
  return cells;
}

function leftEdge(format: Format, isFirstLine: boolean): number {
  const indent = (isFirstLine ? format.indent : 0) + (format.bullet ? BULLET_INDENT : 0);
  return Math.max(0, format.leftMargin + format.blockIndent + indent);
}

/** Positions cells until the line is full, and returns where the next line starts. Spaces may hang over the edge. */
function fill(cells: Cell[], from: number, left: number, right: number, tabStops: readonly number[]): number {
  let x = left;
  let lastBreak: number | undefined;
  for (let index = from; index < cells.length; index++) {
    const cell = cells[index];
    if (cell.character === "\t") cell.width = nextTabStop(x, tabStops, cell.format.size) - x;
    if (x + cell.width > right && cell.character !== " " && index > from) return lastBreak ?? index;
    cell.x = x;
    x += cell.width;
    if (right < Infinity && canBreakBetween(cell.character, cells[index + 1]?.character ?? "")) lastBreak = index + 1;
  }
  return cells.length;
}

/** Past the last of a paragraph's own stops, a tab takes no room. */
function nextTabStop(x: number, tabStops: readonly number[], fontSize: number): number {
  if (tabStops.length > 0) return tabStops.find((stop) => stop > x) ?? x;
  const width = DEFAULT_TAB_WIDTH * Math.max(fontSize, 1);
  return (Math.floor(x / width + 1e-6) + 1) * width;
}

/** After a space or a hyphen, and between East Asian characters unless a closing mark follows. */
function canBreakBetween(before: string, after: string): boolean {
  return (
    /[ \t-]/.test(before) ||
    (/[\u2e80-\u9fff\uff00-\uffef]/.test(before + after) && !/[、。，．」』）！？]/.test(after))
  );
}

function makeLine(cells: Cell[], start: number, left: number, top: number, format: Format, emptyFace: Face): Line {
  const last = cells.at(-1);
  const tallest = (key: "ascent" | "descent"): number =>
    last ? cells.reduce((most, cell) => Math.max(most, cell.face[key]), 0) : emptyFace[key];
  const baseline = top + tallest("ascent");
  const end = last ? last.index + last.character.length : start;
  const width = last ? last.x + last.width - left : 0;
  return { start, end, cells, format, left, width, top, baseline, bottom: baseline + tallest("descent") };
}

function bulletCell({ format, left, start }: Line, face: Face): Cell {
  return { character: "•", index: start, x: left - BULLET_INDENT / 2, width: face.advance("•"), format, face };
}

function visibleWidth(line: Line): number {
  const last = line.cells.findLast((cell) => cell.character !== " ");
  return last ? last.x + last.width - line.left : 0;
}

function align(line: Line, width: number, isWrapped: boolean): void {
  const { align, rightMargin } = line.format;
  if (align === "left") return;
  const spare = width - rightMargin - line.left - (isWrapped ? visibleWidth(line) : line.width);
  if (spare <= 0) return;
  if (align === "justify") return isWrapped ? justify(line, spare) : undefined;
  const shift = align === "center" ? spare / 2 : spare;
  line.left += shift;
  for (const cell of line.cells) cell.x += shift;
  if (line.bullet) line.bullet.x += shift;
}

function justify(line: Line, spare: number): void {
  const lastVisible = line.cells.findLastIndex((cell) => cell.character !== " ");
  const gaps = new Set(line.cells.filter((cell, index) => cell.character === " " && index < lastVisible));
  let shift = 0;
  for (const cell of line.cells) {
    cell.x += shift;
    if (!gaps.has(cell)) continue;
    cell.width += spare / gaps.size;
    shift += spare / gaps.size;
  }
  line.width += shift;
}

/** The empty line after a closing break does not count. Leading counts between lines, and below a lone one. */
function textHeight(lines: Line[]): number {
  const counted = lines.length - (lines[lines.length - 1].cells.length === 0 ? 1 : 0);
  if (counted === 0) return 0;
  return lines[counted - 1].bottom + (counted === 1 ? lines[0].format.leading : 0);
}
