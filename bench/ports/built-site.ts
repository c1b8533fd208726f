import { execFileSync } from "node:child_process";
import { readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { globSync } from "tinyglobby";
import { packageFile } from "../../src/project/package-files.js";
import { findIn } from "../../src/verify/original-site.js";
import type { Site } from "../../src/verify/sealed-server.js";

/** Runs the port's own build, and gives the size of all that it writes, each file gzipped. */
export function buildSite(port: string): number {
  const link = join(port, "node_modules");
  rmSync(link, { force: true });
  symlinkSync(packageFile("node_modules"), link, "junction");
  execFileSync(process.execPath, ["site.js", "build"], { cwd: port });
  const files = globSync("dist/**", { cwd: port, absolute: true });
  return files.reduce((sum, file) => sum + gzipSync(readFileSync(file)).length, 0);
}

/** Its `start` waits for the first frame to be drawn, and reads a pixel so that it is rasterised too. */
const driver = `<script>
  window.as2ts = { async start() {
    const canvas = () => document.querySelector("canvas");
    while (!canvas()?.player?.root._currentframe) await new Promise((resolve) => setTimeout(resolve, 20));
    canvas().player.step(0);
    canvas().getContext("2d").getImageData(0, 0, 1, 1);
  } };
</script>`;

export function builtSite(port: string): Site {
  const dist = join(port, "dist");
  const page = readFileSync(join(dist, "index.html"), "utf8") + driver;
  return (path) => (path === "/" ? { type: "text/html", body: page } : findIn([dist], path));
}

/** What any page costs. */
export const emptySite: Site = () => ({ type: "text/html", body: "<script>window.as2ts = { start() {} }</script>" });
