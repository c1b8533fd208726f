import { expect, test } from "vitest";
import { convertScript } from "../support/index.js";
import { expectTrace } from "./support.js";

test("an old reference equals the clip that was made again at its path", () =>
  expectTrace(
    `function spawn(i) { createEmptyMovieClip("foe" + i, i).createTextField("label", 1, 0, 0, 9, 9); }
     function indexOf(list, clip) { for (var i = 0; i < list.length; i++) if (list[i] == clip) return i; return -1; }
     spawn(1); spawn(2);
     var foes = [_root["foe" + 1], _root["foe" + 2]], state = {target: foe2}, label = foe2.label;
     spawn(2);
     var second = foe2;
     trace(indexOf(foes, _root["foe" + 2]) + " " + (state.target !== second) + " " + (foes[0] == second));
     foe2.check = function () { return this == state.target; };
     trace(foe2.check());
     foe2.removeMovieClip();
     trace((state.target == second) + " " + (foes[0] === second));
     spawn(2);
     switch (state.target) { case foes[0]: trace("first"); break; case _root["foe" + 2]: trace("second"); }
     var source = {};
     AsBroadcaster.initialize(source);
     source.addListener(second);
     trace(source.removeListener(foe2));`,
    ["1 false false", "true", "true false", "second", "true"],
  ));

test("values that nothing shows to be clips are compared plainly", async () => {
  const code = await convertScript("function same(a, b) { return a == b; } trace(same(1, 2)); trace(this == _root);");
  expect(code).not.toMatch(/equals|isSame/);
});

test("a removed clip makes no children of any kind", () =>
  expectTrace(
    `function fill(parent) {
       var clip = parent.createEmptyMovieClip("c", 1), field = parent.createTextField("t", 2, 0, 0, 9, 9);
       clip.speed = 1;
       field.text = "x";
       trace(typeof clip + " " + clip._x + " " + (field == undefined) + " " + parent.duplicateMovieClip("copy", 5));
     }
     var layer = createEmptyMovieClip("fx", 1);
     fill(layer);
     fx.removeMovieClip();
     fill(layer);`,
    ["movieclip 0 false _level0.copy", "undefined undefined true undefined"],
  ));

test("a clip that the running script has placed has no class yet", () =>
  expectTrace(
    {
      "as2ts.config.json": {
        library: { Door: { class: "Door" }, Room: { children: [{ name: "door", symbol: "Door" }] } },
        frames: [{ script: "first.as" }, { script: "second.as", children: [{ name: "gate", symbol: "Door" }] }],
      },
      "Door.as": `class Door extends MovieClip {
        var keys:Array;
        function Door() { keys = []; }
        function open() { trace("open " + _name); }
      }`,
      "first.as": `function enter() { gotoAndStop(2); }
        function knock(door:Door) { door.open(); door.keys.push(1); }
        enter();
        gate.open();
        knock(gate);
        attachMovie("Room", "room", 1).door.open();
        attachMovie("Door", "hatch", 2).open();`,
      "second.as": "gate.open(); room.door.open();",
    },
    ["open hatch", "open gate", "open door"],
    { frames: 2 },
  ));

test("code stops with its clip, however and wherever that is removed", () => {
  const scripts = {
    InTest: `if (_root.kill(this)) trace("branch"); else trace("other branch"); trace("after if");`,
    InValue: `var gone = _root.kill(this); trace("after value");`,
    InFunction: `function die() { trace("dying"); removeMovieClip(this); trace("after function"); } die(); trace("after call");`,
    InHandler: `onEnterFrame = function () { var hit = _root.kill(this); trace("after handler"); };`,
    Replaced: `_parent.createEmptyMovieClip(_name, getDepth()); trace("after replacing");`,
    // A function of a clip that went earlier runs to its end.
    Outlived: `_root.later = function () { _root.kill(_root.nothing); trace("outlived"); }; this.removeMovieClip();`,
  };
  const names = Object.keys(scripts);
  return expectTrace(
    {
      "as2ts.config.json": {
        library: Object.fromEntries(names.map((name) => [name, { frames: [{ script: `${name}.as` }] }])),
      },
      ...Object.fromEntries(names.map((name) => [`${name}.as`, scripts[name]])),
      "main.as": `function kill(clip) { clip.removeMovieClip(); return true; }
        ${names.map((name, depth) => `attachMovie("${name}", "clip${depth}", ${depth});`).join("\n")}
        onEnterFrame = function () { later(); };`,
    },
    ["dying", "after function", "outlived"],
    { frames: 2 },
  );
});

test("a constructor that runs on a prototype makes no children", () =>
  expectTrace(
    `function Box() { this.createEmptyMovieClip("face", 1); this.face._x = 2; this.init(); trace(this.face._x); }
     Box.prototype = new MovieClip();
     Box.prototype.init = function () { var edge = this.createEmptyMovieClip("edge", 2); edge._x = 1; edge.clear(); };
     function List() { super(); }
     List.prototype = new Box();
     Object.registerClass("list", List);
     attachMovie("list", "one", 1);`,
    ["undefined", "2"],
  ));

test("eval finds a clip whose name is a number", () =>
  expectTrace(
    `createEmptyMovieClip("part", 1);
     for (var head = 4; head < 6; head++) { duplicateMovieClip("part", head, head); setProperty(head, _x, 10 * head); }
     var tail = 4;
     trace(eval(tail)._x + " " + eval(tail + 1)._x + " " + typeof eval(tail + 2));`,
    ["40 50 undefined"],
  ));
