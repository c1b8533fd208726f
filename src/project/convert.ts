import { mkdirSync } from "node:fs";
import { Formatter } from "../emit/format/formatter.js";
import type { Finding } from "./findings/finding.js";
import { outputFolder, resolveOptions, type Options } from "./options.js";
import { claimFolder } from "./output/claim-folder.js";
import { rememberRun, reuseLastRun } from "./output/last-run.js";
import type { FileChanges } from "./output/file-changes.js";
import type { Progress } from "./progress.js";

export interface ConvertOptions extends Options {
  /** Overwrites files that were edited by hand, after copying them aside. */
  force?: boolean;
  /** Takes every conflict between a hand edit and a changed source as settled. */
  merged?: boolean;
  /** Gives the changes that a conversion would make, and makes none. */
  dryRun?: boolean;
  onProgress?: (progress: Progress) => void;
}

export interface ConvertResult {
  /** False where a finding is an error. The other files are converted all the same. */
  ok: boolean;
  /** The output folder, as an absolute path. */
  out: string;
  findings: Finding[];
  files: FileChanges;
  /** How much ActionScript was read. */
  sources: { files: number; lines: number };
  /** Something starts when the page opens: a script, a main class or a timeline. */
  playable: boolean;
}

/** Writes the TypeScript project, as `as2ts convert` does. The ported files in `keep` take in no change. */
export async function convert(
  { force, merged, dryRun, onProgress, ...given }: ConvertOptions,
  keep?: string[],
): Promise<ConvertResult> {
  const options = await resolveOptions(given);
  const out = outputFolder(options);
  claimFolder(out);
  const reused = force || merged || keep ? undefined : reuseLastRun(options, out);
  if (reused) return reused;

  // Made first, since a new folder among the inputs would look like a change during the run.
  if (!dryRun) mkdirSync(out, { recursive: true });
  const { convertOnce } = await import("./convert-once.js");
  const started = Date.now();
  const formatter = new Formatter();
  try {
    const writeOptions = { formatter, force, merged, keep, dryRun, onProgress };
    const { result, dependencies, isRepeatable } = await convertOnce(options, writeOptions);
    if (isRepeatable && !dryRun && result.files.written.length + result.files.unchanged.length > 0)
      rememberRun(options, result, dependencies, started);
    return result;
  } finally {
    await formatter.close();
  }
}
