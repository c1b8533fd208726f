import type { Layout, Line } from "./layout.js";

/** The number, from 0, of the line that shows the caret at an index. */
export function lineOfIndex({ lines }: Layout, index: number): number {
  return Math.max(
    0,
    lines.findLastIndex((line) => line.start <= index),
  );
}

export function lineAtHeight({ lines }: Layout, y: number): number {
  return Math.max(
    0,
    lines.findLastIndex((line) => line.top <= y),
  );
}

export function caretX(line: Line, index: number): number {
  return line.cells.find((cell) => cell.index >= index)?.x ?? line.left + line.width;
}

/** The last index at which the caret shows on a line: the end of a wrapped one is the start of the next. */
export function lastCaretIndex(line: Line): number {
  return line.wraps ? line.cells[line.cells.length - 1].index : line.end;
}

export function caretIndexNear(line: Line, x: number): number {
  const cell = line.cells.find((candidate) => x < candidate.x + candidate.width / 2);
  return cell?.index ?? lastCaretIndex(line);
}

/** The index of the character that covers a point. */
export function characterAt(layout: Layout, x: number, y: number): number | undefined {
  const line = layout.lines[lineAtHeight(layout, y)];
  if (y < line.top || y > line.bottom) return undefined;
  return line.cells.find((cell) => x >= cell.x && x < cell.x + cell.width)?.index;
}
