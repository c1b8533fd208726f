import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { Formatter } from "../emit/format/formatter.js";
import { countBySeverity, type Finding } from "../project/findings/finding.js";
import { toFindings } from "../project/findings/to-findings.js";
import { resolveOptions, type Options, type ProjectOptions } from "../project/options.js";
import { manifestName } from "../project/output/manifest.js";
import { libraryModules } from "../project/output/output-files.js";
import { displayPath } from "../project/paths.js";
import type { Progress } from "../project/progress.js";
import { loadProject, modulePath, type Project } from "../project/project.js";
import { UsageError } from "../project/usage-error.js";
import type { AnyCount } from "./any-share.js";
import { compareWithBaseline, readBaseline, writeBaseline, type BaselineComparison } from "./baseline.js";
import { inspectOutput } from "./committed-output.js";
import { writeReport } from "./report/write-report.js";
import type { CheckedFile } from "./type-check.js";

export interface CheckOptions extends Options {
  /** Makes the baseline accept today's findings. */
  updateBaseline?: boolean;
  /** Where to write the HTML report. */
  report?: string;
  onProgress?: (progress: Progress) => void;
}

export interface ModuleStatus extends AnyCount {
  /** Below the output folder. */
  path: string;
  /** The `.as` file. */
  source?: string;
  /** A person has taken the module over. */
  ported: boolean;
}

export interface CheckResult {
  ok: boolean;
  /** Without those that the baseline accepts. */
  findings: Finding[];
  /** The number of warnings that still passes. Absent where any number does. */
  maxWarnings?: number;
  baseline?: BaselineComparison;
  /** The share of the names in the converted code whose type is `any`, from 0 to 1. */
  anyShare: number;
  modules: ModuleStatus[];
}

/** The config's output folder may be one that is not committed. One that is asked for must be there. */
function outputToCompare(given: Options, { out }: ProjectOptions): string | undefined {
  return out && (given.out !== undefined || existsSync(join(out, manifestName))) ? out : undefined;
}

/** The modules as the user has them: a ported one is read from the output folder. */
async function filesToCheck(project: Project, root: string, ported: Set<string>): Promise<CheckedFile[]> {
  const modules = new Map(project.compiled.modules.map((module) => [modulePath(module), module]));
  return [...project.codeFiles, ...(await libraryModules(project))].map(({ path, ...file }) =>
    ported.has(path) || !("text" in file)
      ? { path, text: readFileSync(join(root, path), "utf8").replaceAll("\r\n", "\n") }
      : { path, text: file.text, module: modules.get(path) },
  );
}

async function examine(
  project: Project,
  out: string | undefined,
  formatter: Formatter,
  onProgress: CheckOptions["onProgress"],
): Promise<{ findings: Finding[]; modules: ModuleStatus[]; files: CheckedFile[] }> {
  const committed = out === undefined ? undefined : await inspectOutput(project, out, formatter);
  const ported = committed?.ported ?? new Set();
  const root = out ?? resolve("as2ts-output");
  const files = await filesToCheck(project, root, ported);

  onProgress?.({ phase: "Type-checking" });
  const { typeCheck } = await import("./type-check.js");
  let done = 0;
  const types = typeCheck(files, root, () =>
    onProgress?.({ phase: "Type-checking", done: ++done, total: files.length }),
  );

  const modules = project.compiled.modules.map((module) => {
    const path = modulePath(module);
    const count = types.anyCounts.get(path) ?? { any: 0, names: 0 };
    return { path, source: module.sourcePath, ported: ported.has(path), ...count };
  });
  // What the converter says about a source no longer matters once a person has ported it.
  const portedSources = new Set(modules.flatMap(({ ported, source }) => (ported ? [source] : [])));
  for (const { ported, source } of modules) if (!ported) portedSources.delete(source);
  const diagnostics = project
    .diagnostics()
    .filter(({ location }) => !("sourceFile" in location && portedSources.has(location.sourceFile.path)));
  const all = [...diagnostics, ...types.diagnostics, ...(committed?.diagnostics ?? [])];
  return { findings: toFindings(all, project.options), modules, files };
}

function judge(all: Finding[], modules: ModuleStatus[], options: ProjectOptions): CheckResult {
  const [findings, baseline] = options.baseline ? compareWithBaseline(options.baseline, all) : [all];
  // A baseline says which warnings are accepted, so with one a new warning fails.
  const maxWarnings = options.maxWarnings ?? (baseline && 0);
  const { error, warning } = countBySeverity(findings);
  const total = (key: keyof AnyCount): number => modules.reduce((sum, module) => sum + module[key], 0);
  const anyShare = total("any") / (total("names") || 1);
  return {
    ok: error === 0 && warning <= (maxWarnings ?? Infinity),
    findings,
    maxWarnings,
    baseline,
    anyShare,
    modules,
  };
}

/** Reports what stands between the code and a finished port, as `as2ts check` does. */
export async function check({ updateBaseline, report, onProgress, ...given }: CheckOptions): Promise<CheckResult> {
  const options = await resolveOptions(given);
  const { baseline } = options;
  if (updateBaseline && !baseline) throw new UsageError("--update-baseline needs --baseline <file>.");
  // Fails before the slow part, and keeps an update from overwriting a file that is no baseline.
  if (baseline && (!updateBaseline || existsSync(baseline))) readBaseline(baseline);

  onProgress?.({ phase: "Reading" });
  const project = await loadProject(options);
  const formatter = new Formatter();
  try {
    const { findings, modules, files } = await examine(project, outputToCompare(given, options), formatter, onProgress);
    if (updateBaseline && baseline) writeBaseline(baseline, findings);
    const result = judge(findings, modules, options);
    if (report) await writeReport(displayPath(report), { project, result, findings, files }, formatter);
    return result;
  } finally {
    await formatter.close();
  }
}
