import { shellWord } from "../emit/shell-word.js";
import { plural } from "../emit/plural.js";
import type { ConvertResult } from "../project/convert.js";
import type { FileChanges } from "../project/output/output-sync.js";
import { displayPath } from "../project/paths.js";
import { formatCounts, formatDigest, formatFinding } from "./print-findings.js";
import { colorsFor, tell } from "./terminal.js";

function formatChanges({ written, unchanged, deleted, ported, conflicts }: FileChanges): string {
  const parts = [
    [written, "written"],
    [unchanged, "unchanged"],
    [deleted, "deleted"],
    [ported, "ported by hand and kept"],
    [conflicts, "in conflict"],
  ] as const;
  return (
    parts.flatMap(([paths, state]) => (paths.length > 0 ? `${paths.length} ${state}` : [])).join(", ") ||
    "nothing written"
  );
}

export function nextStep({ ok, files, playable, out }: ConvertResult): string {
  const folder = shellWord(displayPath(out));
  if (!ok) return "mend the errors above and convert again.";
  if (files.conflicts.length > 0) return "merge each .new file into its edited twin, then convert with --merged.";
  if (playable) return `cd ${folder} && npm install && npm start`;
  return `import the modules in ${displayPath(out)}/src, or give --main or --entry to start a movie.`;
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
  const lines = verbose ? shown.map((finding) => formatFinding(finding, colors)) : formatDigest(shown, colors);
  for (const line of lines) tell(line);
  const input = `${plural(sources.files, "file")} (${plural(sources.lines, "line")})`;
  tell(`Converted ${input} in ${seconds.toFixed(1)} s: ${formatCounts(findings, colors)}.`);
  tell(`${colors.bold(displayPath(out))}: ${formatChanges(files)}.`);
}
