/** `npm run bench:runtime [-- script.as]`: how fast converted programs run, each against a yardstick in the same run. */
import { basename, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { launchChromium } from "../test/support/chromium.js";
import { measureClips, measureHeap } from "./runtime/display-speed.js";
import { report, reportRatio } from "./runtime/project.js";
import { measureScript } from "./runtime/script-speed.js";

const CLIP_COUNT = 100_000;
/** Keeping any part of each clip would cost more than this many bytes a clip. */
const FLAT_GROWTH = 8;

const script = resolve(process.argv[2] ?? fileURLToPath(new URL("runtime/swarm.as", import.meta.url)));
reportRatio(`${basename(script)}, against plain JavaScript`, await measureScript(script), 1.3);

// So that all of the drawing happens on the thread that is timed.
const browser = await launchChromium(["--disable-accelerated-2d-canvas"]);
try {
  reportRatio("a frame of 2,000 clips, against a canvas loop", await measureClips(browser), 1.5);
  const { before, after } = await measureHeap(browser, CLIP_COUNT);
  const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(2)} MB`;
  report(
    "heap over 100,000 clips",
    `${megabytes(before)}, then ${megabytes(after)}`,
    after - before < FLAT_GROWTH * CLIP_COUNT,
  );
} finally {
  await browser.close();
}
