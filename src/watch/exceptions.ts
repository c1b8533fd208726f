/** Says where in the ActionScript an exception of the page came from. */
import { SourceMap, type SourceMapping } from "node:module";
import { join } from "node:path";
import type { CompiledModule } from "../compile-result.js";
import { traceWords } from "../emit/source-map.js";
import { linesOf, positionAt } from "../project/findings/positions.js";
import { displayPath } from "../project/paths.js";
import { modulePath } from "../project/project.js";

const stackFrame = /\/main\.js:(\d+):(\d+)/g;
const inlineMap = /base64,([\w+/=]+)\s*$/;
const maxFrames = 8;

/** What the page was built from. */
export interface Build {
  out: string;
  /** With its source map at its end. */
  bundle: string;
  modules: CompiledModule[];
}

/** The frames of a stack that lie in the program, each with its line of code. */
export function describeStack(stack: string, build: Build): string[] {
  const encoded = inlineMap.exec(build.bundle.slice(build.bundle.lastIndexOf("sourceMappingURL=")))?.[1];
  if (!encoded) return [];
  const map = new SourceMap(JSON.parse(Buffer.from(encoded, "base64").toString()));
  const frames = [...stack.matchAll(stackFrame)].flatMap(([, line, column]) => {
    const entry = map.findEntry(Number(line) - 1, Number(column) - 1) as Partial<SourceMapping>;
    return entry.originalSource ? (describeFrame(entry as SourceMapping, map, build) ?? []) : [];
  });
  return [...new Set(frames)].slice(0, maxFrames);
}

function describeFrame(entry: SourceMapping, map: SourceMap, { out, modules }: Build): string | undefined {
  const { originalSource: source, originalLine, originalColumn } = entry;
  const frame = (place: string, code = ""): string => `  at ${place}\n      ${code.trim().slice(0, 160)}`;
  const { sources, sourcesContent } = map.payload;
  const text = sourcesContent[sources.indexOf(source)] ?? "";
  const path = join(out, decodeURIComponent(source));
  const [place, code] = [`${displayPath(path)}:${originalLine + 1}`, text.split("\n")[originalLine]];
  // With the output's own source maps, the bundler has followed them already.
  if (!source.endsWith(".ts")) return /^(runtime|library)\//.test(source) ? undefined : frame(place, code);
  if (!source.startsWith("src/")) return undefined;

  const module = modules.find((one) => modulePath(one) === decodeURIComponent(source));
  const words = module ? traceWords(module, text).filter(({ line }) => line === originalLine + 1) : [];
  const origin = (words.findLast(({ column }) => column <= originalColumn) ?? words[0])?.source;
  if (!origin) return frame(place, code);
  const { line } = positionAt(origin.sourceFile, origin.start);
  return frame(`${origin.sourceFile.path}:${line} (${place})`, linesOf(origin.sourceFile).texts[line - 1]);
}
