import { describe, expect, it } from "vitest";
import { runScript } from "../support/index.js";

describe("converted with --exact", () => {
  it.each([
    [
      "built-ins that are held in variables",
      `var f = Number; trace(f("010")); f = Math.max; trace(f(1, 2, 3)); f = Array; trace(f(-2).length);`,
      ["8", "2", "-2"],
    ],
    [
      "built-ins that are found by name",
      `var name = "XML"; trace(new _global[name]("<a/>")); name = "Math"; trace(eval(name).abs(-2));
       for (var key in _global) trace(key);`,
      ["<a />", "2"],
    ],
    [
      "the caller of a function",
      `function inner() { return arguments.caller; } function outer() { return inner(); }
       trace(outer() == outer); trace(inner());`,
      ["true", "null"],
    ],
    [
      "a clip as __proto__",
      `this.shared = 1; var o = {}; o.__proto__ = this; trace(o.__proto__); trace(o.shared);`,
      ["_level0", "undefined"],
    ],
    [
      "a prototype class on Array",
      `function Pair(a, b) { super(a, b); } Pair.prototype = new Array(); var p = new Pair("x", "y"); p.push("z"); trace(p);`,
      ["x,y,z"],
    ],
  ])("%s", async (_, source, expected) => {
    expect(await runScript(source, { exact: true })).toEqual(expected);
  });
});
