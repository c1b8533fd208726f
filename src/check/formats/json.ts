import { countBySeverity } from "../../project/findings/finding.js";
import type { CheckResult } from "../check.js";
import { progressOf } from "../examine.js";

export function jsonReport({ ok, findings, anyShare, baseline, modules }: CheckResult): object {
  const { error, warning, info } = countBySeverity(findings);
  return {
    version: 1,
    ok,
    summary: { errors: error, warnings: warning, notes: info, anyShare, baseline, progress: progressOf(modules) },
    findings: findings.map(({ range, ...finding }) => ({
      ...finding,
      ...range?.start,
      endLine: range?.end.line,
      endColumn: range?.end.column,
    })),
    modules,
  };
}
