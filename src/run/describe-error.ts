import { SourceMap, type SourceMapping } from "node:module";
import { inspect } from "node:util";
import { originAt } from "../emit/origin.js";
import { positionAt } from "../project/findings/positions.js";
import { modulePath, type Project } from "../project/project.js";
import { modulePathOf, type Bundle } from "./bundle.js";

export const bundleName = "as2ts-movie.js";
const stackFrame = /as2ts-movie\.js:(\d+):(\d+)/g;
const maxFrames = 8;

function summary(error: unknown): string {
  const { name, message } = Object(error) as Partial<Error>;
  return typeof message === "string" ? `${String(name ?? "Error")}: ${message}` : inspect(error, { depth: 0 });
}

/** Describes what a movie throws, with a stack that points into the ActionScript. */
export function errorDescriber(project: Project, bundle: Bundle): (error: unknown) => string {
  let sourceMap: SourceMap | undefined;

  function placeOf([, line, column]: RegExpMatchArray): string | undefined {
    sourceMap ??= new SourceMap(JSON.parse(bundle.sourceMap));
    const entry = sourceMap.findEntry(Number(line) - 1, Number(column) - 1) as Partial<SourceMapping>;
    const path = modulePathOf(entry.originalSource ?? "");
    const module = project.compiled.modules.find((candidate) => modulePath(candidate) === path);
    const span = module && originAt(module, (entry.originalLine ?? 0) + 1, entry.originalColumn ?? 0);
    return span && `${span.sourceFile.path}:${positionAt(span.sourceFile, span.start).line}`;
  }

  return (error) => {
    const frames = [...String((Object(error) as Partial<Error>).stack).matchAll(stackFrame)];
    const places = new Set(frames.flatMap((frame) => placeOf(frame) ?? []));
    return [`Uncaught ${summary(error)}`, ...[...places].slice(0, maxFrames)].join("\n    at ");
  };
}
