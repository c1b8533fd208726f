/** Ties a module as it lies on disk, formatted and perhaps edited by hand, to its ActionScript. */
import { encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { diffArrays } from "diff";
import type { CompiledModule, Origin } from "../compile-result.js";
import type { SourceFile, Span } from "../parse/ast.js";
import { positionAt } from "../project/findings/positions.js";

/** Past this many changed words, a module has been rewritten. */
const MOST_EDITS = 4000;

/** Lines count from 1, columns from 0. */
export interface Word {
  text: string;
  line: number;
  column: number;
  /** Absent for what a person wrote. */
  source?: Span;
}

/** Prettier changes layout, quotes, brackets and the spelling of numbers, but leaves the names as they come. */
function wordsOf(code: string): Word[] {
  return code.split("\n").flatMap((text, index) =>
    [...text.matchAll(/(?<![\p{ID_Continue}$]|\d\.)[\p{ID_Start}_$][\p{ID_Continue}$]*/gu)].map((match) => ({
      text: match[0],
      line: index + 1,
      column: match.index,
    })),
  );
}

function withSources(words: Word[], origins: Origin[]): Word[] {
  let next = 0;
  return words.map((word) => {
    const isPassed = ({ line, column }: Origin): boolean =>
      line < word.line || (line === word.line && column <= word.column);
    while (next < origins.length && isPassed(origins[next])) next++;
    return { ...word, source: origins[next - 1]?.source };
  });
}

/** The words of `text`, each with the source of the same word in the converter's own code. */
export function traceWords(module: CompiledModule, text: string): Word[] {
  const [converted, words] = [withSources(wordsOf(module.code), module.origins), wordsOf(text)];
  const textsOf = (list: Word[]): string[] => list.map((word) => word.text);
  let [from, to] = [0, 0];
  for (const { added, removed, count } of diffArrays(textsOf(converted), textsOf(words), {
    maxEditLength: MOST_EDITS,
  }) ?? []) {
    for (let index = 0; index < count && !added && !removed; index++)
      words[to + index].source = converted[from + index].source;
    if (!added) from += count;
    if (!removed) to += count;
  }
  return words;
}

/** A source map of version 3. It holds the sources, since those of a SWF or a FLA are no files. */
export function sourceMapOf(module: CompiledModule, text: string, urlOf: (source: SourceFile) => string): string {
  const files = new Map<SourceFile, number>();
  const lines: SourceMapSegment[][] = text.split("\n").map(() => []);
  let last: Span | undefined;
  for (const { line, column, source } of traceWords(module, text)) {
    const segments = lines[line - 1];
    if (segments.length > 0 && source === last) continue;
    last = source;
    if (!source) {
      segments.push([column]);
      continue;
    }
    if (!files.has(source.sourceFile)) files.set(source.sourceFile, files.size);
    const at = positionAt(source.sourceFile, source.start);
    segments.push([column, files.get(source.sourceFile)!, at.line - 1, at.column - 1]);
  }
  const sources = [...files.keys()];
  const map = {
    version: 3,
    sources: sources.map(urlOf),
    sourcesContent: sources.map((file) => file.text),
    names: [],
    mappings: encode(lines),
  };
  return `${JSON.stringify(map)}\n`;
}
