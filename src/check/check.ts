import { existsSync } from "node:fs";
import { join } from "node:path";
import { Formatter } from "../emit/format/formatter.js";
import { countBySeverity, type Finding } from "../project/findings/finding.js";
import { resolveOptions, type Options, type ProjectOptions } from "../project/options.js";
import { manifestName } from "../project/output/manifest.js";
import { displayPath } from "../project/paths.js";
import type { Progress } from "../project/progress.js";
import { loadProject } from "../project/project.js";
import { UsageError } from "../project/usage-error.js";
import type { AnyCount } from "./any-share.js";
import { compareWithBaseline, readBaseline, writeBaseline, type BaselineComparison } from "./baseline.js";
import { examine } from "./examine.js";
import type { ModuleStatus } from "./module-status.js";
import { writeReport } from "./report/write-report.js";

export interface CheckOptions extends Options {
  /** Makes the baseline accept today's findings. */
  updateBaseline?: boolean;
  /** Where to write the HTML report. */
  report?: string;
  onProgress?: (progress: Progress) => void;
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
