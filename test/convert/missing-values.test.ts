import { describe, expect, test } from "vitest";
import { convertInMemory, convertScript } from "../support/index.js";
import { classes, expectTrace } from "./support.js";

describe("a missing value is passed over in silence", () => {
  test("when a later round of a loop clears the variable", () =>
    expectTrace(
      `function walk() { var node = {next: {next: null}}; for (var i = 0; i < 4; i++) { node = node.next; node.seen = i; } return node; }
       trace(walk());`,
      ["undefined"],
    ));

  test("when a call between the test and the use clears the field", () =>
    expectTrace(
      classes(
        "new Holder().use();",
        `class Holder { var item:Array; function Holder() { item = [1]; } function drop() { item = null; }
           function use() { if (item != null) { drop(); trace(item.length); item.push(2); } } }`,
      ),
      ["undefined"],
    ));

  test("when an untyped reference stores a missing value in a literal", () =>
    expectTrace(
      `var g = {b: {a: 1}}; var none; function copy(p) { p.b = none; } copy(g); copy(5 > 6 ? "x" : {}); trace(g.b.a);`,
      ["undefined"],
    ));

  test("when a function is called in one branch after an assignment, and in the other without it", () =>
    expectTrace(
      `var later; function run() { later(); trace("ran"); }
       if (getTimer() > 5) { later = function () {}; run(); } else { run(); } later = function () {};`,
      ["ran"],
    ));

  test("when a closure clears a local, or runs after it was cleared", () =>
    expectTrace(
      `function f() { var a = {n: 1}; var clear = function () { a = null; }; clear(); trace(a.n);
         var b = {n: 2}; var read = function () { return b.n; }; b = undefined; trace(read()); } f();`,
      ["undefined", "undefined"],
    ));

  test("when the constructor reads a field before assigning it", () =>
    expectTrace(
      classes(
        "new Child();",
        "class Base { function Base() { init(); } function init() {} }",
        "class Child extends Base { var list:Array; function Child() { list = []; init(); } function init() { trace(list.length); } }",
      ),
      ["undefined", "0"],
    ));

  test("when the constructor may leave early", () =>
    expectTrace(
      classes(
        "trace(new Lazy(true).list.length);",
        "class Lazy { var list:Array; function Lazy(skip) { if (skip) return; list = []; } }",
      ),
      ["undefined"],
    ));

  test("when a script calls a function before the variable it needs is set", () =>
    expectTrace("show(); var list = [1]; show(); function show() { trace(list.length); }", ["undefined", "1"]));

  test("when an override returns nothing", () =>
    expectTrace(
      classes(
        "var shape:Shape = new Hollow(); trace(shape.parts().length);",
        "class Shape { function parts():Array { return []; } }",
        "class Hollow extends Shape { function parts():Array { return null; } }",
      ),
      ["undefined"],
    ));

  test("when the field is cleared through an untyped reference", () =>
    expectTrace(
      classes(
        "var box:Box = new Box(); var loose:Object = box; delete loose.list; trace(box.list.length);",
        "class Box { var list:Array; function Box() { list = []; } }",
      ),
      ["undefined"],
    ));

  test("when a clip goes on after removing itself", () =>
    expectTrace(
      `function Enemy() { this.parts = [1]; }
       Enemy.prototype = new MovieClip();
       Enemy.prototype.die = function () { this.removeMovieClip(); };
       Enemy.prototype.hit = function () { this.die(); this.parts.push(2); this.die(); trace(this.parts.length); };
       Object.registerClass("enemy", Enemy);
       var enemy = attachMovie("enemy", "one", 1);
       enemy.hit();
       trace(enemy.parts.length);`,
      ["undefined", "undefined"],
    ));

  test("when a method runs on another object, or on none", () =>
    expectTrace(
      classes(
        "new Panel();",
        `class Panel { var rows:Array;
           function Panel() { rows = []; var button:Object = {}; button.onPress = count; button.onPress(); setTimeout(later, 1); }
           function count() { trace(rows.length); reset(); } function later() { rows.push(1); trace("later"); } function reset() { trace("reset"); } }`,
      ),
      ["undefined", "later"],
      { frames: 3 },
    ));

  test("while the arguments and the assigned value still run", () =>
    expectTrace(
      classes(
        `var gone:Log; var f:Function; gone.add(Log.note("a")); f(Log.note("b")); gone.last = Log.note("c");
         gone.a = 1; gone.b = 2; gone.last = 3; trace(gone.last);`,
        "dynamic class Log { var last; function add(x) {} static function note(x) { trace(x); } }",
      ),
      ["a", "b", "c", "undefined"],
    ));

  test("when a property has no setter", () =>
    expectTrace(
      classes(
        "var a = new Fixed(); a.size = 5; var b:Object = a; b.size = 6; trace(a.size);",
        "class Fixed { function get size():Number { return 1; } }",
      ),
      ["1"],
    ));
});

describe("a plain dot stands where the value is there", () => {
  test.each([
    ["a fresh object", "function f() { var a = {b: {c: 1}}; a.b.c = a.b.c + 1; }"],
    ["a truth test", "function f(a) { if (a && a.b) a.b.c = a.b.d; }"],
    ["an early return", "function f(a) { if (a == null) return; a.b = a.c; }"],
    ["a default", "function f(a) { if (a == undefined) a = {}; a.b = 1; var c = a.c || []; c.d = 1; }"],
    ["instanceof", "function f(a) { if (a instanceof Array) a.push(a.length); }"],
    ["a loop's test", "function f(a) { while (a != null) { a.seen = true; a = a.next; } }"],
    ["a for..in", "function f(a) { for (var k in a) trace(a[k]); }"],
    ["arguments that are always passed", "function f(a) { a.push(1); } f([]); f([2]);"],
    ["a timeline variable that is set first", "var list = []; function add(x) { list.push(x); } add(1);"],
  ])("after %s", async (_, source) => {
    expect(await convertScript(source)).not.toMatch(/\?\.|maybe|invoke/);
  });

  test("for a field that the constructor sets through a method", async () => {
    const { modules } = await convertInMemory(
      classes(
        "new Bag().add(1);",
        "class Bag { var items:Array; function Bag() { reset(); } function reset() { items = []; } function add(x) { items.push(x); } }",
      ),
    );
    expect(modules["Bag.ts"]).toContain("this.items.push(x)");
  });
});

test("a child made on a removed clip can be used in silence", () =>
  expectTrace(
    `function spawn(parent) { var child = parent.createEmptyMovieClip("c", 1); child.speed = 1; child.stop(); trace("done"); }
     var holder = createEmptyMovieClip("p", 1); var kept = holder; holder.removeMovieClip(); spawn(kept);`,
    ["done"],
  ));
