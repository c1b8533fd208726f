import { resolve } from "node:path";
import type { Formatter } from "../../emit/format/formatter.js";
import type { Finding } from "../../project/findings/finding.js";
import { findStyle } from "../../project/output/style.js";
import { modulePath, type Project } from "../../project/project.js";
import { writeAtomically } from "../../project/write-atomically.js";
import type { CheckResult } from "../check.js";
import { progressOf } from "../examine.js";
import type { CheckedFile } from "../type-check.js";
import { reportPage, type FileReport } from "./page.js";

export interface ReportInput {
  project: Project;
  result: CheckResult;
  /** With those that the baseline accepts: they are still to do. */
  findings: Finding[];
  files: CheckedFile[];
}

export async function writeReport(path: string, input: ReportInput, formatter: Formatter): Promise<void> {
  const { project, result, findings, files } = input;
  const { options } = project;
  const style = options.format === false ? undefined : await findStyle(options.out ?? resolve(), formatter);
  const texts = new Map<string, string>();
  const layOut = async ({ path, text, module }: CheckedFile): Promise<void> => {
    const formatted = module && style && formatter.format(text, await style.optionsFor(path)).catch(() => text);
    texts.set(path, (await formatted) ?? text);
  };
  await Promise.all(files.map(layOut));

  const sources = new Map(project.sources.map((source) => [source.path, source]));
  for (const { source, finished } of result.modules)
    if (finished && source) sources.set(source, { path: source, text: "" });
  const sourcesOf = new Map(project.modules.map((module) => [modulePath(module), module.sourcePaths]));
  const textOf = (path: string): string => texts.get(path) ?? project.port?.folder.read(path)?.toString() ?? "";
  const reports = [...sources.values()].map((source): FileReport => ({
    source,
    findings: findings.filter(({ file }) => file === source.path),
    modules: result.modules
      .filter((module) => module.source === source.path || sourcesOf.get(module.path)?.includes(source.path))
      .map((module) => ({ ...module, text: textOf(module.path) })),
  }));
  reports.sort((a, b) => (a.source.path < b.source.path ? -1 : 1));
  writeAtomically(
    path,
    reportPage({
      title: options.title,
      files: reports,
      findings,
      anyShare: result.anyShare,
      progress: progressOf(result.modules),
    }),
  );
}
