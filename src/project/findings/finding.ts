import type { Severity } from "../../diagnostics/diagnostic.js";

/** Lines and columns count from 1. */
export interface Position {
  line: number;
  column: number;
}

/** A diagnostic as users get it: plain data, with its place worked out. */
export interface Finding {
  code: string;
  severity: Severity;
  message: string;
  fix: string;
  file: string;
  /** Absent where the finding concerns the whole file. */
  range?: {
    start: Position;
    /** Just past the last character. */
    end: Position;
    /** The lines around `start`. */
    excerpt: { firstLine: number; lines: string[] };
  };
}

export function countBySeverity(findings: Finding[]): Record<Severity, number> {
  const counts = { error: 0, warning: 0, info: 0 };
  for (const { severity } of findings) counts[severity]++;
  return counts;
}

export function hasErrors(findings: Finding[]): boolean {
  return findings.some(({ severity }) => severity === "error");
}

/** The text of the line on which a finding starts, or of one near it. */
export function sourceLine({ range }: Finding, offset = 0): string | undefined {
  return range?.excerpt.lines[range.start.line - range.excerpt.firstLine + offset];
}

/** `file:line:column`, as terminals and editors link it. */
export function placeOf({ file, range }: Finding): string {
  return range ? `${file}:${range.start.line}:${range.start.column}` : file;
}
