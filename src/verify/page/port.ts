/** Stands in for `#flash/browser` in the port's page. */
import { installBrowserHost as install, type BrowserOptions, type BrowserPlayer } from "../../../runtime/browser.js";
import type { Conductor } from "../../../runtime/hosts/replay/schedule.js";
import { installHost, Key } from "../../../runtime/index.js";
import {
  embeddedVideo,
  findControls,
  findEditedField,
  findKeyButtons,
  installReplay,
  OutsideError,
  seekEmbeddedVideos,
  withoutBitmapEffects,
} from "../../../runtime/replay.js";
import type { Message } from "../../play/compare-messages.js";
import { behaveAsRuffle } from "./as-ruffle.js";
import { confineToPage, keepPicture, sendPicture, stageElement } from "./surroundings.js";

export * from "../../../runtime/browser.js";

const messages: Message[] = [];
const askedKeys = new Set<number>();
let player: BrowserPlayer;
let conductor: Conductor;

function note(kind: Message["kind"], text: string): void {
  messages.push({ kind, frame: conductor?.frame ?? 1, text });
}

function reportError(error: unknown): void {
  // Ruffle is cut off as well. Where the original did get what the port did not, the traces or pictures show it.
  if (error instanceof OutsideError) return;
  note("exception", error instanceof Error ? String(error.stack) : String(error));
}

export function installBrowserHost(options: BrowserOptions = {}): BrowserPlayer {
  window.requestAnimationFrame = () => 0;
  player = install({ ...options, container: stageElement() });
  player.pause();
  player.resume = () => {};
  installHost({ console: { trace: (line) => note("trace", line), reportError } });
  conductor = installReplay();
  behaveAsRuffle(player.root);
  const { isDown } = Key;
  Key.isDown = (code) => {
    if (typeof code === "number") askedKeys.add(code);
    return isDown.call(Key, code);
  };
  return player;
}

function refresh(): void {
  if (window.as2tsSetup.effects) player.step(0);
  else withoutBitmapEffects(() => player.step(0));
}

async function draw(): Promise<void> {
  await seekEmbeddedVideos();
  refresh();
  keepPicture(player.canvas);
}

confineToPage();
embeddedVideo.followsPlayhead = false;
addEventListener("error", ({ error }) => reportError(error));
addEventListener("unhandledrejection", ({ reason }) => reportError(reason));

window.as2ts = {
  async start() {
    // The page's own script tag has begun this, and reports a failure.
    await import(`${location.origin}/main.js`).catch(() => {});
  },
  async advance(frame, inputs, shouldDraw) {
    // The set-up may have failed, which is among the messages.
    if (!conductor) return messages.splice(0);
    conductor.enqueue(inputs);
    while (conductor.frame < frame) await conductor.nextFrame();
    if (shouldDraw) await draw().catch(reportError);
    return messages.splice(0);
  },
  sendPicture,
  editedField: findEditedField,
  affordances() {
    const keys = [...askedKeys, ...findKeyButtons()];
    askedKeys.clear();
    return { controls: findControls(), keys };
  },
};
