/** Runs before `npm test`, so that parallel test files never race to install a program. */
import { aptInstall, ensureChromium, findOnPath } from "./chromium.js";

ensureChromium();
if (!findOnPath("ffmpeg") && !aptInstall("ffmpeg")) {
  console.error("ffmpeg is not on PATH, so the video tests will fail. Install it to run them.");
}
