import { runInContext } from "node:vm";
import type { HeadlessOptions } from "../../runtime/headless.js";
import type { NodeOutline } from "../../runtime/hosts/replay/outline.js";
import type { Conductor } from "../../runtime/hosts/replay/schedule.js";
import type { Score } from "../play/score.js";
import { mentions, type Project } from "../project/project.js";
import { moduleAsScript, type Bundle } from "./bundle.js";
import { bundleName, errorDescriber } from "./describe-error.js";
import { movieFileReader } from "./movie-files.js";
import { createSandbox } from "./sandbox.js";

export interface MovieListener {
  onTrace(line: string): void;
  /** An exception that the movie did not catch, or the reason why it cannot start. */
  onError(description: string): void;
  /** Why a file did not load, which the movie is never told. */
  onLoadError?(url: string, reason: string): void;
}

interface BundledMovie {
  start(): void;
  advanceFrames(count: number): Promise<void>;
  finishLoads(): Promise<void>;
  outlineStage(): NodeOutline[];
}

/** What a bundle is given. It sets the last two. */
interface BundleHost extends Pick<Project["stage"], "settings" | "library"> {
  options: HeadlessOptions;
  replays: boolean;
  probes?: object;
  movie?: BundledMovie;
  conductor?: Conductor;
}

export interface HeadlessMovie extends Omit<BundledMovie, "start"> {
  /** There if it was started with a score. */
  conductor?: Conductor;
}

/** Runs the first frame on a fresh runtime. Undefined where the movie cannot start, which the listener is told. */
export async function startHeadless(
  project: Project,
  bundle: Bundle,
  listener: MovieListener,
  score?: Score,
): Promise<HeadlessMovie | undefined> {
  const describe = errorDescriber(bundle.isFromFolder ? [] : project.compiled.modules, bundle);
  const reportError = (error: unknown): void => listener.onError(describe(error));
  const readFile = movieFileReader(project);
  const images = mentions(project, /BitmapData/) ? await import("./decode-image.js") : undefined;
  const sandbox = createSandbox();
  const options: HeadlessOptions = {
    console: { trace: listener.onTrace, reportError },
    readFile,
    decodeImage: images && (({ url, bytes }) => images.decodeImage(bytes ?? readFile(url))),
    fetch: project.options.allowNetwork ? fetch : undefined,
    onLoadError: listener.onLoadError,
    modules: { import: async (url, bytes) => runInContext(await moduleAsScript(bytes), sandbox, { filename: url }) },
  };

  const { settings, library } = project.stage;
  const host: BundleHost = { settings, library, options, replays: score !== undefined, probes: bundle.probes };
  try {
    runInContext(bundle.code, sandbox, { filename: bundleName })(host);
    host.conductor?.enqueue(score?.inputs ?? []);
    host.movie!.start();
    return { ...host.movie!, conductor: host.conductor };
  } catch (error) {
    reportError(error);
    return undefined;
  }
}

/** Plays the project's number of frames, or to the end of the score if that is later. False where it cannot start. */
export async function playHeadless(
  project: Project,
  bundle: Bundle,
  listener: MovieListener,
  score?: Score,
): Promise<boolean> {
  const movie = await startHeadless(project, bundle, listener, score);
  if (!movie) return false;
  const { conductor } = movie;
  const lastFrame = Math.max(project.options.frameCount, score?.lastFrame(project.stage.settings.fps) ?? 1);
  if (conductor) {
    while (conductor.frame < lastFrame) await conductor.nextFrame();
    conductor.approachFrame();
    await movie.finishLoads();
  } else await movie.advanceFrames(lastFrame - 1);
  return true;
}
