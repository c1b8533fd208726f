import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { check, convert } from "../../src/index.js";
import { as2tsPath, convertProject, execute, makeFolder, typeErrors, writeFiles } from "../support/index.js";

const cart = 'class shop.Cart { function label():String { return "cart"; } }';

function project(files, options = {}) {
  const folder = makeFolder(files);
  const phases = [];
  return {
    folder,
    phases,
    read: (path) => readFileSync(join(folder, "out", path), "utf8"),
    convert(more = {}) {
      phases.length = 0;
      const onProgress = ({ phase }) => phases.push(phase);
      return convert({ input: join(folder, "src"), out: join(folder, "out"), onProgress, ...options, ...more });
    },
  };
}

test("the same input gives the same bytes wherever it lies", async () => {
  const [first, second] = [0, 1].map(() => project({ "src/shop/Cart.as": cart }, { title: "Shop" }));
  await Promise.all([first.convert(), second.convert()]);
  expect(first.read("as2ts.manifest.json")).toBe(second.read("as2ts.manifest.json"));
});

test("a file with a syntax error does not stop the others", async () => {
  const { ok, findings, read } = await convertProject({ "shop/Cart.as": cart, "Bad.as": "class Bad {\n  var = ;\n}" });
  expect(ok).toBe(false);
  expect(findings).toMatchObject([{ code: "syntax-error", range: { start: { line: 2 } } }]);
  expect(read("src/shop/Cart.ts")).toContain("export class Cart");
});

test("an input of the wrong kind writes nothing", async () => {
  const { ok, out } = await convertProject({ "game.fla": "" }, { input: "game.fla" });
  expect([ok, readdirSync(out)]).toEqual([false, []]);
});

test("a second run reads nothing until something changes", async () => {
  const { folder, phases, convert } = project({ "src/shop/Cart.as": cart });
  await convert();
  expect((await convert()).files.unchanged).toContain("src/shop/Cart.ts");
  expect(phases).toEqual([]);

  const changes = [
    [() => writeFiles(folder, { "src/shop/Cart.as": cart.replace('"cart"', '"cars"') }), "src/shop/Cart.ts"],
    [() => writeFiles(folder, { "src/shop/Till.as": "class shop.Till {}" }), "src/shop/Till.ts"],
    [() => rmSync(join(folder, "out/index.html")), "index.html"],
    [() => writeFiles(folder, { ".prettierrc": '{ "useTabs": true }' }), "src/shop/Cart.ts"],
  ];
  for (const [change, path] of changes) {
    change();
    expect((await convert()).files.written).toContain(path);
  }
  expect((await convert({ fps: 12 })).files.written).toEqual(["setup.ts"]);
});

test("Prettier follows the user's config, and can be skipped", async () => {
  const { convert, read } = project({ "src/shop/Cart.as": cart, ".prettierrc": { singleQuote: true, semi: false } });
  const { files } = await convert();
  expect(read("src/shop/Cart.ts")).toContain("return 'cart'\n");
  expect(files.written).not.toContain(".prettierrc.json");
  await convert({ format: false });
  expect(read("src/shop/Cart.ts")).toContain('return "cart";');
});

test("a change to an included file is a conflict for the ported module that includes it", async () => {
  const { folder, convert } = project({ "src/main.as": '#include "part.as"\n', "src/part.as": "trace(1);" });
  await convert();
  writeFiles(folder, { "out/src/MainTimeline.ts": "// mine", "src/part.as": "trace(2);" });
  expect((await convert()).files.conflicts).toEqual(["src/MainTimeline.ts"]);
});

test("the user's text stays text in the generated files", async () => {
  const text = '</title><script>"`${1}\\';
  const { read } = await convertProject("trace(1);", { title: text, flashVars: { [text]: text }, format: false });
  expect(read("index.html")).toContain("<title>&lt;/title&gt;&lt;script&gt;");
  expect(read("setup.ts")).toContain(`${JSON.stringify(text)}: ${JSON.stringify(text)}`);
  expect(JSON.parse(read("package.json")).name).toBe("title-script-1");
});

test("the run after a kill completes the folder", async () => {
  const { folder, convert } = project({ "src/shop/Cart.as": cart });
  const command = spawn(process.execPath, [as2tsPath, "convert", "src", "--out", "out"], { cwd: folder });
  const exit = once(command, "exit");
  await expect.poll(() => existsSync(join(folder, "out/runtime")), { interval: 1, timeout: 60_000 }).toBe(true);
  command.kill("SIGKILL");
  await exit;
  writeFiles(folder, { "src/shop/Cart.as": "class shop.Cart {}" });
  const { files, findings, out } = await convert();
  expect([files.ported, findings, await typeErrors(out)]).toEqual([[], [], []]);
});

test("movie.ts says where each script belongs", async () => {
  const { read } = await convertProject({
    "frame_1/DoAction.as": "stop();",
    "frame_1/PlaceObject2_5_2/CLIPACTIONRECORD onClipEvent(load).as": "onClipEvent (load) { stop(); }",
    "DefineSprite_5_Ball/frame_1/DoAction.as": "play();",
    "DefineButton2_7/BUTTONCONDACTION on(release).as": 'on (release, keyPress "<Enter>") { play(); }',
  });
  expect(read("movie.ts")).toMatchInlineSnapshot(`
    "import { type MovieDefinition, method } from "#flash";
    import { MainTimeline } from "./src/MainTimeline.js";
    import { play, stop } from "./src/small-scripts.js";

    /** What the player runs, and where each script belongs. */
    export const movie: MovieDefinition = {
      swfVersion: 8,
      scripts: {
        root: {
          class: MainTimeline,
          frames: { 1: method(MainTimeline, "frame1") },
          instances: [{ frame: 1, depth: 2, handlers: [{ events: ["load"], run: stop }] }],
        },
        symbols: {
          7: { handlers: [{ events: ["release", "keyPress <Enter>"], run: play }] },
          Ball: { frames: { 1: play } },
        },
      },
    };
    "
  `);
});

describe("media", () => {
  const files = {
    "main.as": 'new XML().load("data/list.xml?v=2"); new Sound().loadSound("songs/" + name, true);',
    "data/list.xml": '<list><cover src="art/é 1.jpg"/></list>',
    "art/é 1.jpg": "",
    "art/unused.jpg": "",
    "songs/a.mp3": "",
    "secrets.txt": "",
  };
  const copied = ({ files }) => files.written.flatMap((path) => /^public\/(.*)/.exec(path)?.[1] ?? []);

  test("is what the code and its data name", async () => {
    expect(copied(await convertProject(files))).toEqual(["art/é 1.jpg", "data/list.xml", "songs/a.mp3"]);
  });

  test("that is FLV comes with a WebM, which a check does not take for stale", async () => {
    const { folder, convert } = project({ "src/main.as": 'var url = "clip.flv";' });
    await execute("ffmpeg", ["-f", "lavfi", "-i", "color=red:s=16x16:d=0.2", "src/clip.flv"], folder);
    const result = await convert();
    expect(copied(result)).toEqual(expect.arrayContaining(["clip.flv", "clip.flv.webm"]));
    expect((await check({ input: join(folder, "src"), out: result.out })).findings).toEqual([]);
  });

  test("is what the config lists, where it lists any", async () => {
    const output = await convertProject(files, { media: ["songs", { from: "data", to: "../x" }, "gone"] });
    expect(copied(output)).toEqual(["songs/a.mp3", "x/list.xml"]);
    expect(output.findings).toContainEqual(expect.objectContaining({ code: "missing-media" }));
  });
});
