import { expect, test } from "vitest";
import { convertInMemory } from "../support/index.js";
import { classes } from "./support.js";

test.each([
  ["inheritance-cycle", classes("", "class A extends B {}", "class B extends A {}")],
  ["duplicate-member", classes("", "class A { function f() {} function f() {} }")],
  ["unknown-name", classes("trace(nowhere);")],
  ["shared-initialiser", classes("", "class A { var list:Array = []; }")],
  [
    "late-super",
    classes(
      "",
      "class A { function A() { trace(1); } }",
      "class B extends A { var n; function B() { n = 1; super(); } }",
    ),
  ],
  ["intrinsic-ignored", classes("", "intrinsic class MovieClip {}")],
  ["scene-ignored", 'gotoAndPlay("Scene 2", 1);'],
  ["arguments-caller", "function f() { return arguments.caller; }"],
  ["unavailable-api", "Accessibility.updateProperties();"],
  ["misplaced-code", "if (true) { on (release) { play(); } }"],
])("%s", async (code, program) => {
  expect((await convertInMemory(program)).findings.map((finding) => finding.code)).toEqual([code]);
});

test("a main class without main is an error", async () => {
  const { findings } = await convertInMemory({ "App.as": "class App {}" }, { main: "App" });
  expect(findings).toMatchObject([{ code: "missing-main", severity: "error" }]);
});

test("a linkage name that the library lacks is reported with the nearest that it has", async () => {
  const { findings } = await convertInMemory('attachMovie("bal", "a", 1);', { library: { ball: { frames: [{}] } } });
  expect(findings).toMatchObject([{ code: "missing-symbol", fix: 'Did you mean "ball"?' }]);
});
