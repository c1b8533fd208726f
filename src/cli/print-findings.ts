import { codeFrameColumns, type BabelCodeFrameOptions } from "@babel/code-frame";
import { plural } from "../emit/plural.js";
import { countBySeverity, placeOf, sourceLine, type Finding } from "../project/findings/finding.js";
import { printable, type Colors } from "./terminal.js";

const frameWidth = 160;
const shownPerCode = { error: 20, warning: 3, info: 0 };

function codeFrame(finding: Finding, colors: Colors): string[] {
  if (!finding.range) return [];
  const { start, end, excerpt } = finding.range;
  // Of a very long line, as decompilers and obfuscators write them, only the part at fault is shown.
  const left = start.column > frameWidth - 20 ? start.column - frameWidth / 2 : 0;
  const text = excerpt.lines.map((line) => printable(line.slice(left, left + frameWidth))).join("\n");
  const endColumn = end.line === start.line ? end.column : (sourceLine(finding) ?? "").length + 1;
  const location = {
    start: { line: start.line, column: start.column - left },
    end: { line: start.line, column: Math.min(endColumn - left, frameWidth + 1) },
  };
  const options = { startLine: excerpt.firstLine, linesAbove: 1, linesBelow: 1 } as BabelCodeFrameOptions;
  const lines = codeFrameColumns(text, location, options).split("\n");
  return lines.map((line) => `  ${line.startsWith(">") ? line : colors.dim(line)}`);
}

export function headline(finding: Finding, colors: Colors): string {
  const { severity, code, message } = finding;
  const paint = { error: colors.red, warning: colors.yellow, info: colors.cyan }[severity];
  const place = colors.bold(printable(placeOf(finding)));
  return `${place} ${paint(severity)} ${colors.dim(`${code}:`)} ${printable(message)}`;
}

export function formatFinding(finding: Finding, colors: Colors): string {
  const fix = `  ${colors.green("fix:")} ${printable(finding.fix)}`;
  return [headline(finding, colors), ...codeFrame(finding, colors), fix, ""].join("\n");
}

/** The first few findings of each code, errors last where they stay in view, and a count of the others. */
export function formatDigest(findings: Finding[], colors: Colors): string[] {
  const counts = new Map<string, number>();
  const hidden = new Map<string, number>();
  const shown = findings.filter(({ code, severity }) => {
    counts.set(code, (counts.get(code) ?? 0) + 1);
    const isShown = (counts.get(code) ?? 0) <= shownPerCode[severity];
    if (!isShown) hidden.set(code, (hidden.get(code) ?? 0) + 1);
    return isShown;
  });
  shown.sort((a, b) => Number(a.severity === "error") - Number(b.severity === "error"));
  const lines = shown.map((finding) => formatFinding(finding, colors));
  if (hidden.size > 0) {
    const tally = [...hidden].map(([code, count]) => `${count} ${code}`).join(", ");
    lines.push(colors.dim(`Not shown: ${tally}. Use --verbose to see them.`));
  }
  return lines;
}

/** `2 errors, 1 warning, 4 notes` */
export function formatCounts(findings: Finding[], colors: Colors): string {
  const { error, warning, info } = countBySeverity(findings);
  const errors = error > 0 ? colors.red(plural(error, "error")) : "no errors";
  const warnings = warning > 0 ? [colors.yellow(plural(warning, "warning"))] : [];
  return [errors, ...warnings, ...(info > 0 ? [plural(info, "note")] : [])].join(", ");
}
