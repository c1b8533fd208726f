import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { movie, place, shape, showFrame } from "../assets/swf-writer.js";
import { ensureChromium } from "../support/chromium.js";
import { makeFolder } from "../support/index.js";

test("the sweep counts a broken movie against its figure, and keeps results", { timeout: 240_000 }, async () => {
  ensureChromium();
  const whole = movie([shape(1), place(1, { id: 1 }), showFrame]);
  const folder = makeFolder({
    "movies/square.swf": whole,
    "movies/cut.swf": whole.subarray(0, 30),
    "results/causes.txt": "cut half of it is missing\n",
  });
  const command = ["--import", "tsx", "scripts/sweep.ts", join(folder, "movies"), "--out", join(folder, "results")];
  const sweep = (...flags) => promisify(execFile)(process.execPath, [...command, "--seconds", "1", ...flags]);

  await sweep();
  expect(readFileSync(join(folder, "results/SUMMARY.txt"), "utf8").split("\n")).toEqual([
    "1 of 2 agree (0 skipped, 0 not run)",
    "",
    expect.stringMatching(/^square +agrees +31$/),
    expect.stringMatching(/^cut +failed +\[half of it is missing\] .*unreadable-movie/),
    "",
  ]);
  expect((await sweep("--rerun", "none")).stdout).toBe("1 of 2 agree (0 skipped, 0 not run)\n");
});
