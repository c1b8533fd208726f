import { basename, relative, resolve } from "node:path";
import type { Manifest } from "../output/manifest.js";
import { baseFolder, contentHash, type OutputFolder } from "../output/output-folder.js";
import { isFile, slashed } from "../paths.js";
import type { LoadedSources } from "../sources/request.js";

const fileName = `${baseFolder}/scripts.jsonl`;
const heading = '{"version":1}';

/** Texts by absolute path. */
export type Scripts = Map<string, string>;

/**
 * The timeline scripts as they were last converted. A class's module declares all that the class was, but a script's
 * does not say when it runs, so the text is what lets it outlive its file.
 */
export function readLastScripts(folder: OutputFolder): Scripts {
  const [first, ...lines] = (folder.read(fileName)?.toString() ?? "").trim().split(/\r?\n/);
  const scripts: Scripts = new Map();
  for (const line of first === heading ? lines : []) {
    try {
      const { path, text } = JSON.parse(line) as { path: string; text: string };
      scripts.set(resolve(folder.root, path), text);
    } catch {
      // A line that Git has left of a conflict. The others still hold.
    }
  }
  return scripts;
}

/** The files that were read and are more than a class. */
export function scriptsAmong({ program, sources }: LoadedSources): Scripts {
  const classFiles = new Set(program.classes.map((unit) => unit.program?.sourceFile.path));
  for (const script of program.scripts) classFiles.delete(script.program.sourceFile.path);
  return new Map(
    [...sources].flatMap(([path, file]) => (classFiles.has(file.path) || !isFile(path) ? [] : [[path, file.text]])),
  );
}

/** Those of `all` that are `chosen`, and those that they include. */
export function withIncludes(all: Scripts, chosen: (path: string) => boolean): Scripts {
  const scripts = new Map([...all].filter(([path]) => chosen(path)));
  for (const text of scripts.values()) {
    for (const [directive] of text.toLowerCase().matchAll(/#include.*/g)) {
      for (const [path, included] of all)
        if (directive.includes(basename(path).toLowerCase())) scripts.set(path, included);
    }
  }
  return scripts;
}

/** Records `current`, and keeps the earlier scripts of every module that is still in the manifest. */
export function saveLastScripts(folder: OutputFolder, manifest: Manifest, current: Scripts): void {
  const wanted = new Set([...manifest.values()].flatMap((entry) => folder.sourcesOf(entry)));
  const scripts = withIncludes(new Map([...readLastScripts(folder), ...current]), (path) => wanted.has(path));
  const lines = [...scripts].map(([path, text]) =>
    JSON.stringify({ path: slashed(relative(folder.root, path)), text }),
  );
  const text = `${[heading, ...lines.sort()].join("\n")}\n`;
  const onDisk = folder.hashOnDisk(fileName);
  if (lines.length === 0 && onDisk) folder.remove(fileName);
  else if (lines.length > 0 && onDisk !== contentHash(text)) folder.replace(fileName, text);
}
