import type { CheckResult } from "../check/check.js";
import { progressOf } from "../check/examine.js";
import { githubAnnotation } from "../check/formats/github.js";
import { jsonReport } from "../check/formats/json.js";
import { sarifLog } from "../check/formats/sarif.js";
import { plural } from "../emit/plural.js";
import { countBySeverity } from "../project/findings/finding.js";
import { formatCounts, formatFinding, headline } from "./print-findings.js";
import { colorsFor, type Colors } from "./terminal.js";

export type ReportFormat = "text" | "json" | "sarif" | "github";

function summary({ ok, findings, maxWarnings, baseline, anyShare, modules }: CheckResult, colors: Colors): string[] {
  const ported = modules.filter((module) => module.ported).length;
  const size = plural(modules.length, "module") + (ported > 0 ? `, ${ported} ported by hand` : "");
  const lines = [`${size}; ${(anyShare * 100).toFixed(1)}% of names are any.`];
  const { finished, total } = progressOf(modules);
  if (finished === total && total > 0) lines.push("The port is finished: no ActionScript is left.");
  else if (finished > 0) lines.push(`${finished} of ${total} are finished (${Math.floor((100 * finished) / total)}%).`);
  if (baseline) {
    const fixed = baseline.fixed > 0 ? ` ${baseline.fixed} more are gone: --update-baseline drops them.` : "";
    lines.push(`The baseline accepts ${plural(baseline.accepted, "finding")}.${fixed}`);
  }
  const isOverLimit = countBySeverity(findings).warning > (maxWarnings ?? Infinity);
  const limit = isOverLimit ? ` (at most ${plural(maxWarnings ?? 0, "warning")} allowed)` : "";
  const verdict = ok ? colors.green("Check passed") : colors.red("Check failed");
  return [...lines, `${verdict}: ${formatCounts(findings, colors)}${limit}.`];
}

/** The lines of the report, for stdout. */
export function formatCheck(result: CheckResult, format: ReportFormat, verbose: boolean | undefined): string[] {
  const colors = colorsFor(process.stdout);
  const { findings } = result;
  switch (format) {
    case "json":
      return [JSON.stringify(jsonReport(result), undefined, 2)];
    case "sarif":
      return [JSON.stringify(sarifLog(findings), undefined, 2)];
    case "github":
      return [...findings.map(githubAnnotation), ...summary(result, colors)];
    case "text":
      return [
        ...findings.map((finding) =>
          (finding.severity === "info" && !verbose ? headline : formatFinding)(finding, colors),
        ),
        ...summary(result, colors),
      ];
  }
}
