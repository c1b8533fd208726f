import { expect, test } from "vitest";
import { load } from "../sources/load.js";
import { runFiles, runScript } from "../support/index.js";

const A = "_global.A = function () {}; A.prototype.m = function () { return 1; };";

test.each([
  "!_global.A",
  "A == undefined",
  "_global.A === undefined",
  "A == null",
  'typeof A == "undefined"',
  'typeof _global.A != "function"',
])("a class behind if (%s) is lifted", (guard) => {
  expect(load(`if (${guard}) { ${A} } a = new A();`).code).toEqual({
    A: "class A { m() { return 1; } }",
    main: "a = new A();",
  });
});

test("a flag on _global is a guard too, and the code beside the class still runs", async () => {
  const source = `if (!_global.loaded) { _global.loaded = true; ${A} trace("once"); } trace(new A().m());`;
  expect(load(source).classIds).toEqual(["A"]);
  expect(await runScript(source)).toEqual(["once", "1"]);
});

test.each([
  ["other code sets the name", `_global.loaded = true; if (!_global.loaded) { _global.loaded = true; ${A} }`],
  ["FlashVars may set the name", `if (!loaded) { loaded = true; ${A} }`],
  ["it has an else", `if (!_global.A) { ${A} } else trace(1);`],
  ["the function cannot be a class", `if (!_global.A) { ${A} } A();`],
])("the guard stays where %s", (_, source) => {
  const { classIds, code } = load(source);
  expect(classIds).toEqual([]);
  expect(code.main).toContain("if (");
});

const guarded = (code = "") => `if (!_global.A) { ${A} ${code} }`;

test("a file that one script includes twice is run once", async () => {
  const main = '#include "a.as"\nfirst = new A();\n#include "a.as"\ntrace(first instanceof A);';
  const files = { "main.as": main, "a.as": guarded('trace("once");') };
  expect(load(files, { entry: "main.as" }).classIds).toEqual(["A"]);
  expect(await runFiles(files)).toEqual(["once", "true"]);
});

test.each([
  ["", ["A"]],
  ['Object.registerClass("a", A);', ["A"]],
  ["A.all = [];", []],
])("in a frame that can run again, the guard goes only if the rest is harmless: %s", (code, classIds) => {
  const files = { "frame_1/DoAction.as": guarded(code), "frame_2/DoAction.as": "new A();" };
  expect(load(files).classIds).toEqual(classIds);
});
