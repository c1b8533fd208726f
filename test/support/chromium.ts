import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, type Browser } from "playwright-core";

const commands = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const usualPlaces = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

export function findOnPath(command: string): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.flatMap((folder) => [join(folder, command), join(folder, `${command}.exe`)]).find(existsSync);
}

export function findChromium(): string | undefined {
  const setting = process.env.AS2TS_CHROMIUM;
  if (setting && !existsSync(setting)) throw new Error(`AS2TS_CHROMIUM is set to ${setting}, which does not exist.`);
  const candidates = [setting, ...commands.map(findOnPath), ...usualPlaces, chromium.executablePath()];
  return candidates.find((path) => path && existsSync(path));
}

function succeeds(command: string, ...args: string[]): boolean {
  return spawnSync(command, args, { stdio: "inherit" }).status === 0;
}

/** Installs a Debian package where that needs no password. */
export function aptInstall(name: string): boolean {
  if (process.getuid?.() !== 0 || !findOnPath("apt-get")) return false;
  return succeeds("apt-get", "update") && succeeds("apt-get", "install", "--yes", "--no-install-recommends", name);
}

export function ensureChromium(): string {
  if (!findChromium() && !aptInstall("chromium")) {
    succeeds(process.execPath, "node_modules/playwright-core/cli.js", "install", "chromium");
  }
  const path = findChromium();
  if (!path) throw new Error("The browser tests need Chromium. Install it, or set AS2TS_CHROMIUM to its executable.");
  return path;
}

export function launchChromium(args: string[] = []): Promise<Browser> {
  return chromium.launch({ executablePath: ensureChromium(), args: ["--disable-quic", ...args] });
}
