import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { convert } from "../../src/project/convert.js";
import { findTools } from "../../src/verify/tools.js";
import { verify } from "../../src/verify/verify.js";
import { ensureChromium } from "../support/chromium.js";
import { as2ts, makeFolder } from "../support/index.js";
import { script, swf } from "./counter-movie.js";

const steps = [
  { wait: 100 },
  { click: [105, 25] },
  { click: [205, 25] },
  { key: "ArrowRight", ms: 200 },
  { click: [20, 160] },
  { type: "Hi" },
  { click: [300, 200] },
  { shot: true },
];

let requests = 0;
const otherServer = createServer((_, response) => response.end(String(++requests)));
let folder;

beforeAll(async () => {
  ensureChromium();
  await once(otherServer.listen(0, "127.0.0.1"), "listening");
  folder = makeFolder({
    "game.swf": swf,
    "scripts/frame_1/DoAction.as": script,
    "play.json": { version: 1, steps },
    "as2ts.config.json": {
      input: "scripts",
      assets: "game.swf",
      format: false,
      flashVars: { url: `http://127.0.0.1:${otherServer.address().port}/` },
    },
  });
  await convert({ input: folder, out: join(folder, "web") });
});
afterAll(() => void otherServer.close());

const options = () => ({ input: folder, plays: [join(folder, "play.json")], cache: join(folder, "cache") });

describe("verify", { timeout: 240_000 }, () => {
  test("a true port agrees in time, date, random numbers, input and text, and reaches no other server", async () => {
    const { ok, plays, obstacle } = await verify(options());
    expect([obstacle, plays[0].difference, ok]).toEqual([undefined, undefined, true]);
    expect(plays[0]).toMatchObject({ frames: 40, compared: { pictures: 4, traces: 9 } });
    expect(requests).toBe(0);
  });

  function sabotaged(from, to) {
    const out = makeFolder();
    cpSync(join(folder, "web"), out, { recursive: true });
    const [module] = readdirSync(join(out, "src")).filter((name) => name.startsWith("Main"));
    const path = join(out, "src", module);
    const code = readFileSync(path, "utf8");
    expect(code).toMatch(from);
    writeFileSync(path, code.replace(from, to));
    return out;
  }

  test.each([
    ["a clip that is two pixels off", /_y = 40/, "_y = 42", { kind: "picture", frame: 10 }],
    ["one wrong digit", /Score: 18/, "Score: 13", { kind: "picture", frame: 10 }],
    ["a skipped handler", /onPress =/, "onPressed =", { kind: "trace", frame: 13 }],
    ["an exception", /_y = 40/, "_y = 40; null.x", { kind: "exception", frame: 10 }],
  ])("it fails on %s, at the frame", async (_, from, to, difference) => {
    const { ok, plays } = await verify({ ...options(), out: sabotaged(from, to) });
    expect([ok, plays[0].difference]).toMatchObject([false, difference]);
  });

  test("without a play it finds the buttons, and the report shows both pictures", async () => {
    const out = sabotaged(/Score: 18/, "Score: <b>");
    const { status, stdout } = await as2ts(
      ["verify", "--out", out, "--report", "report.html", "--seconds", "5"],
      folder,
    );
    const [, frame] = /^seed 1: differs at frame (\d+)\n {2}The pictures differ in \d+ pixels/.exec(stdout);
    expect(status).toBe(1);
    expect(readFileSync(join(folder, "report.html"), "utf8")).toMatch(/alt="Original".*alt="Port".*alt="Difference"/s);
    expect(readdirSync(join(folder, "report-files"))).toEqual(
      expect.arrayContaining([`frame-${frame}.png`, "play.json"]),
    );
  });

  test("embedded video is compared frame for frame", async () => {
    const input = join(makeFolder(), "film.swf");
    const colours = "color=red:size=64x48:rate=10:duration=2,hue=h=70*n";
    execFileSync("ffmpeg", ["-v", "error", "-f", "lavfi", "-i", colours, "-c:v", "flv1", "-q:v", "2", input]);
    const { plays, obstacle } = await verify({ input, config: false, frames: 15, every: 3 });
    expect([obstacle, plays[0].difference, plays[0].compared.pictures]).toEqual([undefined, undefined, 6]);
  });

  test("it says what is missing", async () => {
    expect(() => findTools([join(makeFolder(), "package.json")])).toThrow(
      "npm install --save-dev @ruffle-rs/ruffle playwright-core",
    );
    await expect(verify({ input: join(folder, "scripts"), config: false })).rejects.toThrow("needs the original movie");
    await expect(verify({ ...options(), out: makeFolder() })).rejects.toThrow("holds no port");
  });
});
