import { expect, test } from "vitest";
import { convertInMemory } from "../support/index.js";
import { expectTrace } from "./support.js";

const uses = `
function area(box) { return box.w * box.h + box.margin; }
function mark(box) { box.a = 1; box.b = {c: 2}; trace(box.a + " " + box.b.c + " " + box.go(3) + " " + box.d); }
function kept(box) { trace(box.a + " " + box.b + " " + box.c + " " + box.d); return box; }
function swap() { team.lead = null; }
function moved() { trace(team.lead.a + team.lead.b + team.lead.c); swap(); trace(team.lead.a); }
function looped() {
  for (var i = 0; i < 2; i++) { trace(team.lead.a + team.lead.b + team.lead.c); team.lead = {a: 10, b: 20, c: 30}; }
}
function reordered() { trace([team.lead.a, team.lead.b, team.lead.c, swap()].join()); }
function shifted(list) { trace(list[0].a + list[0].b + list[0].c); list.shift(); trace(list[0].a); }
function nested(pen) { pen.lineTo(pen._x, 1); }
trace(area() + " " + area({w: 2, h: 3, margin: 1}));
mark(); mark({}); mark(5);
trace(kept());
var team = {lead: {a: 1, b: 2, c: 3}};
moved(); looped(); reordered();
shifted([{a: 1, b: 1, c: 1}, {a: 7}]); shifted();
nested(); nested(this);`;

test("one guard for many uses changes nothing", () =>
  expectTrace(uses, [
    "NaN 7",
    "undefined undefined undefined undefined",
    "1 2 undefined undefined",
    "undefined undefined undefined undefined",
    "undefined undefined undefined undefined",
    "undefined",
    "6",
    "undefined",
    "NaN",
    "60",
    "undefined,undefined,undefined,undefined",
    "3",
    "7",
    "NaN",
    "undefined",
  ]));

test("and stands where the value is given or first read", async () => {
  const code = (await convertInMemory(uses)).modules["MainTimeline.ts"];
  expect(code).toMatch(/box = orEmpty\(box\);\s+return box\.w \* box\.h \+ box\.margin;/);
  expect(code).toMatch(/const lead = orEmpty\(this\.team\.lead\);\s+trace\(lead\.a \+ lead\.b \+ lead\.c\);/);
  expect(code).not.toMatch(/pen\?\._x/);
});

const clips = `
var speed = 2, gap;
function spawn(id) { var foe = createEmptyMovieClip("foe" + id, id); foe.hp = id * 10; }
function hurt(id) { with (_root["foe" + id]) { hp -= speed; shield = hp; trace(hp + " " + shield); } }
function aim(id) { tellTarget (_root["foe" + id]) { angle = id; trace(angle); } }
function frame(clip, size) { var pad = 1; with (clip) { trace(size + pad + " " + size); } }
function spread() { return gap * 2 + gap * 3 - gap; }
spawn(1); spawn(2);
hurt(2); hurt(3); aim(1);
trace(shield + " " + foe2.shield + " " + foe1.angle);
frame({size: 5}, 1); frame({pad: 5}, 1);
trace(spread()); gap = 1; trace(spread());
for (var slot = 1; slot < 3; slot = slot + 1) trace(eval("_root.foe" + slot).hp);`;

test("numbered clips, with and tellTarget reach the variables that they did", () =>
  expectTrace(clips, ["18 18", "1", "18  1", "6 5", "6 1", "0", "4", "10", "18"], { swfVersion: 6 }));

test("and have types", async () => {
  const code = (await convertInMemory(clips, { swfVersion: 6 })).modules["MainTimeline.ts"];
  expect(code).toContain('const foe: FoeClip = _root["foe" + id]');
  expect(code).toContain("const foeOrRoot = (foe || _root) as FoeClip;");
  expect(code).toMatch(/withScope.*\(clip, \{ size, pad \}\)/);
  expect(code).toContain("const gap = this.gap ?? 0;");
  expect(code).not.toContain("getVariable");
});

const decompiled = `
var count = 2, total = 0;
var _loc1_ = hitTest(0, 0);
total = (Number(count) || 0) + (Number(absent) || 0);
tellTarget (_root.menu) { stop(); play(); }
trace(_loc1_ + " " + total + " p" + String(count));`;

test("a decompiler's registers, conversions and blocks give way to plain code", async () => {
  await expectTrace(decompiled, ["false 2 p2"]);
  const code = (await convertInMemory(decompiled)).modules["MainTimeline.ts"];
  expect(code).toContain("const hits = this.hitTest(0, 0);");
  expect(code).toMatch(/\(this\.count \|\| 0\) \+ \(toNumber\(this\.absent\) \|\| 0\)/);
  expect(code).not.toMatch(/^\s*\{$/m);
});

test("a member that is stored on an untyped object does not replace its namesake in Math", async () => {
  const source = `function limit(range) { range.max = 5; } limit(this[which]); trace(Math.max(1, 2));`;
  expect((await convertInMemory(source)).modules["MainTimeline.ts"]).toContain("trace(Math.max(1, 2));");
});

test("up to SWF 6, a variable keeps its spelling beside an unrelated one", async () => {
  const source = `function one() { var Speed = 1; trace(Speed); }
    function two(sPEED) { trace(sPEED); }
    speed = 3; speed++; trace(speed + speed); one(); two(2);`;
  const code = (await convertInMemory(source, { swfVersion: 6 })).modules["MainTimeline.ts"];
  for (const spelling of ["trace(Speed)", "trace(sPEED)", "this.speed++"]) expect(code).toContain(spelling);
});
