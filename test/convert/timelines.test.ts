import { describe, expect, test } from "vitest";
import { convertInMemory, convertScript } from "../support/index.js";
import { expectTrace } from "./support.js";

describe("scope", () => {
  test("a global is read from _global, but written to the timeline", () =>
    expectTrace(
      "_global.score = 1; function win() { score++; score += 10; } win(); trace(score + ' ' + _global.score);",
      ["12 1"],
    ));

  test("a function can be replaced, and called through its timeline", () =>
    expectTrace(
      "function step() { trace('old'); } function run() { step(); } run(); this.step = function () { trace('new'); }; _root['r' + 'un']();",
      ["old", "new"],
    ));

  test("with finds the object's members before locals, and skips a missing object", () =>
    expectTrace(
      `function f(o) { var a = "local"; var b = "local"; with (o) { a = a + "!"; b += "?"; trace(a + b); } trace(a + b); }
       f({a: "member"}); f();`,
      ["member!local?", "locallocal?", "locallocal"],
    ));

  test("eval and set see locals, this and paths", () =>
    expectTrace(
      `var o = {n: 3, get: function (name) { var local1 = 5; return eval("local" + name) + eval("this." + "n"); }};
       createEmptyMovieClip("a", 1).createEmptyMovieClip("b", 1);
       var path = "a.b."; set(path + "v", 7); eval("w") = 8;
       trace(o.get("1") + " " + /a/b:v + " " + eval(path + "v") + " " + w);`,
      ["8 7 7 8"],
    ));

  test("actions with a target reach that clip", () =>
    expectTrace(
      `createEmptyMovieClip("a", 1); var name = "a";
       duplicateMovieClip(name, "b", 2); setProperty("b", _x, 9); tellTarget ("/b") { _y = 4; n = _x; } tellTarget ("nowhere") { stop(); }
       trace(getProperty(b, _y) + " " + b.n + " " + b._xScale); removeMovieClip("b"); trace(_root.b);`,
      ["4 9 100", "undefined"],
    ));

  test("the program's own global takes the place of a built-in component class", () =>
    expectTrace(
      "_global.FStyleFormat = function () { this.own = true; }; if (true) FStyleFormat.prototype = {}; trace(new FStyleFormat().own);",
      ["true"],
    ));

  test("Flash 4 operators work on text", () =>
    expectTrace("a = 1; b = 2; trace(a add b); trace('10' lt '9'); trace(not (a eq '1') or a <> 1);", [
      "12",
      "true",
      "false",
    ]));
});

describe("intervals", () => {
  test("the receiver and the arguments are evaluated once, and the method at every tick", () =>
    expectTrace(
      `var target = {say: function (n) { trace("first " + n); this.say = function (n) { trace("second " + n); clearInterval(id); }; }};
       var n = 1; var id = setInterval(target, "say", 50, n); target = null; n = 2;`,
      ["first 1", "second 1"],
      { frames: 10 },
    ));

  test("each round of a loop keeps its own values", () =>
    expectTrace(
      `function say(n) { trace(n); } function go() { for (var i = 0; i < 2; i++) { var k = i; setTimeout(_root, "say", 10, k); } } go();`,
      ["0", "1"],
      { frames: 3 },
    ));

  test("the method's name may be computed", () =>
    expectTrace(
      `var state = "Idle"; function onIdle() { trace("idle"); } setTimeout(this, "on" + state, 10); state = "Busy";`,
      ["idle"],
      { frames: 3 },
    ));

  test("Delegate.create becomes bind", async () => {
    const source =
      "import mx.utils.Delegate; var o = {n: 4}; function show(a) { trace(this.n + a); } var f = Delegate.create(o, show); f(1);";
    expect(await convertScript(source)).toContain(".bind(this.o)");
    await expectTrace(source, ["5"]);
  });
});

describe("SWF 6", () => {
  test("a missing value counts as 0 or as empty text, and its receiver is evaluated once", () =>
    expectTrace(
      `var o = {}; var calls = 0; function get() { calls++; return o; }
       get().n++; get().n += 2; o.s += "x"; trace(o.n + o.s + calls + (o.m++) + (o.none < 1) + (o.a + o.b));`,
      ["3x20true0"],
      { swfVersion: 6 },
    ));

  test("text is true only where it is a number", () =>
    expectTrace(`var s = "abc"; trace((s || "other") + " " + !s + " " + ("1" && "yes"));`, ["other true yes"], {
      swfVersion: 6,
    }));
});

test("for..in visits a literal's keys after those that were added to it", () =>
  expectTrace(
    "var o = {a: 1, b: 2}; o.c = 3; function list(x) { var out = ''; for (var k in x) out += k; return out; } trace(list(o) + list({d: 1, e: 2}));",
    ["cabde"],
  ));

test("a function that stays one can still use super", () =>
  expectTrace(
    `function make() { var A = function (n) { this.n = n; }; A.prototype.say = function () { return "a" + this.n; };
       var B = function () { super(2); }; B.prototype = new A(); B.prototype.say = function () { return super.say() + "b"; }; return B; }
     var Made = make(); trace(new Made().say());`,
    ["a2b"],
  ));

test("a timeline's variables are typed fields", async () => {
  const { modules } = await convertInMemory(
    "var score = 0; var names = ['a']; function add(points) { score += points; } add(2);",
  );
  expect(modules["MainTimeline.ts"]).toMatch(
    /names: string\[\];\s+declare score: number;.*add\(points: number\): void/s,
  );
});

test("a child that a script makes is typed, and there until something may take its place", async () => {
  const source = `createTextField("label", 1, 0, 0, 9, 9); createEmptyMovieClip("box", 2); label.text = "a"; box._x = 1;
    createEmptyMovieClip("usurper", 1); label.text = "b"; trace(label + " " + box._x);`;
  expect(await convertScript(source)).toMatch(/this\.label\.text = "a";\s+this\.box\._x = 1;/);
  await expectTrace(source, ["undefined 1"]);
});

test("up to SWF 6, Math takes a missing value for zero", () =>
  expectTrace("trace(Math.abs(nothing) + ' ' + (nothing > 0) + ' ' + (nothing >= 0));", ["0 false true"], {
    swfVersion: 6,
  }));

test("a child of a removed clip prints as undefined", () =>
  expectTrace('var m = createEmptyMovieClip("m", 1); m.removeMovieClip(); trace(m.createEmptyMovieClip("n", 1));', [
    "undefined",
  ]));

test("a with object does not hide random(n)", () =>
  expectTrace("var o = {random: function () { return 7; }}; with (o) { trace(random(1)); trace(random()); }", [
    "0",
    "7",
  ]));

describe("SWF 6 ignores case", () => {
  test("in numbered names", () =>
    expectTrace(
      `for (i = 1; i <= 2; i++) { createEmptyMovieClip("Card" + i, i); _root["card" + i]._x = i; eval("CARD" + i).up = true; }
       trace(card2._name + " " + card2._x + " " + cArd1.up);`,
      ["Card2 2 true"],
      { swfVersion: 6 },
    ));

  test("in the names of loaded data", () =>
    expectTrace(
      `var vars = new LoadVars(); vars.level = 0; vars.decode("UserName=al&LEVEL=3"); trace(vars.username + vars.level);
       var node = new XML("<a Id='7'/>").firstChild; trace(node.attributes.id); trace(node);`,
      ["al3", "7", '<a Id="7" />'],
      { swfVersion: 6 },
    ));
});

test("a decompiler's call by path runs on the clip", () =>
  expectTrace('createEmptyMovieClip("m", 1).say = function (n) { trace(this + ":" + n); }; "_root.m.say"(2);', [
    "_level0.m:2",
  ]));

test("a clip's action does nothing where its target is a text field", () =>
  expectTrace('createTextField("t", 1, 0, 0, 9, 9); var path = "t"; duplicateMovieClip(path, "u", 2); trace(u);', [
    "undefined",
  ]));

test("up to SWF 5, a function that another clip borrows has that clip's variables", () =>
  expectTrace(
    `function step() { _x += speed; moved = true; }
        speed = 1;
        var other = createEmptyMovieClip("other", 1);
        other.speed = 5;
        other.step = step;
        other.step();
        trace(other._x + " " + other.moved + " " + _x);
        step();
        trace(_x);`,
    ["5 true 0", "1"],
    { swfVersion: 5 },
  ));
