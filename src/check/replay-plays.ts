import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { playCannotRun, playDiffers } from "../diagnostics/plays.js";
import { compareMessages, type Difference, type Message } from "../play/compare-messages.js";
import { compareOutlines } from "../play/compare-outlines.js";
import { playsOf } from "../play/read-play.js";
import { Score } from "../play/score.js";
import type { Project } from "../project/project.js";
import { BundleError, bundleProject, type Bundle } from "../run/bundle.js";
import { startHeadless, type HeadlessMovie } from "../run/headless-movie.js";

interface Replay {
  /** Absent where it cannot start. */
  movie?: HeadlessMovie;
  messages: Omit<Message, "frame">[];
}

async function startReplay(project: Project, bundle: Bundle, score: Score): Promise<Replay> {
  const messages: Replay["messages"] = [];
  const listener = {
    onTrace: (text: string) => void messages.push({ kind: "trace", text }),
    onError: (text: string) => void messages.push({ kind: "exception", text }),
  };
  return { movie: await startHeadless(project, bundle, listener, score), messages };
}

const headline = ({ text }: Message): string => text.split("\n")[0];

function compareFrame(fresh: Replay, edited: Replay, frame: number): Difference | undefined {
  const [expected, actual] = [fresh, edited].map(({ messages }) =>
    messages.splice(0).map((each) => ({ ...each, frame })),
  );
  // What a fresh conversion throws too is no fault of an edit.
  const excused = new Set(expected.filter(({ kind }) => kind === "exception").map(headline));
  const counts = (message: Message): boolean => message.kind === "trace" || !excused.has(headline(message));
  const inMessages = compareMessages(expected.filter(counts), actual.filter(counts), ["The conversion", "the port"]);
  if (inMessages) return inMessages;
  const description = compareOutlines(fresh.movie?.outlineStage() ?? [], edited.movie?.outlineStage() ?? []);
  return description === undefined ? undefined : { kind: "display list", frame, description };
}

async function firstDifference(project: Project, bundles: Bundle[], score: Score): Promise<Difference | undefined> {
  const [fresh, edited] = await Promise.all(bundles.map((bundle) => startReplay(project, bundle, score)));
  const lastFrame = Math.max(project.options.frameCount, score.lastFrame(project.stage.settings.fps));
  for (let frame = 1; ; frame++) {
    const difference = compareFrame(fresh, edited, frame);
    if (difference || frame === lastFrame) return difference;
    for (const { movie } of [fresh, edited]) await movie?.conductor?.nextFrame();
  }
}

/** Replays the config's plays on an output folder beside a fresh conversion. */
export async function replayPlays(project: Project, out: string | undefined): Promise<Diagnostic[]> {
  const plays = playsOf(project.options);
  if (out === undefined || project.isFinished) return [];
  const diagnostics: Diagnostic[] = [];
  let bundles: Bundle[] | undefined;
  for (const [path, { steps }] of plays) {
    try {
      bundles ??= [await bundleProject(project), await bundleProject(project, out)];
    } catch (error) {
      if (!(error instanceof BundleError)) throw error;
      return [playCannotRun({ path }, error.message)];
    }
    const difference = await firstDifference(project, bundles, new Score(steps));
    if (difference) diagnostics.push(playDiffers({ path }, difference.frame, difference.description));
  }
  return diagnostics;
}
