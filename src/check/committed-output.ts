import { join } from "node:path";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { staleOutput } from "../diagnostics/output.js";
import type { Formatter } from "../emit/format/formatter.js";
import { writeProject } from "../project/output/write-project.js";
import { displayPath, isFile, isFolder } from "../project/paths.js";
import type { Project } from "../project/project.js";

export interface CommittedOutput {
  diagnostics: Diagnostic[];
  /** Paths below the output folder of the files that a person has taken over. */
  ported: Set<string>;
}

/** Compares an output folder with what `convert` would make of it. */
export async function inspectOutput(project: Project, out: string, formatter: Formatter): Promise<CommittedOutput> {
  const stale = (path: string, state: string): Diagnostic => staleOutput({ path: displayPath(join(out, path)) }, state);
  if (!isFolder(out)) return { diagnostics: [stale(".", "this folder does not exist")], ported: new Set() };

  const { changes, diagnostics } = await writeProject(project, out, { formatter, dryRun: true });
  const isRuntime = (path: string): boolean => path.startsWith("runtime/");
  const outdated = [...changes.written, ...changes.deleted].filter((path) => !path.endsWith(".new"));
  const stateOf = (path: string): string => {
    if (changes.deleted.includes(path)) return "this file is no longer generated";
    return isFile(join(out, path)) ? "this file differs from a fresh conversion" : "this file is missing";
  };
  return {
    diagnostics: [
      ...diagnostics,
      ...outdated.filter((path) => !isRuntime(path)).map((path) => stale(path, stateOf(path))),
      ...changes.conflicts.map((path) => stale(path, "this file was ported from an older source")),
      ...(outdated.some(isRuntime) ? [stale("runtime", "this is not the runtime of this version of as2ts")] : []),
    ],
    ported: new Set(changes.ported),
  };
}
