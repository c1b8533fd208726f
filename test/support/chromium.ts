import { spawnSync } from "node:child_process";
import { chromium, type Browser } from "playwright-core";
import { findChromium, findOnPath } from "../../src/verify/tools.js";

export { findOnPath };

function succeeds(command: string, ...args: string[]): boolean {
  return spawnSync(command, args, { stdio: "inherit" }).status === 0;
}

/** Installs a Debian package where that needs no password. */
export function aptInstall(name: string): boolean {
  if (process.getuid?.() !== 0 || !findOnPath("apt-get")) return false;
  return succeeds("apt-get", "update") && succeeds("apt-get", "install", "--yes", "--no-install-recommends", name);
}

export function ensureChromium(): string {
  if (!findChromium(chromium) && !aptInstall("chromium")) {
    succeeds(process.execPath, "node_modules/playwright-core/cli.js", "install", "chromium");
  }
  const path = findChromium(chromium);
  if (!path) throw new Error("The browser tests need Chromium. Install it, or set AS2TS_CHROMIUM to its executable.");
  return path;
}

export function launchChromium(args: string[] = []): Promise<Browser> {
  return chromium.launch({ executablePath: ensureChromium(), args: ["--disable-quic", ...args] });
}
