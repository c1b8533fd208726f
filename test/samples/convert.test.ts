import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { as2ts, convertProject, makeFolder, typeErrors } from "../support/index.js";

it.each(["hello", "arcade", "video-cues"])("converts %s with no error or warning, and it type-checks", async (name) => {
  const { out, findings } = await convertProject({ folder: `samples/${name}` }, { format: false });
  expect(findings.filter(({ severity }) => severity !== "info")).toEqual([]);
  expect(await typeErrors(out)).toEqual([]);
});

it("runs hello to its end with no flags", async () => {
  const { status, stdout, stderr } = await as2ts(["run", "samples/hello"]);
  expect(stdout).toBe("Counting down from 3\n2...\n1...\nHello from Flash MX!\n");
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});

it("gives video-cues a playable film on a machine without ffmpeg", async () => {
  const out = makeFolder();
  const args = ["convert", "samples/video-cues", "--out", out, "--no-format"];
  const { status, stderr } = await as2ts(args, undefined, { PATH: makeFolder() });
  expect(status).toBe(0);
  expect(stderr).not.toContain("warning");
  expect(existsSync(join(out, "public/media/lighthouse.flv.webm"))).toBe(true);
});
