import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, dirname, join, resolve } from "node:path";
import type { Browser, BrowserType } from "playwright-core";
import { UsageError } from "../project/usage-error.js";

const packages = ["@ruffle-rs/ruffle", "playwright-core"];
const commands = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const usualPlaces = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

export function findOnPath(command: string): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.flatMap((folder) => [join(folder, command), join(folder, `${command}.exe`)]).find(existsSync);
}

export function findChromium(driver: BrowserType): string | undefined {
  const setting = process.env.AS2TS_CHROMIUM;
  if (setting && !existsSync(setting))
    throw new UsageError(`AS2TS_CHROMIUM is set to ${setting}, which does not exist.`);
  const candidates = [setting, ...commands.map(findOnPath), ...usualPlaces, driver.executablePath()];
  return candidates.find((path) => path && existsSync(path));
}

/** The folder of a package that is installed beside as2ts, or in the user's project. */
function findPackage(name: string, startPoints: string[]): string | undefined {
  for (const from of startPoints) {
    try {
      return dirname(createRequire(from).resolve(`${name}/package.json`));
    } catch {
      continue;
    }
  }
  return undefined;
}

export interface Tools {
  ruffleFolder: string;
  launch(): Promise<Browser>;
}

const browserFlags = [
  // Pages reach their own server as a proxy, by its address. No name resolves.
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
  "--disable-quic",
  // Pictures are then the same with any graphics card.
  "--disable-accelerated-2d-canvas",
  "--disable-gpu-compositing",
  "--disable-lcd-text",
  // Most of Ruffle's code never runs, and little of it for long enough to be worth optimising.
  "--js-flags=--wasm-lazy-validation --wasm-tiering-budget=20000000",
];

/** Finds Ruffle and a browser, or says what to install. */
export function findTools(startPoints = [import.meta.url, resolve("package.json")]): Tools {
  const folders = packages.map((name) => findPackage(name, startPoints));
  const [ruffleFolder, driverFolder] = folders;
  if (!ruffleFolder || !driverFolder) {
    const missing = packages.filter((_, index) => !folders[index]);
    throw new UsageError(`verify needs ${missing.join(" and ")}. Run: npm install --save-dev ${missing.join(" ")}`);
  }
  const { chromium } = createRequire(import.meta.url)(driverFolder) as { chromium: BrowserType };
  // The shell has no windows or tabs to set up, so it starts a page in a fraction of the time.
  const executablePath =
    (!process.env.AS2TS_CHROMIUM && findOnPath("chromium-headless-shell")) || findChromium(chromium);
  if (!executablePath) {
    throw new UsageError(
      "verify needs Chrome or Chromium. Run: npx playwright-core install chromium, or set AS2TS_CHROMIUM to an executable.",
    );
  }
  return { ruffleFolder, launch: () => chromium.launch({ executablePath, args: browserFlags }) };
}
