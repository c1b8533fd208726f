import type { Line } from "./layout.js";

/** Moves the cells of a line that was laid out from the left. */
export function align(line: Line, width: number): void {
  const { align } = line.format;
  if (align === "left") return;
  const spare = width - line.margin - line.left - line.usedWidth;
  if (spare <= 0) return;
  if (align === "justify") return line.wraps ? justify(line, spare) : undefined;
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
