import type { SourceFile } from "../../parse/ast.js";
import type { Position } from "./finding.js";

interface Lines {
  texts: string[];
  starts: number[];
}

const linesByFile = new WeakMap<SourceFile, Lines>();

export function linesOf(file: SourceFile): Lines {
  let lines = linesByFile.get(file);
  if (!lines) {
    const texts = file.text.split("\n");
    let next = 0;
    const starts = texts.map((text) => (next += text.length + 1) - text.length - 1);
    linesByFile.set(file, (lines = { texts, starts }));
  }
  return lines;
}

export function positionAt(file: SourceFile, offset: number): Position {
  const { starts } = linesOf(file);
  let index = 0;
  for (let end = starts.length; end - index > 1;) {
    const middle = (index + end) >> 1;
    if (starts[middle] <= offset) index = middle;
    else end = middle;
  }
  return { line: index + 1, column: offset - starts[index] + 1 };
}
