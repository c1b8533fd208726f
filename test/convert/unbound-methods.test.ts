import { describe, expect, test } from "vitest";
import { convertInMemory } from "../support/index.js";
import { classes, expectTrace } from "./support.js";

const view = `class View { var items:Array; function View() { items = []; }
  function show() { items.push(1); trace(items.length); } }`;

describe("a method that is called without its object finds no members, and does not fail", () => {
  test.each([
    ["from a variable", "var f:Function = v.show; f();"],
    ["from a parameter", "var run = function (f) { f(); }; run(v.show);"],
    [
      "from another object's field",
      "var button = {press: null}; var set = function (f) { button.press = f; }; set(v.show); button.press();",
    ],
    ["by call with null", "v.show.call(null);"],
    ["by apply on another object", "v.show.apply({}, []);"],
    ["by sort", "var list = [2, 1]; list.sort(v.show);"],
    ["as a watcher", 'var o:Object = {}; o.watch("a", v.show); o.a = 1;'],
  ])("%s", (_, code) => expectTrace(classes(`var v:View = new View(); ${code} v.show();`, view), ["undefined", "1"]));
});

test("a method that keeps its object gets plain dots", async () => {
  const main = "var v:View = new View(); v.show.call(v); var f:Function = mx.utils.Delegate.create(v, v.show); f();";
  const { modules } = await convertInMemory(classes(main, view));
  expect(modules["View.ts"]).toContain("this.items.push(1);");
  expect(modules["Main.ts"]).toContain("f();");
});
