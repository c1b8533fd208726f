import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { check } from "../../src/check/check.js";
import { replayPlays } from "../../src/check/replay-plays.js";
import { convert } from "../../src/project/convert.js";
import { resolveOptions } from "../../src/project/options.js";
import { loadProject } from "../../src/project/project.js";
import { makeFolder } from "../support/index.js";

const source = `
  class Main {
    static function main(root:MovieClip):Void {
      var box:MovieClip = root.createEmptyMovieClip("box", 1);
      box.beginFill(255); box.lineTo(50, 0); box.lineTo(50, 50); box.lineTo(0, 50); box.endFill();
      root.createTextField("score", 2, 100, 0, 50, 20);
      box.onPress = function () { trace("rolled " + random(1000)); };
      box.onRelease = function () {
        box._x = 7;
        root.score.text = "10";
        box.createEmptyMovieClip("spark", 1);
      };
    }
  }`;

let folder, module, converted;

beforeAll(async () => {
  folder = makeFolder({
    "src/Main.as": source,
    "click.json": { version: 1, steps: [{ click: [20, 20] }, { wait: 100 }] },
    "as2ts.config.json": { input: "src", main: "Main", out: "web", fps: 25, format: false, plays: ["click.json"] },
  });
  await convert({ input: folder });
  module = join(folder, "web/src/Main.ts");
  converted = readFileSync(module, "utf8");
});

function edit(from, to) {
  expect(converted).toMatch(from);
  writeFileSync(module, converted.replace(from, to));
}

test.each([
  ["keeps the behaviour", /_x = 7/, "_x = 3 + 4", /^$/],
  ["moves a clip", /_x = 7/, "_x = 7.5", /frame 6\. The _x of _level0\.box is 7\.5, and not 7\./],
  ["changes a text", /"10"/, '"11"', /frame 6\. The text of _level0\.score is "11", and not "10"\./],
  ["changes a drawing", /255/, "254", /frame 1\. The artwork of _level0\.box differs\./],
  ["renames a clip", /"spark"/, '"flash"', /frame 6\. _level0\.box\.spark is missing\./],
  ["skips a handler", /onPress/, "onDragOut", /frame 4\. The conversion traced "rolled \d+", and the port nothing/],
  ["throws", /_x = 7/, "_x = 7; null.x", /frame 6\. Uncaught TypeError.*\n {4}at src\/Main\.ts:\d+/],
  ["does not parse", /_x = 7/, "_x = ", /The play cannot run: src\/Main\.ts:\d+/],
])("an edit that %s", async (_, from, to, message) => {
  edit(from, to);
  const project = await loadProject(await resolveOptions({ input: folder }));
  const diagnostics = await replayPlays(project, join(folder, "web"));
  expect(diagnostics.map((diagnostic) => diagnostic.message).join()).toMatch(message);
});

test("check fails on it, at the play's file", async () => {
  edit(/_x = 7/, "_x = 8");
  const { ok, findings } = await check({ input: folder });
  expect([ok, findings]).toMatchObject([
    false,
    [{ code: "play-differs", file: expect.stringMatching(/click\.json$/) }],
  ]);
});
