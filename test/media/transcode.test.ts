import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, it, vi } from "vitest";
import { flvScriptCalls } from "../../runtime/core/video/flv-script.js";
import { webmInfo } from "../../runtime/core/formats/webm.js";
import type { Diagnostic } from "../../src/diagnostics/diagnostic.js";
import { transcodeVideo } from "../../src/project/video.js";
import { makeFolder, type Files } from "../support/folders.js";
import { ffmpeg, redThenBlue, withCuePoint } from "./files.js";

const flv = withCuePoint(redThenBlue("a.flv"), "middle", 1);
const awkwardName = "-it's a $clip; 100%.flv";

async function transcode(files: Files, folder = makeFolder(files)) {
  const diagnostics: Diagnostic[] = [];
  const source = join(folder, Object.keys(files)[0]);
  const companions = await transcodeVideo(source, makeFolder(), (diagnostic) => diagnostics.push(diagnostic));
  return { diagnostics, made: Object.fromEntries(companions.map(({ name, file }) => [name, readFileSync(file)])) };
}

afterEach(() => vi.unstubAllEnvs());

it("makes a WebM copy and keeps the cue points, whatever the file is called", async () => {
  const { diagnostics, made } = await transcode({ [awkwardName]: flv });
  expect(diagnostics).toEqual([]);
  expect(webmInfo(made[`${awkwardName}.webm`])).toMatchObject({ width: 64, height: 48 });
  expect(flvScriptCalls(made[`${awkwardName}.cues`])).toEqual(flvScriptCalls(flv));
  expect(made[`${awkwardName}.cues`].length).toBeLessThan(1000);
});

it("keeps a gap in the sound", async () => {
  const inputs = "-f lavfi -i color=red:64x48:10:3 -f lavfi -i sine=d=3";
  const gapped = ffmpeg(`${inputs} -af aselect='not(between(t,1,2))' -c:a adpcm_swf`, "a.flv");
  const folder = makeFolder((await transcode({ "a.flv": gapped })).made);
  const samples = ffmpeg("-i", "a.u8", join(folder, "a.flv.webm"), "-ar", "8000", "-ac", "1", "-f", "u8");
  const isLoudAt = (second) => Math.max(...samples.subarray(second * 8000, second * 8000 + 400)) > 135;
  expect([0.5, 1.5, 2.5].map(isLoudAt)).toEqual([true, false, true]);
});

it("gives the same bytes each time", async () => {
  expect((await transcode({ "a.flv": flv })).made).toEqual((await transcode({ "a.flv": flv })).made);
});

it.skipIf(process.platform === "win32")("without ffmpeg prints a command, and then uses its result", async () => {
  const files = { [awkwardName]: flv };
  const folder = makeFolder(files);
  const { PATH } = process.env;
  vi.stubEnv("PATH", makeFolder());
  const [diagnostic] = (await transcode(files, folder)).diagnostics;
  expect(diagnostic.code).toBe("video-needs-ffmpeg");

  const command = diagnostic.fix.slice(diagnostic.fix.indexOf("ffmpeg -"));
  execFileSync("/bin/sh", ["-c", command], { env: { PATH }, stdio: "ignore" });
  const { diagnostics, made } = await transcode(files, folder);
  expect(diagnostics).toEqual([]);
  expect(webmInfo(made[`${awkwardName}.webm`])?.width).toBe(64);
});

it("reports a file that is no video", async () => {
  const { diagnostics, made } = await transcode({ "a.flv": "<h1>Not found</h1>" });
  expect(diagnostics.map(({ code }) => code)).toEqual(["video-not-transcoded"]);
  expect(made).toEqual({});
});
