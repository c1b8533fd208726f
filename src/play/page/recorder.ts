/** Stands in for `#flash/browser` while a play is recorded. The movie runs on the virtual clock, at the real one's pace. */
import { installBrowserHost as install, type BrowserOptions, type BrowserPlayer } from "../../../runtime/browser.js";
import { frameTime, type Conductor } from "../../../runtime/hosts/replay/schedule.js";
import { installReplay, playerSettings } from "../../../runtime/replay.js";
import { formatPlay, type Step } from "../play.js";
import { Score } from "../score.js";
import { captureInput } from "./capture-input.js";

export * from "../../../runtime/browser.js";

/** In milliseconds. A movie that is later than this slows down, and does not race to catch up. */
const MOST_LAG = 100;

const steps: Step[] = [];
const score = new Score();
/** What the user has done since the last frame. */
const pending: Step[] = [];
let conductor: Conductor;

function record(step: Step): void {
  if ("move" in step && "move" in (pending.at(-1) ?? {})) pending.pop();
  pending.push(step);
}

/** The movie gets its input from the steps that are saved, so that a replay cannot differ. */
function commitPending(): void {
  const wait = frameTime(conductor.frame, playerSettings.fps) + 1 - score.duration;
  const known = score.inputs.length;
  for (const step of [...(wait > 0 ? [{ wait }] : []), ...pending.splice(0)]) {
    steps.push(step);
    score.add(step);
  }
  conductor.enqueue(score.inputs.slice(known));
}

async function play(): Promise<void> {
  let start = performance.now();
  for (;;) {
    const now = await new Promise(requestAnimationFrame);
    const lag = (): number => now - start - frameTime(conductor.frame + 1, playerSettings.fps);
    start += Math.max(0, lag() - MOST_LAG);
    while (lag() >= 0) {
      if (pending.length > 0) commitPending();
      await conductor.nextFrame();
    }
  }
}

function save(): void {
  record({ shot: true });
  commitPending();
  const href = URL.createObjectURL(new Blob([formatPlay({ version: 1, steps })], { type: "application/json" }));
  Object.assign(document.createElement("a"), { href, download: "play.json" }).click();
}

export function installBrowserHost(options: BrowserOptions = {}): BrowserPlayer {
  const player = install(options);
  player.pause();
  player.resume = () => {};
  conductor = installReplay({ audible: true });
  captureInput(player, record);
  document.getElementById("as2ts-shot")!.onclick = () => record({ shot: true });
  document.getElementById("as2ts-save")!.onclick = save;
  // This module is part of the page's main one, which ends by running the first frame.
  void import(import.meta.url).then(play);
  return player;
}
