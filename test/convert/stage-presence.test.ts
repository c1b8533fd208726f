import { expect, test } from "vitest";
import { convertInMemory } from "../support/index.js";
import { expectTrace } from "./support.js";

const game = {
  "load.as": "stop(); gotoAndStop('play');",
  "play.as": `var speed = {x: 3};
    function win() { gotoAndStop("over"); }
    function fall() { this.vy = 2; trace("falls " + this._name + " " + this._parent.speed.x); delete this.onEnterFrame; }
    var drop = attachMovie("Drop", "drop", 1);
    drop.onEnterFrame = fall;`,
  "over.as": "trace('over'); setTimeout(late, 10);",
  "enemy.as": `trace(_parent.star._x + _root.speed.x);
    function report() { trace("late " + _parent.star._x); }
    _root.late = report;
    onEnterFrame = function () { var before = _root.star._x; _parent.win(); trace(before + " " + _root.star._x); };`,
  "star.as": `onClipEvent (load) { path = [7]; trace(_parent.bonus._x); }
    onClipEvent (mouseMove) { trace(path.length); }`,
  "as2ts.config.json": {
    frames: [
      { script: "load.as" },
      {
        label: "play",
        script: "play.as",
        children: [{ name: "star", symbol: "Star", x: 4, script: "star.as" }, { symbol: "Enemy" }],
      },
      { label: "over", script: "over.as", children: [{ name: "bonus", symbol: "Star" }] },
    ],
    library: { Star: {}, Drop: {}, Enemy: { frames: [{ script: "enemy.as" }] } },
  },
};

test("a parent, a neighbour and the variables of an earlier frame need no guard", async () => {
  const { modules } = await convertInMemory(game);
  expect(modules["symbols/Enemy.ts"]).toContain("declare _parent: MainTimeline;");
  expect(modules["symbols/Enemy.ts"]).toContain("trace(this._parent.star._x + _root.speed.x);");
  expect(modules["symbols/Enemy.ts"]).toContain("const before = _root.star._x;");
  expect(modules["symbols/Star.ts"]).toContain("trace(this.path.length);");
  expect(modules["MainTimeline.ts"]).toContain("fall(this: Drop): void {");
  expect(modules["clip-types.ts"]).toMatch(/interface Drop extends MovieClip \{[^}]*vy: number;/);
});

test("they keep it where the clip may be gone, or the neighbour is of another frame", async () => {
  const { modules } = await convertInMemory(game);
  expect(modules["symbols/Enemy.ts"]).toContain('"late " + this._parent?.star?._x');
  expect(modules["symbols/Star.ts"]).toContain("this._parent.bonus?._x");
});

test("a script that may run before the frame does not count on its variables", () =>
  expectTrace(
    {
      "first.as": "gotoAndStop(3);",
      "second.as": "var hero = {lives: 3};",
      "third.as": "trace(hero.lives);",
      "child.as": "trace(_parent.hero.lives); trace(_root.hero.lives);",
      "as2ts.config.json": {
        frames: [
          { script: "first.as" },
          { script: "second.as" },
          { script: "third.as", children: [{ symbol: "Child" }] },
        ],
        library: { Child: { frames: [{ script: "child.as" }] } },
      },
    },
    ["undefined", "undefined", "undefined"],
  ));

test("the game plays, and type-checks", async () => {
  const program = {
    ...game,
    "enemy.as": game["enemy.as"].replace('trace(before + " " + _root.star._x);', "_root.star._x = before;"),
  };
  await expectTrace(program, ["undefined", "7", "falls drop 3", "over", "late undefined"], { frames: 4 });
});

test("a listener that outlives its clip finds the children gone", () =>
  expectTrace(
    {
      "menu.as": `var ear = {};
        ear.hear = function () { trace(bar._x); };
        _root.ear = ear;`,
      "next.as": "stop(); ear.hear();",
      "as2ts.config.json": {
        frames: [{ children: [{ symbol: "Menu" }] }, { script: "next.as" }],
        library: { Bar: {}, Menu: { frames: [{ script: "menu.as", children: [{ name: "bar", symbol: "Bar" }] }] } },
      },
    },
    ["undefined"],
    { frames: 3 },
  ));

test("a clip for a depth puts the global duplicateMovieClip's copy below everything", () =>
  expectTrace(`createEmptyMovieClip("egg", 1); duplicateMovieClip("egg", "copy", _root); trace(copy.getDepth());`, [
    "-16384",
  ]));
