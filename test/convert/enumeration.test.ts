import { test } from "vitest";
import { classes, expectTrace } from "./support.js";

const dump = 'function dump(o) { var all = []; for (var k in o) all.push(k + "=" + o[k]); trace(all); }';

test("integer keys come newest first, like any other", () =>
  expectTrace(`${dump} var byId = {}; byId[30] = "x"; byId[10] = "y"; byId[20] = "z"; dump(byId);`, [
    "20=z,10=y,30=x",
  ]));

test("so they do where an untyped key is only sometimes a number", () =>
  expectTrace(
    classes(
      'var m:Map = new Map(); m.put("a", 1); m.put(7, 2); m.put(3, 3); m.put("b", 4); m.list();',
      "class Map { var d:Object; function Map() { d = {}; } function put(k, v) { d[k] = v; } function list() { for (var k in d) trace(k); } }",
    ),
    ["b", "3", "7", "a"],
  ));

test("a key of a literal that is deleted and set again is the newest", () =>
  expectTrace(`${dump} var o = {a: 1, b: 2}; o.c = 3; delete o.b; o.b = 4; dump(o);`, ["b=4,c=3,a=1"]));

test("a method among the values prints as Flash prints a function", () =>
  expectTrace(`${dump} function P() { this.x = 1; } P.prototype.m = function () {}; dump(new P());`, [
    "m=[type Function],x=1",
  ]));

test("an element that splice moves into a hole is the newest", () =>
  expectTrace(
    `var shots = ["a", "b", "c"];
    delete shots[0];
    shots.splice(0, 1);
    shots.push("d");
    for (var i in shots) trace(shots[i]);`,
    ["d", "b", "c"],
  ));

test("a child that is also kept in a variable of its name is visited twice", () =>
  expectTrace(
    `var box = createEmptyMovieClip("holder", 1);
    box.lid = box.createEmptyMovieClip("lid", 1);
    for (var name in box) trace(name);`,
    ["lid", "lid"],
  ));
