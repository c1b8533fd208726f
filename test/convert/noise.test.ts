import { expect, test } from "vitest";
import { convertInMemory } from "../support/index.js";
import { expectTrace } from "./support.js";

const script = `
function draw(pen) { pen.lineStyle(1); pen._x = 2; pen.lineTo(pen._x, 3); }
function spread(box) { var half = box._width; return (half / 2) + " " + (3 * half); }
function make(name) { var player:Object = new Object(); player.name = name + ""; player.lives = 3; return player; }
function walk(ghost) { with (ghost) { steps += pace; pace = steps; trace(steps + " " + pace); } }
function turn(mode) { var side = mode > 1 ? "left" : "right"; return (side == "left") + " " + (mode == 2); }
var steps = 10; var pace = 1;
var panel = createEmptyMovieClip("inner", 1);
draw(); draw(panel);
trace(spread() + " " + spread(panel).length);
trace(make("a").lives);
var ghosts = [{steps: 1}, {pace: 5}];
for (var i = 0; i < 3; i++) walk(ghosts[i]);
trace(steps + " " + pace);
trace(turn(2) + " " + turn("2"));
set("_root.inner:speed", 4);
trace(eval("_level0.inner:speed"));
tellTarget ("/inner") { gotoAndStop(2); }`;

test("each idiom that spares a guard, a helper or a type keeps its meaning", () =>
  expectTrace(script, ["0 0 5", "3", "2 2", "15 15", "15 2", "true true true true", "4"], { swfVersion: 6 }));

test("and reads as a person would write it", async () => {
  const { modules } = await convertInMemory(script, { swfVersion: 6 });
  const code = modules["MainTimeline.ts"];
  expect(code).toMatch(/if \(pen\) \{\s+pen\.lineStyle\(1\);\s+pen\._x = 2;\s+pen\.lineTo\(pen\._x, 3\);/);
  expect(code).toContain("const half = box?._width ?? 0;");
  expect(code).toContain("const player: Player = {};");
  expect(modules["object-types.ts"]).toMatch(/interface Player \{\s+name\?: string;\s+lives\?: number;/);
  expect(code).toMatch(/const scope = withScope<MainTimeline>\(ghost, this\);[^}]*scope\.pace = scope\.steps;/);
  expect(code).toMatch(/side === "left".*mode == 2/);
  expect(code).toMatch(/speed\);\s+_root\.inner\??\.gotoAndStop(\?\.)?\(2\);/);
  expect(code).not.toMatch(/[gs]etVariable/);
});
