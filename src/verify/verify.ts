import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Browser } from "playwright-core";
import { frameAt } from "../../runtime/hosts/replay/schedule.js";
import { bundlePort } from "../play/bundle-port.js";
import type { Difference } from "../play/compare-messages.js";
import type { Play } from "../play/play.js";
import { playsOf } from "../play/read-play.js";
import { hasErrors, type Finding } from "../project/findings/finding.js";
import { hashOf } from "../project/hash.js";
import { resolveOptions, type Options, type ProjectOptions } from "../project/options.js";
import { UsageError } from "../project/usage-error.js";
import { BundleError, type Bundle } from "../run/bundle.js";
import { errorDescriber } from "../run/describe-error.js";
import { cachedPlayer } from "./cached-player.js";
import { Explorer } from "./explorer.js";
import { judge, type Contest, type Script, type Verdict } from "./judge.js";
import { movieForRuffle } from "./movie-for-ruffle.js";
import { movieUrl, originalSite, ruffleDriver } from "./original-site.js";
import { PagePlayer, PlayerFailure, type Player } from "./page-player.js";
import type { PageSetup } from "./page/protocol.js";
import { drawsIntoBitmaps, freshFolder, isPortFolder, standingFolder, type PortFolder } from "./port-folder.js";
import { portSite } from "./port-site.js";
import { writeReport } from "./report.js";
import { findTools } from "./tools.js";

export interface VerifyOptions extends Options {
  /** How long input is made up where there is no play. Default: 30. With plays, it is made up from their end until then. */
  seconds?: number;
  /** Of the input that is made up. Default: 1. */
  seed?: number;
  /** Pictures are compared at every shot, and after so many frames. Default: those of half a second. */
  every?: number;
  /** Draws filters, for which Ruffle needs WebGL and much time. Default: where the code draws into a BitmapData. */
  effects?: boolean;
  /** Plays to the end after a difference. */
  keepGoing?: boolean;
  /** The page to write. Its pictures go into a folder of the same name. */
  report?: string;
  /** A folder in which to keep what Ruffle showed, for the next run. */
  cache?: string;
  onPlayed?(result: PlayResult): void;
}

export interface PlayResult {
  /** The play's file, or the seed. */
  name: string;
  /** The input, with what was made up. */
  play: Play;
  frames: number;
  compared: { pictures: number; differingPictures: number; traces: number };
  /** The first. */
  difference?: Difference;
}

export interface VerifyResult {
  /** The conversion has no errors, and every play agrees. */
  ok: boolean;
  /** The folder that was verified as it stands. Absent for a fresh conversion. */
  out?: string;
  findings: Finding[];
  plays: PlayResult[];
  /** Why the plays could not be judged: the port does not build, or Ruffle fails. */
  obstacle?: string;
}

interface Subject {
  given: VerifyOptions;
  options: ProjectOptions;
  swf: string;
  port: PortFolder;
  ruffleFolder: string;
}

const defaults = { seconds: 30, seed: 1 };

function originalOpener(subject: Subject, browser: Browser, setup: PageSetup): () => Player {
  const { given, options, swf, ruffleFolder } = subject;
  let hasReadFile = false;
  const site = originalSite(swf, ruffleFolder, options.movieFolders, () => (hasReadFile = true));
  const open = (): Player => new PagePlayer(browser, site, setup);
  if (given.cache === undefined) return open;

  const tools = [ruffleDriver(), join(ruffleFolder, "package.json")].map((file) => readFileSync(file));
  const files = [movieForRuffle(swf), ...tools].map(hashOf);
  const key = JSON.stringify([files, setup, browser.version(), Intl.DateTimeFormat().resolvedOptions().timeZone]);
  const cache = { folder: resolve(given.cache), key, fps: setup.fps, isRepeatable: () => !hasReadFile };
  return () => cachedPlayer(open(), cache);
}

function contestOf(subject: Subject, browser: Browser, bundle: Bundle): Contest {
  const { given, options, swf, port } = subject;
  const { fps, width, height, flashVars } = port.settings;
  const effects = given.effects ?? drawsIntoBitmaps(port);
  const setup = { fps, width: Math.ceil(width), height: Math.ceil(height), flashVars, effects, movie: movieUrl(swf) };
  const describe = errorDescriber(port.modules, bundle);
  return {
    fps,
    every: given.every ?? Math.ceil(fps / 2),
    keepGoing: given.keepGoing ?? false,
    openOriginal: originalOpener(subject, browser, setup),
    openPort: () => new PagePlayer(browser, portSite(port.path, bundle, options.movieFolders), setup),
    describeException(stack) {
      const [, name, message] = /^(?:(\w+): )?(.*)/.exec(stack)!;
      return describe({ name, message, stack });
    },
  };
}

function scriptsOf({ given, options, port }: Subject, plays: Map<string, Play>): [name: string, script: Script][] {
  const { seed = defaults.seed, seconds = plays.size === 0 && !given.frames ? defaults.seconds : 0 } = given;
  const frames = Math.max(options.frameCount, frameAt(seconds * 1000, port.settings.fps));
  const explores = plays.size === 0 || seconds > 0;
  const scriptOf = ({ steps }: Play): Script => ({
    steps,
    frames,
    explorer: explores ? new Explorer(port.settings, seed) : undefined,
  });
  if (plays.size === 0) return [[`seed ${seed}`, scriptOf({ version: 1, steps: [] })]];
  return Array.from(plays, ([name, play]) => [name, scriptOf(play)]);
}

function describeObstacle(error: unknown): string {
  if (error instanceof BundleError) return `The port does not build:\n${error.message}`;
  if (error instanceof PlayerFailure) return `Ruffle cannot play the original: ${error.message}`;
  throw error;
}

/** Plays the port beside the original SWF, as `as2ts verify` does. */
export async function verify(given: VerifyOptions): Promise<VerifyResult> {
  const options = await resolveOptions(given);
  const swf = options.assets;
  if (swf === undefined)
    throw new UsageError("verify needs the original movie. Give it as the input, or with --assets.");
  const plays = playsOf(options);
  const { ruffleFolder, launch } = findTools();
  // The config's folder may not be written yet, but one that the user names must be.
  const out = given.out !== undefined || (options.out && isPortFolder(options.out)) ? options.out : undefined;
  const port = await (out === undefined ? freshFolder(options) : standingFolder(out, options));
  const subject = { given, options, swf, port, ruffleFolder };

  const verdicts = new Map<string, Verdict>();
  const result: VerifyResult = { ok: false, out, findings: port.findings, plays: [] };
  let browser: Browser | undefined;
  try {
    if (!isPortFolder(port.path)) throw new BundleError("Nothing could be converted.");
    const bundle = await bundlePort(port.path, "port");
    browser = await launch();
    const contest = contestOf(subject, browser, bundle);
    for (const [name, script] of scriptsOf(subject, plays)) {
      const verdict = await judge(contest, script);
      const { steps, frames, compared, difference } = verdict;
      if (given.report !== undefined) verdicts.set(name, verdict);
      result.plays.push({ name, play: { version: 1, steps }, frames, compared, difference });
      given.onPlayed?.(result.plays.at(-1)!);
    }
    result.ok = !hasErrors(port.findings) && result.plays.every(({ difference }) => !difference);
  } catch (error) {
    result.obstacle = describeObstacle(error);
  } finally {
    await browser?.close();
    port.close();
  }
  if (given.report !== undefined) writeReport(resolve(given.report), options.title, verdicts, result);
  return result;
}
