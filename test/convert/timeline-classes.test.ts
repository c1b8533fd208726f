import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { convert } from "../../src/index.js";
import { convertInMemory, makeFolder, playOutput, writeFiles } from "../support/index.js";
import { expectTrace } from "./support.js";

const level = {
  "main.as": "var score = 0; function addScore(points) { score += points; trace(score); } stop();",
  "coin.as": `stop();
var worth = 10;
// Pays once.
function collect() { _parent.addScore(worth); gotoAndPlay("spin"); }`,
  "spin.as": "this.removeMovieClip();",
  "take.as": "on (release) { collect(); }",
  "stop.as": "stop();",
  "as2ts.config.json": {
    children: [{ name: "coin", symbol: "Coin" }, { symbol: "Lamp" }, { symbol: "Door" }],
    frames: [{ script: "main.as" }],
    library: {
      Art: {},
      Take: { button: { up: "Art" } },
      Lamp: { frames: [{ script: "stop.as" }, {}] },
      Door: { frames: [{}, { script: "stop.as" }] },
      Coin: {
        children: [
          { name: "take1_btn", symbol: "Take", script: "take.as" },
          { name: "take2_btn", symbol: "Take", script: "take.as" },
        ],
        frames: [
          { script: "coin.as", span: 11 },
          { label: "spin", script: "spin.as" },
        ],
      },
    },
  },
};

test("a symbol with code is one class, and those that only stop share a function", async () => {
  const { modules } = await convertInMemory(level);
  expect(Object.keys(modules).sort()).toEqual(["MainTimeline.ts", "small-scripts.ts", "symbols/Coin.ts"]);
  expect(modules["symbols/Coin.ts"]).toMatchSnapshot();
  expect(modules["small-scripts.ts"].match(/function \w+/g)).toEqual(["function stop"]);
});

test("a method is a function of Flash's: there once its frame has run, tied to its timeline, and replaceable", () =>
  expectTrace(
    {
      "first.as": `var name = "root";
        function who() { return name; }
        function whose() { return this._name + "/" + name; }
        function own() { return this.name; }
        function swap() { return "old"; }
        function Point(x) { this.x = x; }
        function blank() {}
        trace(typeof later + " " + typeof this["fra" + "me1"] + " " + (box.__proto__ == MovieClip.prototype));
        box.name = "box"; box.who = who; box.whose = whose;
        trace(box.who() + " " + box.whose() + " " + own());
        this["sw" + "ap"] = function () { return "new"; };
        trace(swap() + " " + new Point(3).x + " " + (new blank() instanceof blank));
        box.onEnterFrame = function () { trace(this.name + " of " + name); delete this.onEnterFrame; };`,
      "second.as": `function later() { return "later"; }
        var names = []; for (var key in box) names.push(key);
        trace(later() + " " + names.sort() + " " + box.twice(2)); stop();`,
      "box.as": "var frame1 = 2; function twice(n) { return n * frame1; }",
      "as2ts.config.json": {
        children: [{ name: "box", symbol: "Box" }],
        frames: [{ script: "first.as" }, { script: "second.as" }],
        library: { Box: { frames: [{ script: "box.as" }] } },
      },
    },
    [
      "undefined undefined true",
      "root box/root root",
      "new 3 true",
      "box of root",
      "later frame1,name,twice,who,whose 4",
    ],
    { frames: 3 },
  ));

test("a symbol keeps its registered class beside its scripts", () =>
  expectTrace(
    {
      "Ship.as": 'class Ship extends MovieClip { function Ship() { trace("built"); } function fly() { return 7; } }',
      "ship.as": "var speed = fly(); trace(speed + ' ' + (this instanceof Ship));",
      "as2ts.config.json": {
        children: [{ symbol: "ship" }],
        library: { ship: { class: "Ship", frames: [{ script: "ship.as" }] } },
      },
    },
    ["built", "7 true"],
  ));

test("what a person adds to the class works, and the class stays", async () => {
  const folder = makeFolder();
  writeFiles(folder, level);
  const options = { config: join(folder, "as2ts.config.json"), out: join(folder, "out"), format: false };
  await convert(options);
  const path = "out/src/symbols/Coin.ts";
  const edited = readFileSync(join(folder, path), "utf8").replace(
    "frame1(): void {",
    `bonus = 5;
     get total(): number { return this.bonus + 1; }
     pay(): void { this._parent.addScore(this instanceof Coin ? this.total : -1); }
     frame1(): void { this.pay();`,
  );
  writeFiles(folder, { [path]: edited });
  expect((await convert(options)).files.ported).toEqual(["src/symbols/Coin.ts"]);
  expect(existsSync(join(folder, "out/src/MainTimeline.ts"))).toBe(true);
  expect(await playOutput(options.out, 1)).toEqual(["6"]);
});
