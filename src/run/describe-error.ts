import { SourceMap, type SourceMapping } from "node:module";
import { inspect } from "node:util";
import type { CompiledModule } from "../compile-result.js";
import { originAt } from "../emit/origin.js";
import { positionAt } from "../project/findings/positions.js";
import { modulePath } from "../project/project.js";
import { modulePathOf, type Bundle } from "./bundle.js";

export const bundleName = "as2ts-movie.js";
const stackFrame = /as2ts-movie\.js:(\d+):(\d+)/g;
const maxFrames = 8;

function summary(error: unknown): string {
  const { name, message } = Object(error) as Partial<Error>;
  return typeof message === "string" ? `${String(name ?? "Error")}: ${message}` : inspect(error, { depth: 0 });
}

/** Describes what a movie throws, with a stack that points into the ActionScript, or into the port where `modules` has none. */
export function errorDescriber(modules: CompiledModule[], bundle: Bundle): (error: unknown) => string {
  let sourceMap: SourceMap | undefined;

  function placeOf([, line, column]: RegExpMatchArray): string | undefined {
    sourceMap ??= new SourceMap(JSON.parse(bundle.sourceMap));
    const entry = sourceMap.findEntry(Number(line) - 1, Number(column) - 1) as Partial<SourceMapping>;
    const path = modulePathOf(entry.originalSource ?? "");
    const module = modules.find((candidate) => modulePath(candidate) === path);
    const portLine = (entry.originalLine ?? 0) + 1;
    if (!module) return path.startsWith("src/") ? `${path}:${portLine}` : undefined;
    const span = originAt(module, portLine, entry.originalColumn ?? 0);
    return span && `${span.sourceFile.path}:${positionAt(span.sourceFile, span.start).line}`;
  }

  return (error) => {
    const frames = [...String((Object(error) as Partial<Error>).stack).matchAll(stackFrame)];
    const places = new Set(frames.flatMap((frame) => placeOf(frame) ?? []));
    return [`Uncaught ${summary(error)}`, ...[...places].slice(0, maxFrames)].join("\n    at ");
  };
}
