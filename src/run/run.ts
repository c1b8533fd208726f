import { Score } from "../play/score.js";
import { hasErrors, type Finding } from "../project/findings/finding.js";
import { toFindings } from "../project/findings/to-findings.js";
import { resolveOptions, type Options } from "../project/options.js";
import { loadProject } from "../project/project.js";
import { BundleError, bundleProject } from "./bundle.js";
import { playHeadless, type MovieListener } from "./headless-movie.js";

export interface RunOptions extends Options {
  /** The file of a play, whose input the movie gets. */
  play?: string;
}

export interface RunListener extends MovieListener {
  /** Before the movie starts. */
  onFindings?(findings: Finding[]): void | Promise<void>;
}

/** Converts in memory and plays the movie on the virtual clock. False where the input has errors or cannot start. */
export async function run({ play, ...given }: RunOptions, listener: RunListener): Promise<boolean> {
  const score = play === undefined ? undefined : new Score((await import("../play/read-play.js")).readPlay(play).steps);
  const project = await loadProject(await resolveOptions(given));
  const findings = toFindings(project.diagnostics(), project.options);
  await listener.onFindings?.(findings);
  try {
    return (await playHeadless(project, await bundleProject(project), listener, score)) && !hasErrors(findings);
  } catch (error) {
    if (!(error instanceof BundleError)) throw error;
    listener.onError(error.description);
    return false;
  }
}
