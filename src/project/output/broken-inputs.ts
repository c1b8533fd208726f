import { relative, resolve } from "node:path";
import { fileOf } from "../../diagnostics/diagnostic.js";
import type { TextFile } from "../../emit/project/output-file.js";
import { toFindings } from "../findings/to-findings.js";
import { slashed } from "../paths.js";
import type { Project } from "../project.js";
import { hasInclude } from "../sources/includes.js";
import { importsOf } from "./module-graph.js";
import type { OutputFolder } from "./output-folder.js";

export interface Damage {
  /** For the manifest. */
  record: string[];
  /** The absolute paths of the inputs that were sound when the output was made. */
  newlyBroken: string[];
}

/** An input that has always been broken does not stand in the way: the output has lost nothing to it. */
export function assessDamage(project: Project, folder: OutputFolder): Damage {
  const { inputErrors, options, codeFiles, stage } = project;
  const converted = new Set(codeFiles.flatMap(({ sources = [] }) => sources.map((source) => resolve(source))));
  const hadModule = new Set([...folder.manifest.values()].flatMap((entry) => folder.sourcesOf(entry)));
  const losesOutput = (path: string): boolean =>
    path === options.assets
      ? !stage.movie && folder.manifest.has("library.ts")
      : hadModule.has(path) && !converted.has(path);

  const errors = toFindings(inputErrors, options)
    .filter(({ severity }) => severity === "error")
    .map(({ code, file }) => ({ path: resolve(file), key: `${code} ${slashed(relative(folder.root, file))}` }));
  const fresh = errors.filter(({ key }) => folder.facts.broken?.includes(key) === false).map(({ path }) => path);
  return {
    record: [...new Set(errors.map(({ key }) => key))].sort(),
    newlyBroken: [...new Set([...fresh, ...inputErrors.map(fileOf).filter(losesOutput)])],
  };
}

/**
 * The code files that must stay as they are while some sources are broken. Types flow from callers as well as from
 * imports, so a module is written only if its own source has changed and nothing that it imports is broken.
 */
export function filesToHold(
  { codeFiles, sources }: Project,
  folder: OutputFolder,
  broken: string[],
  sourceHash: (sources: string[]) => string,
): Set<string> {
  const affected = new Set<string>();
  const modulesOfBroken = [...folder.manifest].filter(([, entry]) =>
    folder.sourcesOf(entry).some((source) => broken.includes(source)),
  );
  for (const [path] of modulesOfBroken) affected.add(path);
  const includers = sources.flatMap(({ path, text }) => (hasInclude(text) ? resolve(path) : []));
  const mayBeIncluded = broken.some((path) => !modulesOfBroken.some(([, one]) => folder.sourcesOf(one).includes(path)));
  const suspects = new Set([...broken, ...(mayBeIncluded ? includers : [])]);

  const importers = new Map<string, string[]>();
  for (const { path, text, sources: own } of codeFiles) {
    const isNewPlaceholder = !own?.length && !folder.manifest.has(path);
    if (isNewPlaceholder || own?.some((source) => suspects.has(resolve(source)))) affected.add(path);
    for (const imported of importsOf(path, `${text}\n${folder.read(path) ?? ""}`)) {
      importers.set(imported.path, [...(importers.get(imported.path) ?? []), path]);
    }
  }
  for (const path of affected) for (const importer of importers.get(path) ?? []) affected.add(importer);

  const hasChanged = ({ path, sources: own }: TextFile): boolean =>
    own !== undefined && own.length > 0 && sourceHash(own) !== folder.manifest.get(path)?.sourceHash;
  const held = codeFiles.filter((file) => affected.has(file.path) || !hasChanged(file));
  // The set-up depends on what any source mentions.
  return new Set([...held.map(({ path }) => path), "setup.ts"]);
}
