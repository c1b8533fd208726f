import { expect, test } from "vitest";
import { load } from "../sources/load.js";

test.each([
  ["a register that nothing uses", "var _loc0_ = null; g();", "g();"],
  [
    "this, _global and _parent",
    "var _loc1_ = this; var _loc2_ = _global, _loc3_ = _parent; _loc1_.a = _loc2_.b + _loc3_.c;",
    "this.a = _global.b + _parent.c;",
  ],
  ["a copy of a parameter", "var _loc1_ = p; _loc1_ = _loc1_ * 2; return _loc1_;", "p = p * 2; return p;"],
  [
    "each function's own register",
    "var _loc1_ = this; _loc1_.g = function () { var _loc1_ = _root; _loc1_.h(); };",
    "this.g = function () { _root.h(); };",
  ],
  [
    "not a parameter that is used again",
    "var _loc1_ = p; _loc1_ += 2; return p + _loc1_;",
    "var value = p; value += 2; return p + value;",
  ],
  [
    "not an alias that changes",
    "var _loc1_ = this; _loc1_ = _loc1_.next; g(_loc1_);",
    "var self = this; self = self.next; g(self);",
  ],
  [
    "not an alias that a closure holds",
    "var _loc1_ = this; g(function () { _loc1_.h(); });",
    "var self = this; g(function () { self.h(); });",
  ],
  [
    "not _parent inside with",
    "var _loc1_ = _parent; with (p) _loc1_.h();",
    "var _loc1_ = _parent; with (p) _loc1_.h();",
  ],
  ["not a variable that the author named", "var me = this; me.h(_loc1_);", "var me = this; me.h(_loc1_);"],
])("folds %s", (_, before, after) => {
  expect(load(`function f(p) { ${before} }`).code.main).toBe(`function f(p) { ${after} }`);
});

test.each([
  ["var _loc1_ = 0; while (_loc1_ < i) _loc1_ = _loc1_ + 1;", "var j = 0; while (j < i) j = j + 1;"],
  ["for (var _loc2_ in p) g(_loc2_);", "for (var key in p) g(key);"],
  [
    "var _loc1_ = p._width, _loc2_ = p.getBounds(), _loc3_ = new TextFormat();",
    "var width = p._width, bounds = p.getBounds(), textFormat = new TextFormat();",
  ],
  ["var _loc1_ = p.speed; g(speed);", "var pSpeed = p.speed; g(speed);"],
  ["var _loc1_ = p.firstChild; _loc1_ = _loc1_.nextSibling;", "var node = p.firstChild; node = node.nextSibling;"],
  ["var _loc1_ = enemies[p], _loc2_ = q[p]; _loc2_._x = 1;", "var enemy = enemies[p], clip = q[p]; clip._x = 1;"],
  [
    "var _loc1_ = p._x - q._x, _loc2_ = p._y - q._y, _loc3_ = Math.sqrt(_loc1_ * _loc1_ + _loc2_ * _loc2_);",
    "var dx = p._x - q._x, dy = p._y - q._y, distance = Math.sqrt(dx * dx + dy * dy);",
  ],
  ["var _loc1_ = p * 2; q.gotoAndStop(_loc1_);", "var frame = p * 2; q.gotoAndStop(frame);"],
  ["var _loc1_ = p.default;", "var pDefault = p.default;"],
  ["var _loc1_ = p.a; eval(p);", "var _loc1_ = p.a; eval(p);"],
])("names registers without hiding another name: %s", (before, after) => {
  expect(load(`function f(p) { ${before} }`).code.main).toBe(`function f(p) { ${after} }`);
});

test.each([
  [
    "is folded into the chain it came from",
    "a.up = _loc0_ = function () {}; a.out = _loc0_;",
    "a.out = a.up = function () {};",
  ],
  ["is a local otherwise", "a.up = _loc0_ = g(); a.out = _loc0_;", "var out; a.up = out = g(); a.out = out;"],
])("a register with no var %s", (_, body, expected) => {
  expect(load(`function f() { ${body} }`).code).toEqual(load(`function f() { ${expected} }`).code);
});
