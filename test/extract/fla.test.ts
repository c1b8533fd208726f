import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { proposeConfig } from "../../src/project/config/propose-config.js";
import { resolveOptions } from "../../src/project/options.js";
import { loadProject } from "../../src/project/project.js";
import { IncludedFiles, withAuthoredText } from "../../src/extract/fla/index.js";
import { convertInMemory, makeFolder, play } from "../support/index.js";
import { authored, beside, binaryFla, published, xflFiles, zippedFla } from "./movies.js";

const xflFolder = {
  ...Object.fromEntries(Object.entries(xflFiles()).map(([path, text]) => [`game/${path}`, text])),
  "game/game.xfl": "PROXY-CS5",
};

function convert(files, input = "game.fla") {
  const folder = makeFolder(files);
  return convertInMemory({ folder }, { input: join(folder, input) });
}

test.each([
  ["a zip", { "game.fla": zippedFla() }, "game.fla"],
  ["an XFL folder", xflFolder, "game"],
  ["an XFL folder's .xfl file", xflFolder, "game/game.xfl"],
  ["a compound file in UTF-16", { "game.fla": binaryFla(true) }, "game.fla"],
  ["a compound file in a code page", { "game.fla": binaryFla(false) }, "game.fla"],
])("%s gives the author's text and the library's names", async (_, files, input) => {
  const { modules, findings } = await convert({ ...beside, ...files }, input);
  const code = Object.values(modules).join("\n");
  for (const kept of [
    "Twice as much, café.",
    "doubled",
    "Once only.",
    "Before all else.",
    "Points.",
    "From the included file.",
    "Looks after them.",
    "GoldCoin",
  ]) {
    expect(code).toContain(kept);
  }
  expect(code.indexOf("Twice as much")).toBeLessThan(code.indexOf("From the included file"));
  expect(findings).toMatchObject([{ code: "not-in-document", message: expect.stringContaining("1 of 5 scripts") }]);
});

test("a FLA plays as its movie does, with the class beside it", async () => {
  const folder = makeFolder({ ...beside, "game.fla": zippedFla() });
  const fromFla = await play({ folder }, { input: join(folder, "game.fla") });
  const fromSwf = await play({ folder }, { input: join(folder, "game.swf") });
  expect(fromSwf.trace).toContain("keeper of the movie");
  expect(fromFla.trace).toEqual(fromSwf.trace.map((line) => line.replace("keeper of the movie", "keeper of the file")));
});

test("a script that has changed since the movie was published is reported, and the movie's is used", async () => {
  const symbol = authored.symbol.replace("worth = 10", "worth = 25");
  const { modules, findings } = await convert({ ...beside, "game.fla": zippedFla({ ...authored, symbol }) });
  expect(findings).toContainEqual(
    expect.objectContaining({
      code: "changed-since-published",
      message: expect.stringContaining("frame 1 of symbol 1"),
    }),
  );
  expect(Object.values(modules).join()).toContain("worth = 10");
});

test.each([
  ["Super.init();", "super.init();", true],
  ["var spare = 5;", "var _loc1_ = 5;", true],
  ["for (var i = 0; i < n; i++) { cut(i); break; }", "var _loc1_ = 0; if (_loc1_ < n) cut(_loc1_);", true],
  ["show(y); var y = 1; show(y);", "show(y); var y = 1; show(y);", true],
  ["show(y); var y = 1; show(y);", "show(y); var _loc1_ = 1; show(_loc1_);", false],
])("the author's %s is no edit of %s", (written, compiled, isTaken) => {
  const [text, decompiled] = [`// Mine.\nfunction f() { ${written} }\n`, `function f() { ${compiled} }\n`];
  const script = { path: "a.as", place: { kind: "frame", timeline: "root", frame: 1 }, text: decompiled };
  const document = { timelines: [{ scripts: [{ text }], words: new Set() }], classpath: [] };
  const { files, changed } = withAuthoredText([script], document, [], new IncludedFiles([], undefined));
  expect([files[0].text, changed]).toEqual([isTaken ? text : decompiled, []]);
});

test.each([
  ["XFL", zippedFla()],
  ["binary", binaryFla(true)],
])("with no movie, a %s FLA gives its scripts and says what is missing", async (_, fla) => {
  const { "game.swf": _movie, ...sources } = beside;
  const { modules, findings } = await convert({ ...sources, "game.fla": fla });
  expect(findings.map(({ code }) => code)).toContain("no-published-movie");
  for (const kept of ["Twice as much", "Once only.", "Points."]) expect(Object.values(modules).join()).toContain(kept);
});

function withLoop() {
  const file = binaryFla(true);
  const [table, directory] = [file.readInt32LE(76), file.readInt32LE(48)];
  file.writeInt32LE(directory, (table + 1) * 512 + 4 * directory);
  return file;
}

function bomb() {
  const file = Buffer.from(zipSync({ "DOMDocument.xml": new Uint8Array(400_000) }, { level: 0 }));
  file.writeUInt32LE(3e8, file.indexOf("PK\x01\x02") + 24);
  return file;
}

test.each([
  ["is neither a zip nor a compound file", "trace(1);"],
  ["is a damaged zip file", zippedFla().subarray(0, 200)],
  ["has no DOMDocument.xml", Buffer.from(zipSync({ "notes.txt": strToU8("") }))],
  ["holds more than 256 MB", bomb()],
  ["a chain of sectors does not end", withLoop()],
  ["it is cut short", binaryFla(true).subarray(0, 2048)],
])("a FLA is refused: %s", async (message, fla) => {
  const { findings } = await convert({ "game.fla": fla });
  expect(findings).toMatchObject([{ code: "unreadable-document", message: expect.stringContaining(message) }]);
});

test("init takes a FLA that has its movie, or else a movie", () => {
  const inputFor = (files) => proposeConfig(makeFolder(files))?.config.input;
  expect(inputFor({ ...beside, "game.fla": zippedFla(), "draft.fla": "" })).toEqual(["game.fla"]);
  expect(inputFor({ ...beside, ...xflFolder })).toEqual(["game"]);
  expect(inputFor({ "game9.swf": published, "game10.swf": published })).toEqual(["game10.swf"]);
});

test("watch is told of every file that a FLA's port is made from", async () => {
  const folder = makeFolder({ ...beside, ...xflFolder });
  const { dependencies } = await loadProject(await resolveOptions({ config: false, input: join(folder, "game") }));
  const files = [...Object.keys(beside), "game/DOMDocument.xml", "game/LIBRARY/Things/Gold Coin.xml"];
  expect(dependencies).toEqual(expect.arrayContaining(files.map((path) => join(folder, path))));
});
