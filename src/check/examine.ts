import { resolve } from "node:path";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { editSidelined } from "../diagnostics/output.js";
import type { Formatter } from "../emit/format/formatter.js";
import type { Finding } from "../project/findings/finding.js";
import { toFindings } from "../project/findings/to-findings.js";
import { mediaOf } from "../project/media/media.js";
import { libraryModules } from "../project/output/output-files.js";
import { noChanges, type FileChanges } from "../project/output/file-changes.js";
import { displayPath } from "../project/paths.js";
import type { Progress } from "../project/progress.js";
import { modulePath, type Project } from "../project/project.js";
import type { AnyCount } from "./any-share.js";
import { inspectOutput } from "./committed-output.js";
import type { ModuleStatus } from "./module-status.js";
import type { CheckedFile } from "./type-check.js";

export interface Examination {
  findings: Finding[];
  modules: ModuleStatus[];
  /** The files that were checked as the converter makes them. */
  files: CheckedFile[];
}

/** A file that `convert` would leave as it is counts as it lies on disk. */
async function convertedFiles(project: Project, { ported, held }: FileChanges): Promise<CheckedFile[]> {
  const modules = new Map(project.modules.map((module) => [modulePath(module), module]));
  const left = new Set([...ported, ...held]);
  return [...project.codeFiles, ...(await libraryModules(project))].flatMap(({ path, ...file }) =>
    "text" in file && !left.has(path) ? { path, text: file.text, module: modules.get(path) } : [],
  );
}

function statuses(project: Project, changes: FileChanges, anyCounts: Map<string, AnyCount>): ModuleStatus[] {
  const { folder } = project.port ?? {};
  const status = (path: string, source: string | undefined, finished: boolean): ModuleStatus => ({
    path,
    source,
    ported: finished || changes.ported.includes(path),
    finished,
    ...(anyCounts.get(path) ?? { any: 0, names: 0 }),
  });
  return [
    ...project.modules.map((module) => status(modulePath(module), module.sourcePath, false)),
    ...changes.finished.map((path) =>
      status(path, displayPath(folder!.sourcesOf(folder!.manifest.get(path))[0]), true),
    ),
  ];
}

/** What the converter says about a source no longer matters once a person has ported it. */
function aboutUnportedCode(project: Project, { ported }: FileChanges): Diagnostic[] {
  const sourcesOf = (isPorted: boolean): string[] =>
    project.modules
      .filter((module) => ported.includes(modulePath(module)) === isPorted)
      .flatMap(({ sourcePaths }) => sourcePaths);
  const portedSources = new Set(sourcesOf(true));
  for (const source of sourcesOf(false)) portedSources.delete(source);
  const matters = ({ location }: Diagnostic): boolean =>
    !("sourceFile" in location && portedSources.has(location.sourceFile.path));
  return [...project.inputErrors, ...project.diagnostics().filter(matters)];
}

/** Finds what is wrong with a project, and with `out` if that is given. */
export async function examine(
  project: Project,
  out: string | undefined,
  formatter: Formatter,
  onProgress?: (progress: Progress) => void,
): Promise<Examination> {
  const committed = out === undefined ? undefined : await inspectOutput(project, out, formatter);
  const aboutOutput = committed?.diagnostics ?? [];
  if (!committed) mediaOf(project, (diagnostic) => aboutOutput.push(diagnostic));
  const changes = committed?.changes ?? noChanges();
  const files = await convertedFiles(project, changes);

  onProgress?.({ phase: "Type-checking" });
  const { typeCheck } = await import("./type-check.js");
  const types = typeCheck(files, out ?? resolve("as2ts-output"), committed, (done, total) =>
    onProgress?.({ phase: "Type-checking", done, total }),
  );
  // `convert` has done all it can for a sidelined edit, but the port is not right until a person has looked.
  const strictly = (one: Diagnostic): Diagnostic =>
    one.code === editSidelined.code ? { ...one, severity: "error" } : one;
  const replayed = project.options.plays ? await (await import("./replay-plays.js")).replayPlays(project, out) : [];
  const all = [...aboutUnportedCode(project, changes), ...types.diagnostics, ...aboutOutput.map(strictly), ...replayed];
  return { findings: toFindings(all, project.options), modules: statuses(project, changes, types.anyCounts), files };
}

/** How many of the modules that have or had a source are finished. */
export function progressOf(modules: ModuleStatus[]): { finished: number; total: number } {
  const converted = modules.filter(({ source }) => source !== undefined);
  return { finished: converted.filter(({ finished }) => finished).length, total: converted.length };
}
