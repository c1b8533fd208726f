import { join } from "node:path";
import { shellWord } from "../emit/shell-word.js";
import { plural } from "../emit/plural.js";
import type { ConvertResult } from "../project/convert.js";
import type { FileChanges } from "../project/output/file-changes.js";
import type { Finding } from "../project/findings/finding.js";
import { displayPath } from "../project/paths.js";
import { formatCounts, formatDigest, formatFinding } from "./print-findings.js";
import { colorsFor, printable, tell } from "./terminal.js";

function formatChanges(files: FileChanges): string {
  const parts = [
    [files.written, "written"],
    [files.unchanged, "unchanged"],
    [files.deleted, "deleted"],
    [files.ported, "ported by hand and kept"],
    [files.merged, "merged"],
    [files.finished, "finished"],
    [files.conflicts, "in conflict"],
    [files.sidelined, "sidelined"],
    [files.held, "left as before because of a broken input"],
  ] as const;
  return (
    parts.flatMap(([paths, state]) => (paths.length > 0 ? `${paths.length} ${state}` : [])).join(", ") ||
    "nothing written"
  );
}

export function nextStep({ ok, files, playable, out }: ConvertResult): string {
  const folder = shellWord(displayPath(out));
  if (!ok) return "mend the errors above and convert again.";
  if (files.conflicts.length + files.sidelined.length > 0) return "settle each file named above, with as2ts resolve.";
  if (playable) return `cd ${folder} && npm install && npm start`;
  return `import the modules in ${displayPath(out)}/src, or give --main or --entry to start a movie.`;
}

const shownPath = (out: string, path: string): string => printable(displayPath(join(out, path)));

function printFindings(findings: Finding[], verbose: boolean): void {
  const colors = colorsFor(process.stderr);
  const lines = verbose ? findings.map((finding) => formatFinding(finding, colors)) : formatDigest(findings, colors);
  for (const line of lines) tell(line);
}

export function printBackups({ backups }: FileChanges, out: string): void {
  for (const copy of backups) {
    tell(`Your ${shownPath(out, copy.split("/").slice(2).join("/"))} was first copied to ${shownPath(out, copy)}.`);
  }
}

/** What a dry run found, a file a line on stdout. */
export function printPlan({ findings, files, out }: ConvertResult, verbose = false): void {
  printFindings(findings, verbose);
  const steps = { write: files.written, merge: files.merged, delete: files.deleted, conflict: files.conflicts };
  for (const [step, paths] of Object.entries(steps)) {
    for (const path of paths) process.stdout.write(`${step.padEnd(8)} ${shownPath(out, path)}\n`);
  }
  const copies =
    files.backups.length > 0 ? ` ${plural(files.backups.length, "file")} of yours would be copied aside first.` : "";
  tell(`Dry run: nothing was changed. A conversion would leave ${formatChanges(files)}.${copies}`);
}

/** `shown` are the findings to print. The summary counts them all. */
export function printConversion(
  result: ConvertResult,
  seconds: number,
  verbose = false,
  shown = result.findings,
): void {
  const colors = colorsFor(process.stderr);
  const { findings, sources, files, out } = result;
  printFindings(shown, verbose);
  for (const path of files.merged) tell(`Merged the changes of its source into ${shownPath(out, path)}.`);
  printBackups(files, out);
  const input = `${plural(sources.files, "file")} (${plural(sources.lines, "line")})`;
  tell(`Converted ${input} in ${seconds.toFixed(1)} s: ${formatCounts(findings, colors)}.`);
  tell(`${colors.bold(displayPath(out))}: ${formatChanges(files)}.`);
}
