import type { Glyph } from "../../../core/library/model.js";
import { cssFont } from "../text/fonts.js";
import { deviceFonts } from "../../../core/text/device-fonts.js";
import { caretX, lineOfIndex } from "../../../core/text/layout-positions.js";
import { GUTTER, type Cell, type Line } from "../../../core/text/layout.js";
import type { TextNode } from "../../../core/text/text-node.js";
import { isUpright } from "../../../core/text/upright.js";
import { paintTextBox } from "./text-box.js";

/** Gives the CSS colour of 0xRRGGBB under the field's colour transform. */
export type ColorStyle = (rgb: number, alpha?: number) => string;

const SELECTED_TEXT = 0xffffff;
const SELECTED_BACKGROUND = 0x000000;

const glyphPaths = /* @__PURE__ */ new WeakMap<Glyph, Path2D>();

/** Draws a field on a context that has its coordinates. The caller saves and restores the context. */
export function paintTextField(context: CanvasRenderingContext2D, node: TextNode, css: ColorStyle): void {
  const { view, editor } = node;
  const { xMin, yMin, xMax, yMax } = view.box;
  if (!node.options.embedFonts && !isUpright(context.getTransform())) return;
  paintTextBox(context, node, css);
  context.save();
  context.beginPath();
  context.rect(xMin + GUTTER, yMin, xMax - xMin - 2 * GUTTER, yMax - yMin);
  context.clip();

  const { x, y } = view.origin;
  const stretch = view.stretch();
  context.transform(stretch, 0, 0, 1, x, y);
  // The layout adds up the widths of single characters, so the browser must neither kern nor hint.
  context.fontKerning = "none";
  context.textRendering = "geometricPrecision";
  const lines = view.visibleLines();
  for (const line of lines) paintLine(context, line, editor.highlight, css);
  context.restore();
  context.transform(stretch, 0, 0, 1, x, y);

  const caretLine = editor.caretShown ? view.layout.lines[lineOfIndex(view.layout, editor.caretIndex)] : undefined;
  if (caretLine && lines.includes(caretLine)) {
    const before = caretLine.cells.findLast((cell) => cell.index < editor.caretIndex);
    context.fillStyle = css((before ?? caretLine).format.color);
    context.fillRect(
      Math.floor(caretX(caretLine, editor.caretIndex)),
      caretLine.top,
      1,
      caretLine.bottom - caretLine.top,
    );
  }
}

function paintLine(context: CanvasRenderingContext2D, line: Line, [start, end]: number[], css: ColorStyle): void {
  const isSelected = (cell: Cell): boolean => cell.index >= start && cell.index < end;
  const selected = start < end ? line.cells.filter(isSelected) : [];
  if (selected.length > 0) {
    context.fillStyle = css(SELECTED_BACKGROUND);
    const leading = end > line.end + (line.wraps ? 0 : 1) ? line.format.leading : 0;
    context.fillRect(selected[0].x, line.top, widthOf(selected), line.bottom - line.top + leading);
  }
  if (line.bullet) paintCells(context, [line.bullet], line.baseline, css(line.format.color));
  for (const cells of pieces(line, isSelected)) {
    const { format, x } = cells[0];
    paintCells(context, cells, line.baseline, css(isSelected(cells[0]) ? SELECTED_TEXT : format.color));
    if (format.underline) underline(context, x, (line.baseline + line.bottom) / 2, widthOf(cells));
  }
}

/** A hairline at any scale, on a whole pixel unless the field is turned. */
function underline(context: CanvasRenderingContext2D, x: number, y: number, width: number): void {
  const { b, c, d, f } = context.getTransform();
  const top = b === 0 && d !== 0 ? (Math.floor(d * y + f + 0.1) - f) / d : y;
  context.fillRect(x, top, width, Math.max(1, Math.round(globalThis.devicePixelRatio)) / Math.hypot(c, d));
}

/** Stretches that one call can draw: of one colour and font, and with nothing added between their characters. */
function pieces(line: Line, isSelected: (cell: Cell) => boolean): Cell[][] {
  const isFitted = deviceFonts().fit !== undefined;
  const isStretched = ({ character, format }: Cell): boolean =>
    isFitted ||
    format.letterSpacing !== 0 ||
    character === "\t" ||
    (character === " " && line.format.align === "justify");
  const result: Cell[][] = [];
  line.cells.forEach((cell, index) => {
    const before = line.cells[index - 1];
    if (before?.format === cell.format && isSelected(before) === isSelected(cell) && !isStretched(before)) {
      result[result.length - 1].push(cell);
    } else result.push([cell]);
  });
  return result;
}

function widthOf(cells: Cell[]): number {
  const last = cells[cells.length - 1];
  return last.x + last.width - cells[0].x;
}

function paintCells(context: CanvasRenderingContext2D, cells: Cell[], baseline: number, style: string): void {
  const { face, format, x } = cells[0];
  context.fillStyle = style;
  if (!face.outlines) {
    context.font = cssFont(format, Math.max(format.size, 1));
    context.fillText(cells.map((cell) => cell.character).join(""), x, baseline);
    return;
  }
  const { glyphs, scale } = face.outlines;
  for (const cell of cells) {
    const glyph = glyphs.get(cell.character);
    if (!glyph) continue;
    if (!glyphPaths.has(glyph)) glyphPaths.set(glyph, new Path2D(glyph.path));
    context.save();
    context.transform(scale, 0, 0, scale, cell.x, baseline);
    context.fill(glyphPaths.get(glyph)!, "evenodd");
    context.restore();
  }
}
