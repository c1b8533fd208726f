import { readFileSync } from "node:fs";
import { join, posix, resolve } from "node:path";
import { globSync } from "tinyglobby";
import type { HandWrittenCode } from "../../prepare/program.js";
import { contentHash, type OutputFolder } from "./output-folder.js";

/** Captures what is imported, where the statement says, and the relative path that it comes from. */
const relativeImport = /\b(?:(?:import|export)\b([^;"'`]*?)\bfrom|import\s*\(?)\s*["'](\.[^"']*)["']/g;

/** The text of each TypeScript file in the output folder that a person edited or added, by its path there. */
export function handWrittenFiles(folder: OutputFolder): Map<string, string> {
  const ignore = ["**/node_modules", "dist", "library", "public", "runtime"];
  const files = new Map<string, string>();
  for (const path of globSync("**/*.{ts,tsx,mts}", { cwd: folder.root, ignore, followSymbolicLinks: false }).sort()) {
    const bytes = readFileSync(join(folder.root, path));
    if (!folder.wrote(path, contentHash(bytes))) files.set(path, bytes.toString());
  }
  return files;
}

const moduleId = (path: string): string | undefined => /^src\/(.+?)(\.[jt]s)?$/.exec(path)?.[1];

function importedNames(clause = "*"): string[] {
  const list = /\{(.*)\}/s.exec(clause)?.[1];
  return list?.split(",").flatMap((item) => /^\s*(?:type\s+)?([^\s,]+)/.exec(item)?.[1] ?? []) ?? ["*"];
}

/** What the conversion must stay compatible with. */
export function describeHandWritten(files: Map<string, string>, folder: OutputFolder): HandWrittenCode {
  const code: HandWrittenCode = { modules: new Set(), sources: new Set(), imports: new Map() };
  for (const [path, text] of files) {
    const id = moduleId(path);
    const source = folder.manifest.get(path)?.source;
    if (id) code.modules.add(id);
    if (source) code.sources.add(resolve(folder.root, source));
    for (const [, clause, specifier] of text.matchAll(relativeImport)) {
      const target = moduleId(posix.join(posix.dirname(path), specifier));
      if (target) code.imports.set(target, new Set([...(code.imports.get(target) ?? []), ...importedNames(clause)]));
    }
  }
  return code;
}
