import { describe, expect, test } from "vitest";
import { convertScript } from "../support/index.js";
import { classes, expectTrace } from "./support.js";

test("a boolean joins an untyped value as text, and adds to a number as one", () =>
  expectTrace("function f(e) { trace(e.v + (e.v == 1)); } var g = f; g({v: 'a'}); g({v: 1});", ["afalse", "2"]));

test("a fraction joined to text has 15 digits", () =>
  expectTrace("var third = 1 / 3; trace('a' + (0.1 + 0.2) + ' ' + third + ' ' + Math.sqrt(2));", [
    "a0.3 0.333333333333333 1.4142135623731",
  ]));

test("whole and rounded numbers join text with no helper", async () => {
  expect(await convertScript("function f(n) { trace('a' + (n * 2) + Math.round(n * 100) / 100); }")).not.toContain(
    "toText",
  );
});

test("a write to a read-only built-in does nothing", () =>
  expectTrace("var s = 'abc'; s.length = 1; Math.PI = 3; Math.E++; trace(s.length + ' ' + (Math.PI > 3.1));", [
    "3 true",
  ]));

test("a function that is given no this reads and writes through it in silence", () =>
  expectTrace(
    `function f(n) { this.seen = n; trace(this.other.size); } f.call(null, 1); f.apply(undefined, [2]);
     setTimeout(function () { this.count++; trace(this.count); }, 1);`,
    ["undefined", "undefined", "undefined"],
    { frames: 3 },
  ));

test("a class can be put onto a clip that has no symbol", () =>
  expectTrace(
    classes(
      `var clip:MovieClip = _root.createEmptyMovieClip("a", 1); clip.__proto__ = View.prototype;
       Function(View).call(clip, 1); var kind:Function = View; kind.call(clip, 2); clip.constructor = View; clip.constructor(3);`,
      "class View extends MovieClip { function View(n) { trace(_name + n); } }",
    ),
    ["a1", "a2", "a3"],
  ));

test("a method added to a built-in keeps its receiver's type", async () => {
  const source =
    "Sound.prototype.mute = function () { this.before = this.getVolume(); this.setVolume(0); }; var s = new Sound(); s.mute(); trace(s.before);";
  expect(await convertScript(source)).toContain("this.setVolume(0)");
  await expectTrace(source, ["100"]);
});

test("a key is evaluated though its object is missing", () =>
  expectTrace("function f(rows) { var i = 0; rows[1][++i]; rows[1][++i](); trace(i); } f([]);", ["2"]));

test("a subclass of Array gives plain arrays, and is not constructed for them", () =>
  expectTrace(
    classes(
      "var s:Stack = new Stack(); s.push(1); trace(s.slice(0) instanceof Stack);",
      "class Stack extends Array { function Stack() { trace('made'); } }",
    ),
    ["made", "false"],
  ));

test("fields that are cleared by computed names can be missing", () =>
  expectTrace(
    classes(
      "var b:Bag = new Bag(); b.destroy(); b.add();",
      "class Bag { var list:Array; function Bag() { list = []; } function destroy() { for (var k in this) delete this[k]; } function add() { trace(list.push(1)); } }",
    ),
    ["undefined"],
  ));

test("an array takes any length", () =>
  expectTrace(
    "var list = [1, 2]; list.length--; trace(list); list.length = undefined; list.length -= 5; trace('on');",
    ["1", "on"],
  ));

test("empty text is not zero, and an array prints its gaps", () =>
  expectTrace("var list = []; list['k'] = 1; list[1] = 5; var none = ''; trace((none == 0) + ' ' + list);", [
    "false undefined,5",
  ]));

test("an untyped value that may be 0 or false is not empty text", () =>
  expectTrace(`function style(value) { trace(value != ""); } style("red"); style(""); style(0); style(false);`, [
    "true",
    "false",
    "true",
    "true",
  ]));

test("a method added to every object can be called on a literal", () =>
  expectTrace("Object.prototype.first = function () { return this.a; }; trace({a: 1}.first());", ["1"]));

describe("a fraction that is joined to text has 15 digits", () => {
  test("through an interface", () =>
    expectTrace(
      classes(
        'var s:Shape = new Disc(); trace("area " + s.area());',
        "interface Shape { function area():Number; }",
        "class Disc implements Shape { function area():Number { return Math.PI; } }",
      ),
      ["area 3.14159265358979"],
    ));

  test("after a running sum, and through several calls", () =>
    expectTrace(
      `function a(v) { b(v); } function b(v) { c(v); } function c(v) { trace("sum " + v); }
       var total = 0; var prices = [0.1, 0.2]; for (var i = 0; i < 2; i++) total += prices[i]; a(total);`,
      ["sum 0.3"],
    ));
});

test("a cell beyond the edge of a map is at least anything", () =>
  expectTrace("var map = [[0]]; function at(x, y) { return map[y][x] >= 1; } trace(at(0, 0)); trace(at(0, 5));", [
    "false",
    "true",
  ]));

test("a clip does not equal its path", () =>
  expectTrace('var m = createEmptyMovieClip("m", 1); trace(m == "_level0.m");', ["false"]));

test("the objects in an array literal are constructed from last to first", () =>
  expectTrace(
    `function Card() { this.id = Card.next++; } Card.next = 0;
     var hand = [new Card(), new Card()]; trace(hand[0].id);`,
    ["1"],
  ));

test("members that only JavaScript has are undefined", () =>
  expectTrace(
    classes('var s:String = "abc"; var a:Array = [1]; trace(s[0]); trace(a.indexOf(1)); a.keys = 2; trace(a.keys);'),
    ["undefined", "undefined", "2"],
  ));

test("a long run of branches after a test of a value converts", () => {
  // Were the known values of `kind` not merged as a set, their number would double at each branch.
  const branches = "if (n > 0) { if (kind != 'a') return; } ".repeat(60);
  return expectTrace(`function f(kind, n) { if (kind == 'a') { ${branches} trace(kind); } } f('a', 1);`, ["a"]);
});

test("new Array with one array gives an array of arrays, which type-checks", () =>
  expectTrace("function f() { var a = new Array([1, 2]); a[1] = 3; trace(a.length); } f();", ["2"]));

test("a comparison holds where a side is computed from a missing value", () =>
  expectTrace("var list; function last() { return list.length; } trace(1 >= last() - 1);", ["true"]));
