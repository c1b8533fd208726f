import type { Progress } from "../project/progress.js";
import { colorsFor, isInteractive, tell } from "./terminal.js";

const barWidth = 28;
const clearLine = "\r\x1b[K";

/** Shows the progress of some work on stderr: as a bar on a terminal, and as one plain line a phase elsewhere. */
export async function withProgress<Result>(
  work: (onProgress: (progress: Progress) => void) => Promise<Result>,
): Promise<Result> {
  const { stderr } = process;
  const colors = colorsFor(stderr);
  let shownPhase: string | undefined;

  function printPhase({ phase }: Progress): void {
    if (phase !== shownPhase) tell(`${(shownPhase = phase)}...`);
  }

  function drawBar({ phase, done = 0, total }: Progress): void {
    const filled = Math.round((barWidth * done) / (total ?? 1));
    const bar = colors.cyan("█".repeat(filled)) + colors.dim("░".repeat(barWidth - filled));
    stderr.write(`${clearLine}${phase}${total ? ` ${bar} ${done}/${total}` : "..."}`);
  }

  try {
    return await work(isInteractive(stderr) ? drawBar : printPhase);
  } finally {
    if (isInteractive(stderr)) stderr.write(clearLine);
  }
}
