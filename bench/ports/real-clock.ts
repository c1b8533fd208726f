import { setTimeout } from "node:timers/promises";
import type { Browser } from "playwright-core";
import type { BrowserPlayer } from "../../runtime/browser.js";
import { PagePlayer } from "../../src/verify/page-player.js";
import type { PortFolder } from "../../src/verify/port-folder.js";
import { buildSite, builtSite } from "./built-site.js";
import { pageSetup } from "./measure.js";
import { processorTime } from "./timed-player.js";

/** In milliseconds. */
const SETTLING = 4000;
const WATCHING = 5000;

/** Each in a second of the clock. */
export interface Rates {
  frames: number;
  drawings: number;
  /** Milliseconds of processor time. */
  work: number;
}

class RunningPlayer extends PagePlayer {
  /** The player goes on by itself afterwards. */
  counts(): Promise<[frames: number, drawings: number, time: number]> {
    return this.ask((page) =>
      page.evaluate((): [number, number, number] => {
        const { player } = document.querySelector("canvas") as unknown as { player: BrowserPlayer };
        if (player.paused) player.resume();
        return [player.frameCount, player.drawCount, performance.now()];
      }),
    );
  }
}

/** Leaves the built site to itself, on the screen with which it opens. */
export async function watchOpening(browser: Browser, swf: string, port: PortFolder): Promise<Rates> {
  buildSite(port.path);
  const player = new RunningPlayer(browser, builtSite(port.path), pageSetup(swf, port));
  try {
    await player.counts();
    await setTimeout(SETTLING);
    const before = await player.counts();
    const work = await processorTime(browser, () => setTimeout(WATCHING));
    const [frames, drawings, time] = (await player.counts()).map((count, index) => count - before[index]);
    return { frames: (1000 * frames) / time, drawings: (1000 * drawings) / time, work: (1000 * work) / time };
  } finally {
    await player.close();
  }
}
