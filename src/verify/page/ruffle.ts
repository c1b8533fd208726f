/** The page in which Ruffle plays the original. It runs before Ruffle's own script. */
import { Conductor, frameTime } from "../../../runtime/hosts/replay/schedule.js";
import { restoreFontAliases } from "../font-aliases.js";
import { confineTints } from "./confined-tints.js";
import { holdLoads } from "./held-loads.js";
import { lazyCanvas } from "./lazy-canvas.js";
import type { Message } from "../../play/compare-messages.js";
import { deferPaths } from "./lazy-paths.js";
import { FORCED_FRAME_RATE, RuffleClock } from "./ruffle-clock.js";
import { drawGlyphsAsText, usePortFonts } from "./ruffle-fonts.js";
import { ruffleInput } from "./ruffle-input.js";
import { straightenAlpha } from "./straight-alpha.js";
import { confineToPage, keepPicture, sendPicture, stageElement } from "./surroundings.js";
import { installVirtualAudio } from "./virtual-audio.js";

interface RuffleElement extends HTMLElement {
  ruffle(): { load(options: object): Promise<void>; traceObserver: (line: string) => void };
}

declare const RufflePlayer: { newest(): { createPlayer(): RuffleElement } };

/** In milliseconds. A frame that does not come by then never will. */
const LONGEST_DELAY = 20_000;

const { fps, effects, movie, flashVars } = window.as2tsSetup;
const clock = new RuffleClock();
const playAudioFrame = installVirtualAudio(fps);
const messages: Message[] = [];
let conductor: Conductor;
let frameToDraw = 1;

const settings = {
  parameters: flashVars ?? {},
  frameRate: FORCED_FRAME_RATE,
  preferredRenderer: effects ? "wgpu-webgl" : "canvas",
  deviceFontRenderer: "canvas",
  autoplay: "on",
  splashScreen: false,
  unmuteOverlay: "hidden",
  contextMenu: "off",
  letterbox: "off",
  openUrlMode: "deny",
  allowScriptAccess: true,
  upgradeToHttps: false,
  compatibilityRules: false,
  backgroundExecutionMode: "none",
};

function failureOf(element: RuffleElement): Error {
  const details = element.shadowRoot?.querySelector<HTMLTextAreaElement>(
    "#panic-details-content textarea, #panic textarea",
  );
  return new Error(/^Error message: (.*)/m.exec(details?.value ?? "")?.[1] ?? "it stopped running frames");
}

async function load(): Promise<RuffleElement> {
  const element = RufflePlayer.newest().createPlayer();
  element.style.cssText = "width:100%;height:100%";
  stageElement().append(element);
  const data = await (await fetch(movie)).arrayBuffer();
  await element.ruffle().load({ ...settings, data, swfFileName: decodeURIComponent(movie.slice(1)) });
  element.ruffle().traceObserver = (text) =>
    messages.push({ kind: "trace", frame: conductor.frame, text: restoreFontAliases(text) });
  return element;
}

async function start(): Promise<void> {
  const element = await load();
  const canvas = element.shadowRoot!.querySelector("canvas");
  if (!canvas) throw failureOf(element);
  const screen = lazyCanvas(canvas);
  const finishLoads = holdLoads();
  const send = ruffleInput(canvas);
  const unseen = (task: () => void): void => void screen.watch(task, false);

  function runFrame(): void {
    const { frame } = conductor;
    const visibly = frame === frameToDraw;
    let hasRun = screen.watch(() => clock.releaseFrame(), visibly);
    for (let delay = 0; !hasRun; delay++) {
      if (delay > LONGEST_DELAY) throw failureOf(element);
      hasRun = screen.watch(() => clock.waitForFrame(), visibly);
    }
    if (visibly) keepPicture(canvas!);
    playAudioFrame();
    unseen(() => clock.holdFrame(frameTime(frame + 1, fps) - frameTime(frame, fps)));
  }

  conductor = new Conductor(
    {
      passTime: (time) => unseen(() => clock.passTime(time)),
      send: (input) => unseen(() => send(input)),
      async runFrame() {
        await finishLoads();
        // Draws what input and loads have changed, which must not be taken for the frame.
        unseen(() => clock.idle());
        runFrame();
      },
    },
    fps,
  );
  playAudioFrame();
  canvas.dispatchEvent(new FocusEvent("focusin", { bubbles: true, composed: true }));
  clock.start();
  runFrame();
}

confineToPage();
// Ruffle moves the page's focus in real time. It is told once that it has the focus, and keeps it.
HTMLElement.prototype.focus = () => {};
usePortFonts();
if (!effects) {
  drawGlyphsAsText();
  straightenAlpha();
  confineTints();
  deferPaths();
}
Object.assign(window, { RufflePlayer: { config: { polyfills: false } } });

window.as2ts = {
  start,
  async advance(frame, inputs, draw) {
    frameToDraw = draw ? frame : 0;
    conductor.enqueue(inputs);
    while (conductor.frame < frame) await conductor.nextFrame();
    return messages.splice(0);
  },
  sendPicture,
};
