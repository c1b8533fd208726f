import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { check, convert, UsageError } from "../../src/index.js";
import { proposeConfig } from "../../src/project/config/propose-config.js";
import { resolveOptions } from "../../src/project/options.js";
import { as2ts, makeFolder, runFiles } from "../support/index.js";

const withConfig = (config) => makeFolder({ "as2ts.config.json": config, "src/a.as": "", "lib/b.as": "" });

test("a folder with a config stands for its project, and flags win", async () => {
  const folder = withConfig({ input: "src", classpath: ["lib"], out: "web", fps: 12, swfVersion: 6 });
  expect(await resolveOptions({ input: folder, fps: 30, main: undefined })).toMatchObject({
    input: [join(folder, "src")],
    classpath: [join(folder, "lib")],
    out: join(folder, "web"),
    fps: 30,
    swfVersion: 6,
  });
});

test("another input replaces the config's, and the config can be turned off", async () => {
  const folder = withConfig({ input: "src", fps: 12 });
  const [config, input] = [join(folder, "as2ts.config.json"), join(folder, "lib")];
  expect(await resolveOptions({ config, input })).toMatchObject({ input: [input], fps: 12 });
  expect((await resolveOptions({ config: false, input: folder })).fps).toBeUndefined();
});

test.each([
  ["UTF-8 with a mark", Buffer.from('\ufeff{\r\n"title": "Été"}')],
  ["UTF-16", Buffer.from('\ufeff{"title": "Été"}', "utf16le")],
  ["Windows-1252", Buffer.from('{"title": "Été"}', "latin1")],
  ["the encoding that it names", Buffer.from('{"encoding": "macintosh", "title": "\x83t\x8e"}', "latin1")],
  ["JSON with comments", '{\n// The page.\n"title": /* "no" */ "Été",\n}'],
])("a config in %s is read", async (_, bytes) => {
  expect((await resolveOptions({ input: withConfig(bytes) })).title).toBe("Été");
});

test.each([
  [{ swfVersoin: 6 }, 'Unknown option "swfVersoin". Did you mean "swfVersion"?'],
  [{ background: "red" }, "background: Expected a colour"],
  [{ library: { Ball: { frames: [{ label: 1 }] } } }, "library.Ball.frames.0.label: "],
  [{ version: 2 }, "needs a newer as2ts"],
  ['{\n"fps": 12\n"exact": true}', "not valid JSON: comma expected on line 3"],
  [{ input: "nowhere" }, /The input .*nowhere does not exist/],
  [{ classpath: "src/a.as" }, "is not a folder"],
])("the config %j is refused with its cause", async (config, message) => {
  await expect(resolveOptions({ input: withConfig(config) })).rejects.toThrow(message);
});

test("the config is found from a folder below it", async () => {
  const folder = makeFolder({ "as2ts.config.json": { input: "src" }, "src/a.as": "trace(1);", "docs/deep/a.txt": "" });
  expect(await as2ts(["run"], join(folder, "docs/deep"))).toMatchObject({ status: 0, stdout: "1\n" });
});

test.each([
  [convert, { swfVersoin: 6 }, 'Did you mean "swfVersion"?'],
  [convert, { fps: "12" }, "fps: "],
  [convert, { force: "no" }, "force: "],
  [check, { force: true }, 'Unknown option "force"'],
  [check, { background: "red" }, "background: Expected a colour"],
])("the library refuses wrong options as the config does (%#)", async (command, options, message) => {
  const failure = await command({ input: withConfig({ out: "web" }), ...options }).catch((error) => error);
  expect(failure).toBeInstanceOf(UsageError);
  expect(failure.message).toContain(message);
});

test("main implies MTASC's rules unless the compiler is named", async () => {
  const files = { "Main.as": "class Main { static function main() { trace(0xffffffff); } }" };
  expect(await runFiles(files)).toEqual(["-1"]);
  expect(await runFiles(files, { compiler: "flash" })).toEqual(["4294967295"]);
  const withoutMain = { ...files, "main.as": "Main.main();" };
  expect(await runFiles(withoutMain, { main: undefined, compiler: "mtasc" })).toEqual(["-1"]);
});

describe("a proposed config", () => {
  const propose = (files) => proposeConfig(makeFolder(files));

  test("has the class root, the main class and the movie", () => {
    const { config } = propose({
      "classes/com/x/Game.as": "class com.x.Game { static function main() {} }",
      "classes/com/x/ui/Hud.as": "class com.x.ui.Hud {}",
      "deploy/game.swf": "",
    });
    expect(config).toEqual({
      version: 1,
      input: ["classes"],
      out: "web",
      main: "com.x.Game",
      assets: "deploy/game.swf",
    });
  });

  test("recognises a JPEXS export", () => {
    const { config } = propose({ "scripts/frame_1/DoAction.as": "", "scripts/DefineSprite_3/frame_1/DoAction.as": "" });
    expect(config).toEqual({ version: 1, input: ["scripts"], out: "web" });
  });

  test("takes a lone script as the entry, and does not choose between two main classes", () => {
    expect(propose({ "player.as": "stop();" }).config.entry).toBe("player.as");
    const { config, notes } = propose({
      "A.as": "class A { static function main() {} }",
      "B.as": "class B { static function main() {} }",
    });
    expect(config.main).toBeUndefined();
    expect(notes).toContain("main: not set; choose one of A, B");
  });
});
