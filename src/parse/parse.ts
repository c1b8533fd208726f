import { conversionFailed } from "../diagnostics/conversion.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { laterDialect, nestingTooDeep, syntaxError } from "../diagnostics/parse.js";
import type { ClassDeclaration, Node, Program, SourceFile } from "./ast.js";
import { ParseFailure } from "./failure.js";
import { FileParser } from "./file-parser.js";
import { laterDialectAt } from "./later-dialects.js";
import { findTooDeep, LINKS_PER_LEVEL, MAX_NESTING } from "./nesting.js";
import { attachTrivia } from "./trivia.js";

export interface ParseResult {
  /** Absent after an error. */
  program?: Program;
  diagnostics: Diagnostic[];
}

/** Parses a script or a class file. It never throws for what the text holds. */
export function parse(file: SourceFile): ParseResult {
  const { tree, diagnostics } = parseWith(file, (parser) => parser.parseProgram());
  return { program: tree, diagnostics };
}

/** Parses a file that the class `owner` includes. The members are the body of the tree. */
export function parseMembers(file: SourceFile, owner: ClassDeclaration): Parsed<ClassDeclaration> {
  return parseWith(file, (parser) => parser.parseIncludedMembers(owner));
}

/** Whether a file that is no program by itself would do as part of a class. */
export function holdsMembers(file: SourceFile): boolean {
  const [owner] = parse({ path: file.path, text: "class Any {}" }).program!.body;
  return parseMembers(file, owner as ClassDeclaration).tree !== undefined;
}

interface Parsed<Tree> {
  tree?: Tree;
  diagnostics: Diagnostic[];
}

function parseWith<Tree extends Node>(file: SourceFile, goal: (parser: FileParser) => Tree): Parsed<Tree> {
  const parser = new FileParser(file);
  const tooDeep = ({ start }: { start: number }): Parsed<Tree> => ({
    diagnostics: [nestingTooDeep({ sourceFile: file, start, end: start }, MAX_NESTING, MAX_NESTING * LINKS_PER_LEVEL)],
  });
  try {
    const tree = goal(parser);
    const beyondLimit = findTooDeep(tree);
    if (beyondLimit) return tooDeep(beyondLimit);
    attachTrivia(tree, parser.comments);
    return { tree, diagnostics: parser.diagnostics };
  } catch (error) {
    if (error instanceof ParseFailure) return { diagnostics: [describeFailure(file, error)] };
    if (error instanceof RangeError) return tooDeep(parser);
    return {
      diagnostics: [conversionFailed({ sourceFile: file, start: parser.start, end: parser.start }, String(error))],
    };
  }
}

function describeFailure(sourceFile: SourceFile, { start, end, message }: ParseFailure): Diagnostic {
  const at = { sourceFile, start, end };
  const sign = laterDialectAt(sourceFile.text, start);
  return sign ? laterDialect(at, sign.dialect, sign.construct) : syntaxError(at, message);
}
