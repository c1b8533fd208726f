import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { compile } from "../../src/compile.js";
import { SourceCache } from "../../src/project/sources/load-sources.js";
import { makeFolder } from "../support/folders.js";
import { load, loadFrom } from "./load.js";

const FIRST_FRAME = { kind: "frame", timeline: "root", frame: 1 };

describe("classes", () => {
  const library = {
    "lib/a/Imported.as": "class a.Imported extends Sibling {}",
    "lib/a/Sibling.AS": "class a.Sibling {}",
    "lib/b/Wild.as": "class b.Wild {}",
    "lib/b/Unused.as": "class b.Unused { not even valid }",
    "lib/c/Dotted.as": "class c.Dotted {}",
    "lib/c/OnlyImported.as": "class c.OnlyImported {}",
    "lib/Typed.as": "interface Typed {}",
  };

  test("the classpath gives only what is used", () => {
    const main =
      "import a.Imported; import c.OnlyImported; import b.*; var t:Typed = new Imported(Wild.x, c.Dotted.y.z);";
    const { classIds, codes } = load({ ...library, "src/main.as": main }, { inputs: ["src"], classpath: ["lib"] });
    expect(classIds).toEqual(["Typed", "a/Imported", "a/Sibling", "b/Wild", "c/Dotted"]);
    expect(codes).toEqual([]);
  });

  test("a folder gives all its classes, and one bad file does not stop the others", () => {
    const { classIds, codes } = load(library, { inputs: ["lib"] });
    expect(classIds).toHaveLength(6);
    expect(codes).toEqual(["syntax-error"]);
  });

  test("a lone class brings what it uses from its package root", () => {
    expect(load(library, { inputs: ["lib/a/Imported.as"] }).classIds).toEqual(["a/Imported", "a/Sibling"]);
  });

  test("the main class may be on the classpath, and must exist", () => {
    const files = { ...library, "src/A.as": "class A {}" };
    expect(load(files, { inputs: ["src"], classpath: ["lib"], main: "b.Wild" }).classIds).toEqual(["A", "b/Wild"]);
    expect(load(files, { inputs: ["src"], main: "Wild" }).codes).toEqual(["main-not-found"]);
  });

  test("a class in the wrong folder is converted under its own name", () => {
    const { classIds, codes } = load({ "x/A.as": "class y.A {}" });
    expect([classIds, codes]).toEqual([["y/A"], ["class-in-wrong-file"]]);
  });

  test("of two copies, the one in the right place wins", () => {
    const { code, codes } = load({ "A copy.as": "class A { var old; }", "A.as": "class A { var current; }" });
    expect([code, codes]).toEqual([{ A: "class A { current; }" }, ["duplicate-class"]]);
  });

  test("ids are safe as paths and differ by more than case", () => {
    const { program } = load({
      "1/a/Foo.as": "class a.Foo {}",
      "2/A/foo.as": "class A.foo {}",
      "Con.as": "class Con {}",
      "my scripts/é #1.as": "a();",
    });
    expect([...program.classes, ...program.scripts].map(({ id }) => id)).toEqual([
      "a/Foo",
      "a/foo-2",
      "Con_",
      "my-scripts/é-1",
    ]);
  });
});

describe("scripts", () => {
  test("the only script of a folder is its entry", () => {
    expect(load({ "game.as": '#include "part.as"', "part.as": "a();", "empty.as": "" }).roles).toEqual({
      game: FIRST_FRAME,
    });
  });

  test("of several, only the named one starts", () => {
    const files = { "a.as": "a();", "b.as": "b();" };
    expect(load(files).codes).toEqual(["script-not-started", "script-not-started"]);
    expect(load(files, { entry: "b.as" }).roles).toEqual({ a: { kind: "loose" }, b: FIRST_FRAME });
    expect(load(files, { inputs: ["a.as"] }).roles).toEqual({ a: FIRST_FRAME });
  });

  test("init blocks run by number, and then after what they need", () => {
    const { program } = load({
      "a.as": "#initclip 1\na();\n#endinitclip",
      "b.as": "#initclip\nb = c + 1;\n#endinitclip\nstop();",
      "c.as": "#initclip\n_global.c = 1;\n#endinitclip",
    });
    expect(program.scripts.map(({ id, role }) => `${role.kind} ${id}`)).toEqual([
      "init c",
      "init b-init",
      "init a",
      "frame b",
    ]);
  });

  test("the config gives scripts their places", () => {
    const role = { kind: "frame", timeline: { name: "Ball" }, frame: 3, label: "end" };
    const { roles } = load({ "x.as": "#initclip\na();\n#endinitclip\nstop();" }, { scripts: [{ path: "x.as", role }] });
    expect(roles).toEqual({ x: role, "x-init": { kind: "init", symbol: { name: "Ball" } } });
  });

  test("handlers with no known instance are reported", () => {
    const { roles, codes } = load({ "ball.as": "on (press) { a(); }" });
    expect([roles.ball, codes]).toEqual([
      { ...FIRST_FRAME, kind: "instance", name: "ball" },
      ["handler-without-instance"],
    ]);
  });
});

describe("JPEXS exports", () => {
  const bar = { id: 7, name: "Title Bar" };
  const files = {
    "scripts/frame_10/DoAction_2.as": "b();",
    "scripts/frame_10/DoAction.as": "a();",
    "scripts/frame_2/PlaceObject2_7_Title Bar_12/CLIPACTIONRECORD on(press).as": "on(press){ c(); }",
    "scripts/frame_2/PlaceObject2_7_Title Bar_12/CLIPACTIONRECORD onClipEvent(load).as": "onClipEvent(load){ d(); }",
    "scripts/DefineSprite_7_Title Bar/frame_1/DoAction.as": "e();",
    "scripts/DefineButton2_9/BUTTONCONDACTION on(release).as": "on(release){ f(); }",
    "scripts/Title Bar.as": "g();",
    "scripts/%3Cdefault package%3E/Other.as": "h();",
    "scripts/__Packages/a/B.as": "class a.B {}",
  };

  test("a handler that two versions of JPEXS exported is taken once", () => {
    const { code, codes } = load({ ...files, "scripts/DefineButton2_9/on(release).as": "on(release){ f(); }" });
    expect(code).toEqual(load(files).code);
    expect(codes).toContain("exported-twice");
  });

  test("each script keeps its symbol, frame and instance", () => {
    const { program, classIds, codes, code } = load(files);
    expect(program.scripts.map(({ id, role }) => [id, role])).toEqual([
      ["symbols/Other/init", { kind: "init", symbol: { name: "Other" } }],
      ["symbols/TitleBar/init", { kind: "init", symbol: bar }],
      ["buttons/button9", { kind: "button", symbol: { id: 9 } }],
      ["symbols/TitleBar/frame1", { kind: "frame", timeline: bar, frame: 1 }],
      ["timeline/frame2-TitleBar-depth12", { kind: "instance", timeline: "root", frame: 2, depth: 12, symbol: bar }],
      ["timeline/frame10", { kind: "frame", timeline: "root", frame: 10 }],
      ["timeline/frame10-2", { kind: "frame", timeline: "root", frame: 10 }],
    ]);
    expect(code["timeline/frame2-TitleBar-depth12"]).toBe(
      "function on(press) { c(); } function onClipEvent(load) { d(); }",
    );
    expect([classIds, codes]).toEqual([["a/B"], []]);
  });

  test("the movie's order of init scripts is kept where it is known", () => {
    const { program } = load(files, { initOrder: [{ name: "Title Bar" }, { name: "Other" }] });
    expect(program.scripts.slice(0, 2).map(({ role }) => role.symbol.name)).toEqual(["Title Bar", "Other"]);
  });
});

describe("folders", () => {
  test("litter and link loops are passed over", () => {
    const folder = makeFolder({ "a/A.as": "class a.A {}", "a/._A.as": "\0\x05", ".svn/B.as": "class B {}" });
    symlinkSync(folder, join(folder, "a/loop"), "junction");
    const { classIds, codes } = loadFrom(folder);
    expect([classIds, codes]).toEqual([["a/A"], []]);
  });

  test.each([
    ["missing.as", "unreadable-input", "it does not exist"],
    ["art", "no-sources", "no .as file"],
    ["art/movie.swf", "movie-as-input", "a compiled movie"],
    ["art/movie.FLA", "movie-as-input", "a Flash document"],
    ["big.as", "file-too-large", "8 MB"],
  ])("%s is refused with its cause", (input, code, cause) => {
    const files = { "art/movie.swf": "FWS", "art/movie.FLA": "", "big.as": " ".repeat(2 ** 23 + 1) };
    const { diagnostics } = load(files, { inputs: [input] });
    expect(diagnostics).toMatchObject([{ code, message: expect.stringContaining(cause) }]);
  });
});

describe("the cache", () => {
  test("only a changed file is parsed again", () => {
    const folder = makeFolder({ "A.as": "class A {}", "B.as": "class B {}" });
    const cache = new SourceCache();
    const before = loadFrom(folder, {}, cache).program.classes;
    writeFileSync(join(folder, "B.as"), "class B { var b; }");
    const after = loadFrom(folder, {}, cache);
    expect(after.program.classes[0].declaration).toBe(before[0].declaration);
    expect(after.code.B).toBe("class B { b; }");
  });

  test.each([6, 8])("a second load gives what the first did, for SWF %i", (swfVersion) => {
    const folder = makeFolder({
      "a.as":
        '//1\n#initclip\n//2\nfunction A() { var _loc1_ = this; _loc1_.x = 1; }\nvar p = A.prototype;\np.m = function () {};\n#endinitclip\n//3\n#include "s.as"',
      "b.as": '//4\n#include "s.as"',
      "s.as": "//5\ntrace(new B().X);\n//6",
      "B.as": 'class B {\n//7\n#include "m.as"\nfunction f() { var _loc1_ = this; return _loc1_.X; } }',
      "m.as": "static var x;",
    });
    const cache = new SourceCache();
    const [first, second] = [1, 2].map(() => {
      const { program, comments } = loadFrom(folder, { swfVersion }, cache);
      return { comments, output: compile(program).modules.map(({ code }) => code) };
    });
    expect(second).toEqual(first);
    expect(first.comments).toEqual(["1", "2", "3", "4", "5", "6", "7"]);
  });
});
