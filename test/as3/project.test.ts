import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { as2ts, convertInMemory, convertProject, makeFolder, play, runFiles, typeErrors } from "../support/index.js";

const main = (body, members = "", imports = "") =>
  `package { ${imports} public class Main { public function Main() { ${body} } ${members} } }`;
const codesOf = ({ findings }) => findings.map(({ code }) => code);

describe("the dialect", () => {
  test("is chosen for each file, and both generations may have a class of one name", async () => {
    const files = {
      "Util.as": 'class Util { static function name() { return "two " + undefined.length; } }',
      "frame.as": "trace(Util.name());",
      "three/Util.as": 'package { public class Util { public static function name():String { return "three"; } } }',
      "three/Main.as": main("trace(Util.name());"),
    };
    expect((await runFiles(files, { main: "Main", entry: "frame.as" })).sort()).toEqual(["three", "two undefined"]);
  });

  test("is 3 for a script with its syntax, and as --dialect says where the syntax does not tell", async () => {
    expect(await runFiles({ "a.as": "var n:int = 2.5; for each (var x in [n]) trace(x);" })).toEqual(["2"]);
    const either = { "a.as": "var n:Number; trace(n);" };
    expect(await runFiles(either)).toEqual(["undefined"]);
    expect(await runFiles(either, { dialect: "as3" })).toEqual(["NaN"]);
  });

  test.each([
    ["a class outside any package", "class A { function f():void {} }"],
    ["a script of a timeline", "function f():void { _root.play(); }"],
  ])("is not guessed from a slip in %s", async (_, source) => {
    expect(codesOf(await convertInMemory({ "A.as": source }))).toEqual(["actionscript-3"]);
  });

  test("leaves no trace in the output of an earlier generation", async () => {
    const { out, read } = await convertProject("trace(1);", { format: false });
    expect(existsSync(join(out, "runtime/as3.js"))).toBe(false);
    expect(read("package.json")).not.toContain("as3");
  });
});

test.each([false, true])("constants, namespaces and filters keep to their scopes (exact: %s)", async (exact) => {
  const members = `
    namespace atom = "urn:atom";
    private static const dc:Namespace = new Namespace("urn:dc");
    private const size:int;
    private var feed:XML = <feed xmlns:a="urn:atom" xmlns:d="urn:dc"><item><d:by>Ann</d:by></item><a:item/></feed>;
    private function opened():String { use namespace atom; return feed.item.length() + " " + indirectly(); }
    private function indirectly():int { return closed(); }
    private function closed():int { return feed.item.length(); }
    private function resize():void { size = 1; }`;
  const body = `
    size = 5.5;
    try { resize(); } catch (error:ReferenceError) { trace(size, error.errorID); }
    trace(opened());
    for each (var item:XML in feed.item.(dc::by == "Ann")) trace(feed.item.(dc::by == item.dc::by).length());`;
  const files = { "Main.as": main(body, members) };
  expect(await runFiles(files, { main: "Main", exact })).toEqual(["5 1074", "2 1", "1"]);
  const { modules } = await convertInMemory(files, { exact });
  expect(modules["Main.ts"]).toContain("(item) =>");
  expect(modules["Main.ts"].includes("hasProperty")).toBe(exact);
});

describe("diagnostics", () => {
  test("place a syntax error, and the other files still convert", async () => {
    const { findings, modules } = await convertInMemory({
      "A.as": "package {\n  public class A { var x:int = <a></a; }\n}",
      "Main.as": main(""),
    });
    expect(findings).toMatchObject([{ code: "syntax-error", message: expect.stringContaining("XML literal") }]);
    expect(modules["Main.ts"]).toContain("export class Main");
  });

  test("name what is missing once a file, and the rest type-checks and runs", async () => {
    const files = {
      "a.png": "",
      "Main.as": `package { import flash.display.*; import flash.net.Socket;
        public class Main extends Sprite {
          [Embed(source="a.png")] private var Picture:Class;
          public function Main() { trace("runs"); try { draw(null); } catch (e:ReferenceError) { trace(e.errorID); } }
          private function draw(socket:Socket):void { addChild(new Bitmap()); x = new Bitmap().width; <a/>.xpath("b"); }
        } }`,
    };
    const output = await convertProject(files, { main: "Main", format: false });
    expect(codesOf(output).sort()).toEqual([
      "as3-display-list",
      "as3-metadata",
      "as3-unavailable",
      "as3-unavailable",
      "as3-xml-method",
    ]);
    expect(await typeErrors(output.out)).toEqual([]);
    expect((await play(files, { main: "Main" })).trace).toEqual(["runs", "1065"]);
  });

  test("report an include that is missing or includes itself", async () => {
    const files = { "Main.as": main('include "loop.as"; include "gone.as";'), "loop.as": 'include "loop.as"' };
    expect(codesOf(await convertInMemory(files)).sort()).toEqual(["include-cycle", "include-not-found"]);
  });
});

describe("conditional compilation", () => {
  const files = {
    "Main.as": main(
      'CONFIG::debug { trace("checks"); } trace(mode(), CONFIG::level + 1);',
      `CONFIG::debug private function mode():String { return "debug"; }
       CONFIG::release { private function mode():String { return "release"; } }`,
    ),
  };

  test("follows --define", async () => {
    const flags = ["CONFIG::debug=false", "CONFIG::release,true", "CONFIG::level=2"].flatMap((one) => [
      "--define",
      one,
    ]);
    expect(await as2ts(["run", makeFolder(files), "--main", "Main", ...flags])).toMatchObject({
      status: 0,
      stdout: "release 3\n",
    });
  });

  test("names a constant with no value", async () => {
    const { findings } = await convertInMemory(files, { define: { "CONFIG::debug": true, "CONFIG::level": 1 } });
    expect(findings).toMatchObject([{ code: "as3-config-constant", message: "CONFIG::release has no value." }]);
  });
});

test("classes that import each other load in any order", async () => {
  const files = {
    "Base.as":
      "package { public class Base { public static const ONE:Base = new Sub(); public function name():String { return 'base'; } } }",
    "Sub.as":
      "package { public class Sub extends Base { override public function name():String { return 'sub of ' + super.name(); } } }",
  };
  for (const first of ["Base.ONE", "new Sub()"]) {
    const body = `trace(${first}.name(), ${first} is ${first === "Base.ONE" ? "Object" : "Sub"});`;
    expect(await runFiles({ ...files, "Main.as": main(body) }, { main: "Main" })).toEqual(["sub of base true"]);
  }
});

test("comments keep their places, and text in a literal stays text", async () => {
  const source = `// Licence
    package { /** About it. */ public class Main {
      [Event(name="done")] public var size:int; // in bytes
      public function Main() { /* first */ trace(<a>\`$\\n</a>, "\${x}"); }
    } }`;
  const { modules } = await convertInMemory({ "Main.as": source });
  expect(modules["Main.ts"]).toMatch(
    /^\/\/ Licence\n[^]*\/\*\* About it. \*\/\nexport class[^]*\/\/ \[Event\(name="done"\)\]\n  size: int = 0; \/\/ in bytes[^]*\/\* first \*\//,
  );
  expect(await runFiles({ "Main.as": source }, { main: "Main" })).toEqual(["`$\\n ${x}"]);
});

test.each([false, true])("the cases type-check (exact: %s)", async (exact) => {
  const folder = makeFolder();
  const names = [
    "built-ins",
    "closures-and-events",
    "e4x-playlist",
    "e4x-scopes",
    "numbers-and-defaults",
    "order",
    "player-classes",
    "statements",
  ];
  const files = {};
  for (const name of names) {
    cpSync(`test/cases/as3/${name}`, folder, { recursive: true, filter: (path) => !path.endsWith("Main.as") });
    const renamed = `Main_${name.replaceAll("-", "_")}`;
    files[`${renamed}.as`] = readFileSync(`test/cases/as3/${name}/Main.as`, "utf8").replaceAll("Main", renamed);
  }
  files["counter.as"] = readFileSync(join(folder, "counter.as"), "utf8");
  const output = await convertProject(files, { classpath: [folder], exact, format: false });
  expect(output.findings).toEqual([]);
  expect(await typeErrors(output.out)).toEqual([]);
});

test("the E4X sample passes check, and prints its digest", async () => {
  expect(await as2ts(["check", "samples/feed-reader", "--no-format"])).toMatchObject({ status: 0 });
  expect(await runFiles({ folder: "samples/feed-reader" })).toEqual([
    "Harbour News: 25 minutes of reading",
    "By the harbour office: Ferry timetable for the winter; The lighthouse <finally> reopens",
    '<digest topic="history" from="Harbour News">',
    '  <story by="Town archive" long="true">Fish &amp; chips: a history</story>',
    '  <story by="Harbour office"><![CDATA[The lighthouse <finally> reopens]]></story>',
    "</digest>",
  ]);
});
