import { readdirSync } from "node:fs";
import { basename, dirname, extname, join, parse } from "node:path";
import { displayPath, isFile, isFolder } from "./paths.js";
import { UsageError } from "./usage-error.js";

const KINDS: Record<string, "swf" | "fla"> = { ".swf": "swf", ".fla": "fla", ".xfl": "fla" };

export const isXflFolder = (path: string): boolean => isFile(join(path, "DOMDocument.xml"));

export function movieKind(path: string): "swf" | "fla" | undefined {
  if (isFolder(path)) return isXflFolder(path) ? "fla" : undefined;
  return KINDS[extname(path).toLowerCase()];
}

/** The SWF or FLA among the inputs, whose scripts are extracted. */
export function movieAmong(inputs: readonly string[]): string | undefined {
  const [first, second] = [...new Set(inputs.filter(movieKind))];
  if (!second) return first;
  throw new UsageError(`${displayPath(first)} and ${displayPath(second)} are both movies. Convert each by itself.`);
}

/** Where a FLA publishes to, and where its relative paths start. An XFL folder counts as one file. */
export function documentFolder(path: string): string {
  return /\.xfl$/i.test(path) && isXflFolder(dirname(path)) ? dirname(dirname(path)) : dirname(path);
}

/** The published movie that goes with an input. */
export function publishedMovie(input: string | undefined): string | undefined {
  if (!input || movieKind(input) === "swf") return input;
  const wanted = `${isFolder(input) ? basename(input) : parse(input).name}.swf`.toLowerCase();
  const folders = [documentFolder(input), isFolder(input) ? input : dirname(input)].filter(isFolder);
  return folders
    .flatMap((folder) =>
      readdirSync(folder)
        .filter((name) => name.toLowerCase() === wanted)
        .map((name) => join(folder, name)),
    )
    .find(isFile);
}
