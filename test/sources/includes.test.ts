import { expect, test } from "vitest";
import { runFiles } from "../support/index.js";
import { load } from "./load.js";

const entry = { inputs: ["main.as"] };

test("an include is found with backslashes, in the wrong case, and on the classpath", () => {
  const { code, codes } = load(
    {
      "main.as": '#include "LIB\\new.AS"\nif (a)\n#include "far.as"',
      "lib/New.as": 'a();\n#include "b.txt"',
      "lib/b.txt": "b();",
      "path/far.as": "c(); d();",
    },
    { ...entry, classpath: ["path"] },
  );
  expect([code, codes]).toEqual([{ main: "a(); b(); if (a) { c(); d(); }" }, []]);
});

test("each class that includes members has its own copy", () => {
  const { program, code, codes } = load({
    "A.as": 'class A {\n#include "Version.as"\n}',
    "B.as": 'class B {\n#include "Version.as"\nfunction f() {\n#include "body.as"\n} }',
    "Version.as": "static var version = 2;",
    "body.as": "return 1;",
  });
  expect([code, codes]).toEqual([
    { A: "class A { static version = 2; }", B: "class B { static version = 2; f() { return 1; } }" },
    [],
  ]);
  const [a, b] = program.classes.map(({ declaration }) => declaration.body[0].value);
  expect(a).not.toBe(b);
});

test("members that no class includes are not a syntax error", () => {
  expect(load({ "Version.as": "static var version = 2;" }).codes).toEqual(["unused-fragment"]);
});

test("a missing file is reported and watched for", () => {
  const { code, codes, files } = load('#include "later.as"\na();');
  expect([code, codes]).toEqual([{ main: "a();" }, ["include-not-found"]]);
  expect(files.some((path) => path.endsWith("later.as"))).toBe(true);
});

test("a file that came with Flash need not be there", () => {
  const { code, codes } = load('#include "netservices.as"\na();');
  expect([code, codes]).toEqual([{ main: "a();" }, []]);
});

test("the config can stand in for a missing file", () => {
  const scripts = [{ path: "mine/gone.as", role: { kind: "include", timelines: [] } }];
  const { code } = load({ "main.as": '#include "C:\\lib\\Gone.as"', "mine/gone.as": "a();" }, { scripts });
  expect(code).toEqual({ main: "a();" });
});

test("a cycle is reported, also where nothing leads into it", () => {
  const { code, diagnostics } = load({ "a.as": 'a();\n#include "b.as"', "b.as": 'b();\n#include "a.as"' });
  expect(code).toEqual({ a: "a(); b();" });
  expect(diagnostics).toMatchObject([
    { code: "include-cycle", message: expect.stringMatching(/a\.as → .*b\.as → .*a\.as/) },
  ]);
});

test("includes that double at each level meet a limit", () => {
  const levels = Array.from({ length: 30 }, (_, i) => [`${i}.as`, `#include "${i + 1}.as"\n`.repeat(2)]);
  const { codes } = load({ ...Object.fromEntries(levels), "30.as": "a();" }, { inputs: ["0.as"] });
  expect(codes).toEqual(["include-too-large"]);
});

test("a class cannot be included into a function", () => {
  const { codes } = load({ "main.as": 'function f() {\n#include "A.as"\n}', "A.as": "class A {}" }, entry);
  expect(codes).toEqual(["misplaced-include"]);
});

test("the comments in and around includes are kept", () => {
  const { comments } = load({
    "main.as": '//1\n#include "a.as" //2\n#include "notes.as"\nb();',
    "a.as": "//3\na();\n//4",
    "notes.as": "//5",
  });
  expect(comments).toEqual(["1", "2", "3", "4", "5"]);
});

const frames = (...timelines) => ({
  scripts: timelines.map((timeline, i) => ({ path: `${"ab"[i]}.as`, role: { kind: "frame", timeline, frame: 1 } })),
});

test("a file that several scripts include is one script", () => {
  const files = {
    "a.as": '#include "util.as"\nf();',
    "b.as": 'b();\n#include "util.as"',
    "util.as": 'function f() {}\n#include "more.as"',
    "more.as": "g();",
  };
  const { code, roles } = load(files, frames("root", { name: "Clip" }));
  expect(code).toEqual({
    a: "include(includes/util); f();",
    b: "b(); include(includes/util);",
    "includes/util": "function f() {} g();",
  });
  expect(roles["includes/util"]).toEqual({ kind: "include", timelines: ["root", { name: "Clip" }] });
});

test.each([
  ["a function is used before the directive", 'f();\n#include "util.as"', "function f() {}"],
  ["the includer declares the function again", '#include "util.as"\nfunction f() {}', "function f() {}"],
  ["it returns from the includer", '#include "util.as"\na();', "if (b) return;"],
  [
    "it adds methods to the includer's class",
    'function A() {}\nvar q = A.prototype;\n#include "util.as"',
    "q.m = function () {};",
  ],
])("it is copied instead where %s", (_, includer, included) => {
  const { roles } = load(
    { "a.as": includer, "b.as": '#include "util.as"', "util.as": included },
    frames("root", "root"),
  );
  expect(Object.values(roles).map(({ kind }) => kind)).not.toContain("include");
});

test("a shared file works on the timeline of each includer", async () => {
  const files = {
    "scripts/frame_1/DoAction.as": 'name = "frame";\n#include "../../greet.as"',
    "scripts/DefineSprite_1_Clip/frame_1/DoAction.as": 'name = "clip";\n#include "../../../greet.as"',
    "scripts/Clip.as": 'name = "init";\n#include "../greet.as"',
    "scripts/DefineButton2_2/on(press).as": '#include "../../greet.as"\non (press) { play(); }',
    "greet.as": "function Greeter(who) { this.who = who; }\ntrace(new Greeter(name).who);",
  };
  expect(load(files, { inputs: ["scripts"] }).roles["includes/greet"].kind).toBe("include");
  expect(await runFiles(files, { input: "scripts" })).toEqual(["init", "frame"]);
});
