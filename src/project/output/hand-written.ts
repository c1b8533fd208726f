import { globSync } from "tinyglobby";
import type { HandWrittenCode } from "../../prepare/program.js";
import { importsOf } from "./module-graph.js";
import { contentHash, type OutputFolder } from "./output-folder.js";

/** The paths of the TypeScript files in an output folder, but for those that hold only data or the runtime. */
export function modulesIn({ root }: OutputFolder): string[] {
  const ignore = ["**/node_modules", "dist", "library", "public", "runtime"];
  return globSync("**/*.{ts,tsx,mts}", { cwd: root, ignore, followSymbolicLinks: false }).sort();
}

/** The text of each module that a person edited or added, by its path below the output folder. */
export function handWrittenFiles(folder: OutputFolder): Map<string, string> {
  return new Map(
    modulesIn(folder).flatMap((path) => {
      const bytes = folder.read(path);
      return bytes && !folder.wrote(path, contentHash(bytes)) ? [[path, bytes.toString()]] : [];
    }),
  );
}

export const moduleId = (path: string): string | undefined => /^src\/(.+)\.ts$/.exec(path)?.[1];

/** What the conversion must stay compatible with. */
export function describeHandWritten(files: Map<string, string>, folder: OutputFolder): HandWrittenCode {
  const code: HandWrittenCode = { modules: new Set(), sources: new Set(), imports: new Map() };
  for (const [path, text] of files) {
    const id = moduleId(path);
    if (id) code.modules.add(id);
    for (const source of folder.sourcesOf(folder.manifest.get(path))) code.sources.add(source);
    for (const imported of importsOf(path, text)) {
      const target = moduleId(imported.path);
      if (target) code.imports.set(target, new Set([...(code.imports.get(target) ?? []), ...imported.names]));
    }
  }
  return code;
}
