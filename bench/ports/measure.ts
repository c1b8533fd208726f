import { statSync } from "node:fs";
import { dirname } from "node:path";
import type { Browser } from "playwright-core";
import { frameAt, frameTime, type TimedInput } from "../../runtime/hosts/replay/schedule.js";
import { bundlePort } from "../../src/play/bundle-port.js";
import type { Play } from "../../src/play/play.js";
import { Score } from "../../src/play/score.js";
import { Explorer } from "../../src/verify/explorer.js";
import { movieUrl, originalSite } from "../../src/verify/original-site.js";
import type { PageSetup } from "../../src/verify/page/protocol.js";
import { sideBySide, type Picture } from "../../src/verify/picture.js";
import type { PortFolder } from "../../src/verify/port-folder.js";
import { portSite } from "../../src/verify/port-site.js";
import type { Site } from "../../src/verify/sealed-server.js";
import { buildSite, builtSite, emptySite } from "./built-site.js";
import { processorTime, TimedPlayer } from "./timed-player.js";

/** In milliseconds of the movie: how long input is made up where there is no play, to get past the menus. */
const MADE_UP = 25_000;
const WARM_UP_FRAMES = 15;
const TIMED_FRAMES = 60;

export interface Pair {
  port: number;
  ruffle: number;
}

export interface Figures {
  bytes: Pair;
  /** Milliseconds of processor time. */
  firstFrame: Pair;
  frame: Pair;
  /** Ruffle's last frame, and the port's. */
  picture: Picture;
}

export function pageSetup(swf: string, { settings: { fps, width, height } }: PortFolder): PageSetup {
  return { fps, width: Math.ceil(width), height: Math.ceil(height), effects: false, movie: movieUrl(swf) };
}

/** Times the last frames of the play. */
export async function measure(
  browser: Browser,
  ruffleFolder: string,
  swf: string,
  port: PortFolder,
  play?: Play,
): Promise<Figures> {
  const setup = pageSetup(swf, port);
  const siteBytes = buildSite(port.path);
  const driven = portSite(port.path, await bundlePort(port.path, "port"), [dirname(swf)]);
  const score = play && new Score(play.steps);
  const end = Math.max(score?.lastFrame(setup.fps) ?? frameAt(MADE_UP, setup.fps), WARM_UP_FRAMES + TIMED_FRAMES + 1);
  const start = end - TIMED_FRAMES;

  async function using<Result>(
    site: Site,
    use: (player: TimedPlayer) => Promise<Result>,
    effects = false,
  ): Promise<Result> {
    const player = new TimedPlayer(browser, site, { ...setup, effects });
    return use(player).finally(() => player.close());
  }
  const begin = (player: TimedPlayer): Promise<number> => processorTime(browser, () => player.begin());
  const inputs = score?.inputs ?? (await using(driven, (player) => explore(player, setup, end)));

  async function time(player: TimedPlayer): Promise<{ opening: number; frame: number; picture: Picture }> {
    const opening = await begin(player);
    await player.skipTo(start - WARM_UP_FRAMES, inputs);
    await player.drawEach(start - WARM_UP_FRAMES + 1, start);
    const spent = await processorTime(browser, () => player.drawEach(start + 1, end));
    return { opening, frame: spent / TIMED_FRAMES, picture: (await player.observe(end + 1, [])).picture };
  }

  const empty = await using(emptySite, begin);
  const built = await using(builtSite(port.path), begin);
  // The port draws its filters, which Ruffle's canvas renderer leaves out.
  const ported = await using(driven, time, true);
  const original = await using(
    originalSite(swf, ruffleFolder, [dirname(swf)], () => {}),
    time,
  );
  return {
    bytes: { port: siteBytes, ruffle: statSync(swf).size },
    firstFrame: { port: built - empty, ruffle: original.opening - empty },
    frame: { port: ported.frame, ruffle: original.frame },
    picture: sideBySide([original.picture, ported.picture]),
  };
}

async function explore(player: TimedPlayer, setup: PageSetup, lastFrame: number): Promise<TimedInput[]> {
  const [score, explorer] = [new Score([{ wait: 1000 }]), new Explorer(setup, 1)];
  for (let frame = score.lastFrame(setup.fps); frame < lastFrame; frame = score.lastFrame(setup.fps)) {
    const offered = await player.affordancesAt(frame, score.inputs);
    // That frame has run, so the turn must begin after it.
    score.add({ wait: frameTime(frame, setup.fps) + 1 - score.duration });
    // Once a game reads the keys, its buttons would mostly lead out of it.
    const controls = offered.keys.length > 1 ? [] : offered.controls;
    for (const step of explorer.turn({ ...offered, controls })) score.add(step);
  }
  return score.inputs;
}
