import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { flashRandom } from "../../runtime/hosts/replay/flash-random.js";
import { keyNamed, keyNames } from "../../src/play/keys.js";
import { formatPlay } from "../../src/play/play.js";
import { parsePlay, readPlay } from "../../src/play/read-play.js";
import { Score } from "../../src/play/score.js";
import { as2ts, makeFolder, runScript } from "../support/index.js";

const playFile = (steps) => join(makeFolder({ "play.json": { version: 1, steps } }), "play.json");

describe("the format", () => {
  test("a click hovers, presses and releases, and a chord is released in reverse", () => {
    const { inputs, shots, duration } = new Score([
      { wait: 50 },
      { click: [1, 2], ms: 30 },
      { shot: true },
      { key: "Shift+KeyA" },
    ]);
    expect(inputs.map((input) => [input.time, input.type, input.key ?? input.x].join(" "))).toEqual([
      "50 move 1",
      "150 down 1",
      "180 up 1",
      "180 keyDown Shift",
      "180 keyDown A",
      "280 keyUp A",
      "280 keyUp Shift",
    ]);
    expect([shots, duration]).toEqual([[180], 280]);
  });

  test("keys go by their code or by what they type", () => {
    const names = ["KeyW", "w", "W", "Space", " ", "Digit1", "!", "Numpad1", "Control", "ShiftRight", "é"];
    expect(names.map((name) => keyNamed(name).keyCode)).toEqual([87, 87, 87, 32, 32, 49, 49, 97, 17, 16, 0]);
    expect(["+", "Shift++", "++a", "a+b"].map(keyNames)).toEqual([["+"], ["Shift", "+"], ["+", "a"], ["a", "b"]]);
  });

  test("a written play reads back, also from UTF-16", () => {
    const play = { version: 1, steps: [{ type: 'A "b"\n' }, { wheel: -3 }, { drag: [1, 2, 3, 4.5], ms: 10 }] };
    const folder = makeFolder({ "a.json": Buffer.from(`\ufeff${formatPlay(play)}`, "utf16le") });
    expect(readPlay(join(folder, "a.json"))).toEqual(play);
  });

  test.each([
    [null, "p is not a play"],
    [{ version: 2 }, "needs a newer as2ts"],
    [{ version: 1, steps: [{ wait: 1 }, { tap: [1, 2] }] }, "step 2: Expected an object with one of wait, move"],
    [{ version: 1, steps: [{ wait: -1 }] }, "step 1: wait: "],
    [{ version: 1, steps: [{ click: [1] }] }, "step 1: click: Expected [x, y]."],
    [{ version: 1, steps: [{ key: "Space+Left" }] }, 'No key is called "Left"'],
    [{ version: 1, steps: [{ wait: 1, click: [1, 2] }] }, '"click"'],
  ])("%j is refused", (data, message) => {
    expect(() => parsePlay(data, "p")).toThrow(message);
  });
});

describe("run --play", () => {
  const movie = `
    var box = createEmptyMovieClip("box", 1);
    box.beginFill(0); box.lineTo(50, 0); box.lineTo(50, 50); box.lineTo(0, 50); box.endFill();
    box.onPress = function () { trace("press at " + getTimer()); this.startDrag(); };
    box.onRelease = function () { this.stopDrag(); trace("dropped at " + this._x + "," + this._y); };
    createTextField("field", 2, 200, 0, 100, 20);
    field.type = "input";
    field.onChanged = function () { trace(this.text); };
    var held = 0, ticks = 0;
    onEnterFrame = function () { if (Key.isDown(Key.RIGHT) && Key.isDown(Key.SPACE)) held++; };
    setInterval(function () { ticks++; }, 10);
    Mouse.addListener({ onMouseWheel: function (lines) {
      trace([lines, held, ticks, new Date().getTime()]);
      var die = random(1000);
      trace([die, Math.random()]);
    } });`;
  const steps = [
    { wait: 100 },
    { drag: [10, 10, 60, 110] },
    { key: "Space+ArrowRight", ms: 400 },
    { click: [210, 10] },
    { type: "An" },
    { key: "Backspace" },
    { wheel: 3 },
  ];

  test("gives the input on the virtual clock, and repeats exactly", async () => {
    const options = { play: playFile(steps), fps: 25 };
    const trace = await runScript(movie, options);
    const dice = flashRandom(() => 1181908801400);
    expect(trace.slice(0, -1)).toEqual(["press at 201", "dropped at 50,100", "A", "An", "A", "3,10,139,1181908801400"]);
    expect(trace.at(-1).split(",").map(Number)).toEqual([dice.below(1000), expect.closeTo(dice.fraction(), 12)]);
    expect(await runScript(movie, options)).toEqual(trace);
  });

  test("random numbers are drawn in Flash's order, also for a call or a write that goes nowhere", async () => {
    const source = `
      function roll() { return random(1000); }
      function pair(a, b) { return a + " " + b; }
      trace([random(1000), random(1000)].join(" "));
      trace(pair(roll(), roll()));
      var gone = _root["no" + "clip"];
      gone._x = Math.random();
      gone.gotoAndStop(roll());
      trace(roll());`;
    const { below } = flashRandom(() => 1181908800000);
    const [a, b, c, d, , , e] = Array.from({ length: 7 }, () => below(1000));
    expect(await runScript(source, { play: playFile([]) })).toEqual([`${b} ${a}`, `${d} ${c}`, `${e}`]);
  });

  test("a missing play is wrong usage", async () => {
    const folder = makeFolder({ "a.as": "trace(1);" });
    const { status, stderr } = await as2ts(["run", "a.as", "--play", "none.json"], folder);
    expect([status, stderr]).toEqual([2, "error: The play none.json does not exist.\n"]);
  });
});
