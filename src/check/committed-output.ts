import { join } from "node:path";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { staleOutput } from "../diagnostics/output.js";
import type { Formatter } from "../emit/format/formatter.js";
import { noChanges, type FileChanges } from "../project/output/file-changes.js";
import { writeProject } from "../project/output/write-project.js";
import { displayPath, isFile, isFolder } from "../project/paths.js";
import type { Project } from "../project/project.js";
import type { OutputOnDisk } from "./type-check.js";

export interface CommittedOutput extends OutputOnDisk {
  diagnostics: Diagnostic[];
  /** What `convert` would do. */
  changes: FileChanges;
}

/** Compares an output folder with what `convert` would make of it. */
export async function inspectOutput(project: Project, out: string, formatter: Formatter): Promise<CommittedOutput> {
  const stale = (path: string, state: string): Diagnostic => staleOutput({ path: displayPath(join(out, path)) }, state);
  if (!isFolder(out)) {
    const diagnostics = [stale(".", "this folder does not exist")];
    return { diagnostics, changes: noChanges(), deleted: [], hasCurrentRuntime: false };
  }

  const { changes, diagnostics } = await writeProject(project, out, { formatter, dryRun: true });
  const isRuntime = (path: string): boolean => path.startsWith("runtime/");
  const outdated = [...changes.written, ...changes.deleted].filter((path) => !/\.(new|merge)$/.test(path));
  const stateOf = (path: string): string => {
    if (changes.deleted.includes(path)) return "this file is no longer generated";
    return isFile(join(out, path)) ? "this file differs from a fresh conversion" : "this file is missing";
  };
  const hasCurrentRuntime = !outdated.some(isRuntime);
  return {
    diagnostics: [
      ...diagnostics,
      ...outdated.filter((path) => !isRuntime(path)).map((path) => stale(path, stateOf(path))),
      ...changes.merged.map((path) => stale(path, "a change of this file's source is still to be merged")),
      ...changes.conflicts.map((path) => stale(path, "this file was ported from an older source")),
      ...(hasCurrentRuntime ? [] : [stale("runtime", "this is not the runtime of this version of as2ts")]),
    ],
    changes,
    deleted: changes.deleted,
    hasCurrentRuntime,
  };
}
