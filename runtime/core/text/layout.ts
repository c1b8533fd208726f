import { align } from "./align.js";
import type { Face } from "./faces.js";
import { Floats, type Float, type Size } from "./floats.js";
import type { Format, InlineImage } from "./format.js";
import type { Run, StyledText } from "./styled-text.js";

/** The space that Flash leaves between a field's edge and its text. */
export const GUTTER = 2;
const BULLET_INDENT = 36;
/** With less room beside an image, text goes on below it. */
const MIN_LINE_WIDTH = 24;
/** In units of the font size. */
const DEFAULT_TAB_WIDTH = 2.7;

export interface LayoutOptions {
  /** The room between the gutters. Without it, lines are aligned to the widest of them. */
  width: number | undefined;
  wordWrap: boolean;
  faceOf(format: Format): Face;
  sizeOf?(image: InlineImage): Size;
  password: boolean;
  /** Gives an empty field its height. */
  format: Format;
  /** Flash Player 8 changed how spaces and hyphens count. */
  swfVersion: number;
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
  /** What it must leave free on the right. */
  margin: number;
  /** Its paragraph goes on in the next line. */
  wraps: boolean;
  /** Trailing spaces included. */
  width: number;
  /** The part of that which is aligned. */
  usedWidth: number;
  top: number;
  baseline: number;
  bottom: number;
  /** Where the first line of a list item has its bullet. */
  bullet?: Cell;
}

export interface Layout {
  content: StyledText;
  /** Never empty. Positions count from inside the gutters. */
  lines: Line[];
  floats: Float[];
  /** Of the widest line. */
  textWidth: number;
  textHeight: number;
  /** What the widest line takes with its margins and indents. */
  extent: number;
}

/** `earlier` is a layout of other text with the same options. The paragraphs that both begin with are taken from it. */
export function layOut(content: StyledText, options: LayoutOptions, earlier?: Layout): Layout {
  const floats = new Floats(options.width ?? 0, options.sizeOf ?? (() => ({ width: 0, height: 0 })));
  const lines = earlier ? reusableLines(earlier, content) : [];
  for (const runs of content.paragraphs(startAfter(lines))) {
    const format = runs[0]?.format ?? content.runs.at(-1)?.format ?? options.format;
    const first = lines.length;
    addParagraph(lines, runs, format, floats, options);
    if (format.bullet && runs.length > 0) lines[first].bullet = bulletCell(lines[first], options.faceOf(format));
  }

  const widest = (measureLine: (line: Line) => number): number =>
    lines.reduce((width, line) => Math.max(width, measureLine(line)), 0);
  const extent = widest((line) => line.left + line.usedWidth + line.margin);
  const textWidth = widest((line) => line.usedWidth);
  for (const line of lines) align(line, options.width ?? extent);
  const textHeight = Math.max(heightOf(lines), ...floats.placed.map((float) => float.bottom));
  return { content, lines, floats: floats.placed, textWidth, textHeight, extent };
}

/** Whole paragraphs, up to the first that changed or is not aligned left: `align` has moved the cells of those. */
function reusableLines(earlier: Layout, content: StyledText): Line[] {
  if (earlier.floats.length > 0) return [];
  const { lines } = earlier;
  const shared = earlier.content.sharedLength(content);
  let count = lines.findIndex((line) => line.end >= shared || line.format.align !== "left");
  while (count > 0 && lines[count - 1].wraps) count--;
  return lines.slice(0, count);
}

/** The index of the paragraph that follows these lines. */
function startAfter(lines: Line[]): number {
  return lines.length > 0 ? lines[lines.length - 1].end + 1 : 0;
}

/** An image goes beside the line that it starts, and otherwise below the line that it is in. */
function addParagraph(lines: Line[], runs: Run[], format: Format, floats: Floats, options: LayoutOptions): void {
  const before = lines.at(-1);
  let start = startAfter(lines);
  let top = before ? before.bottom + before.format.leading : 0;
  const cells = measure(runs, start, options);
  const face = options.faceOf(format);
  let from = 0;
  do {
    let firstText = from;
    while (cells[firstText]?.format.image) floats.place(cells[firstText++].format.image!, top);
    top = floats.roomFor(MIN_LINE_WIDTH, top);
    const left = floats.taken("left", top) + leftEdge(format, from === 0);
    const margin = floats.taken("right", top) + format.rightMargin;
    const right = options.wordWrap ? (options.width ?? Infinity) - margin : Infinity;
    const to = Math.max(fill(cells, from, left, right, format.tabStops, options.swfVersion), firstText);
    const line = makeLine(cells.slice(from, to), face, { start, left, margin, top, format, wraps: to < cells.length });
    if (options.swfVersion >= 8 && format.align !== "left") line.usedWidth = widthWithoutSpaces(line);
    lines.push(line);
    start = line.end;
    top = line.bottom + format.leading;
    for (const cell of cells.slice(firstText, to)) if (cell.format.image) floats.place(cell.format.image, top);
    from = to;
  } while (from < cells.length);
}

function measure(runs: Run[], start: number, options: LayoutOptions): Cell[] {
  const cells: Cell[] = [];
  let index = start;
  for (const { text, format } of runs) {
    const face = options.faceOf(format);
    const visible = text.replace("\r", "");
    const characters = Array.from(options.password ? "*".repeat(visible.length) : visible);
    characters.forEach((character, position) => {
      const advance = format.image ? 0 : face.advance(character, format.kerning ? characters[position + 1] : undefined);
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

/** Positions cells until the line is full, and returns where the next line starts. Spaces may hang over the edge: one, before SWF 8. */
function fill(
  cells: Cell[],
  from: number,
  left: number,
  right: number,
  tabStops: readonly number[],
  swfVersion: number,
): number {
  let x = left;
  let lastBreak: number | undefined;
  for (let index = from; index < cells.length; index++) {
    const cell = cells[index];
    if (cell.character === "\t") cell.width = nextTabStop(x, tabStops, cell.format.size) - x;
    const reach = cell.character !== " " ? x + cell.width : swfVersion < 8 ? x : 0;
    if (reach > right && index > from) return lastBreak ?? index;
    cell.x = x;
    x += cell.width;
    const next = cells[index + 1]?.character ?? "";
    if (right < Infinity && (canBreakBetween(cell.character, next) || (swfVersion < 8 && next === "-")))
      lastBreak = index + 1;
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
  if (before === " " || before === "-" || before === "\t") return true;
  return (isEastAsian(before) || isEastAsian(after)) && !"、。，．」』）！？".includes(after);
}

function isEastAsian(character: string): boolean {
  const code = character.charCodeAt(0);
  return (code >= 0x2e80 && code <= 0x9fff) || (code >= 0xff00 && code <= 0xffef);
}

function makeLine(
  cells: Cell[],
  emptyFace: Face,
  place: Omit<Line, "cells" | "end" | "width" | "usedWidth" | "baseline" | "bottom">,
): Line {
  const last = cells.at(-1);
  const tallest = (key: "ascent" | "descent"): number =>
    last ? cells.reduce((most, cell) => Math.max(most, cell.face[key]), 0) : emptyFace[key];
  const baseline = place.top + tallest("ascent");
  const end = last ? last.index + last.character.length : place.start;
  const width = last ? last.x + last.width - place.left : 0;
  return { ...place, cells, end, width, usedWidth: width, baseline, bottom: baseline + tallest("descent") };
}

function widthWithoutSpaces({ cells, left }: Line): number {
  const last = cells.findLast((cell) => cell.character !== " ");
  return last ? last.x + last.width - left : 0;
}

function bulletCell({ format, left, start }: Line, face: Face): Cell {
  return { character: "•", index: start, x: left - BULLET_INDENT / 2, width: face.advance("•"), format, face };
}

/** The empty line after a closing break does not count. Leading counts between lines, and below a lone one. */
function heightOf(lines: Line[]): number {
  const counted = lines.length - (lines[lines.length - 1].cells.length === 0 ? 1 : 0);
  if (counted === 0) return 0;
  return lines[counted - 1].bottom + (counted === 1 ? lines[0].format.leading : 0);
}
