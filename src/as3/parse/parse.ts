import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { nestingTooDeep, syntaxError } from "../../diagnostics/parse.js";
import type { SourceFile } from "../../parse/ast.js";
import { ParseFailure } from "../../parse/failure.js";
import { findTooDeep, LINKS_PER_LEVEL, MAX_NESTING } from "../../parse/nesting.js";
import { attachTrivia } from "../../parse/trivia.js";
import type { Program } from "./ast.js";
import { StatementParser } from "./statement-parser.js";
import { forEachChild } from "./walk.js";

export interface ParseResult {
  /** Absent after an error. */
  program?: Program;
  diagnostics: Diagnostic[];
}

/** Parses a file, or a fragment that another includes. It never throws for what the text holds. */
export function parse(sourceFile: SourceFile): ParseResult {
  const parser = new StatementParser(sourceFile);
  const tooDeep = ({ start }: { start: number }): ParseResult => ({
    diagnostics: [nestingTooDeep({ sourceFile, start, end: start }, MAX_NESTING, MAX_NESTING * LINKS_PER_LEVEL)],
  });
  try {
    const program = parser.parseProgram();
    // The nodes that these two tell apart have the same shape in both dialects.
    const beyondLimit = findTooDeep(program as never, forEachChild as never);
    if (beyondLimit) return tooDeep(beyondLimit);
    attachTrivia(program as never, parser.comments, forEachChild as never);
    return { program, diagnostics: [] };
  } catch (error) {
    if (error instanceof RangeError) return tooDeep(parser);
    if (!(error instanceof ParseFailure)) throw error;
    return { diagnostics: [syntaxError({ sourceFile, start: error.start, end: error.end }, error.message)] };
  }
}
