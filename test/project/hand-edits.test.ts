import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Orphans } from "../../src/project/output/orphans.js";
import { OutputFolder } from "../../src/project/output/output-folder.js";
import { OutputSync } from "../../src/project/output/output-sync.js";
import { OutputUpdate } from "../../src/project/output/output-update.js";
import { makeFolder, writeFiles } from "../support/index.js";

/** An output folder whose modules are their sources' text, so that the rules are tested without a converter. */
function outputFolder() {
  const root = makeFolder();
  const out = join(root, "out");

  async function generate(modules, { killed = false, sourceTexts = modules, dryRun = false, ...options } = {}) {
    const codes = [];
    const report = ({ code }) => codes.push(code);
    const update = new OutputUpdate(new OutputFolder(out), dryRun);
    const sourceHash = ([source]) => sourceTexts[source.slice(root.length + 1)];
    const sync = new OutputSync(update, { ...options, report, sourceHash });
    const orphans = new Orphans(update, new Set(Object.keys(modules)), report);
    for (const [path, text] of Object.entries(modules)) await sync.add({ path, text, sources: [`${root}/${path}`] });
    orphans.settle(() => false);
    return { codes, ...(!killed && update.finish()) };
  }

  return {
    root,
    out,
    generate,
    read: (path) => readFileSync(join(out, path), "utf8"),
    has: (path) => existsSync(join(out, path)),
    edit: (path) => appendFileSync(join(out, path), " edited"),
  };
}

describe("generated files", () => {
  test("follow their sources, and go with them", async () => {
    const { generate, read, has } = outputFolder();
    await generate({ "a/A.ts": "1", "B.ts": "1", "C.ts": "1" });
    const changes = await generate({ "B.ts": "2", "C.ts": "1" });
    expect(changes).toMatchObject({ written: ["B.ts"], unchanged: ["C.ts"], deleted: ["a/A.ts"], codes: [] });
    expect(read("B.ts")).toBe("2");
    expect(has("a")).toBe(false);
  });

  test("are not taken for edits after Git has changed their line ends", async () => {
    const { generate, out } = outputFolder();
    await generate({ "A.ts": "1\n" });
    writeFiles(out, { "A.ts": "1\r\n" });
    expect(await generate({ "A.ts": "2\n" })).toMatchObject({ written: ["A.ts"], ported: [] });
  });

  test("are not taken for edits after a run was killed", async () => {
    const { generate, read } = outputFolder();
    await generate({ "A.ts": "1" });
    await generate({ "A.ts": "2", "B.ts": "2", "C.ts": "2" }, { killed: true });
    const changes = await generate({ "A.ts": "3", "B.ts": "3" });
    expect(changes).toMatchObject({ written: ["A.ts", "B.ts"], deleted: ["C.ts"], ported: [], codes: [] });
    expect(read("A.ts")).toBe("3");
  });

  test("are only listed in a dry run", async () => {
    const { generate, has } = outputFolder();
    expect(await generate({ "A.ts": "1" }, { dryRun: true })).toMatchObject({ written: ["A.ts"] });
    expect(has(".")).toBe(false);
  });
});

describe("an edited file", () => {
  async function edited() {
    const folder = outputFolder();
    await folder.generate({ "A.ts": "1" });
    folder.edit("A.ts");
    return folder;
  }

  test("counts as ported", async () => {
    const { generate, read } = await edited();
    expect(await generate({ "A.ts": "1" })).toMatchObject({ ported: ["A.ts"], conflicts: [], codes: [] });
    expect(read("A.ts")).toBe("1 edited");
  });

  test("is in conflict from a change of its source until that is merged", async () => {
    const { generate, read, has } = await edited();
    for (let run = 0; run < 2; run++) {
      expect(await generate({ "A.ts": "2" })).toMatchObject({ conflicts: ["A.ts"], codes: ["edit-conflict"] });
    }
    expect([read("A.ts"), read("A.ts.new")]).toEqual(["1 edited", "2"]);
    await generate({ "A.ts": "2" }, { merged: true });
    expect(await generate({ "A.ts": "2" })).toMatchObject({ ported: ["A.ts"], codes: [] });
    expect([read("A.ts"), has("A.ts.new")]).toEqual(["1 edited", false]);
  });

  test("is in no conflict where only the converter has changed", async () => {
    const { generate } = await edited();
    expect(await generate({ "A.ts": "2" }, { sourceTexts: { "A.ts": "1" } })).toMatchObject({ codes: [] });
  });

  test("outlives its source", async () => {
    const { generate, read } = await edited();
    expect(await generate({})).toMatchObject({ deleted: [], codes: ["edited-orphan"] });
    expect(read("A.ts")).toBe("1 edited");
  });

  test("is generated again by force, or once it is deleted", async () => {
    const { generate, read, edit, out } = await edited();
    await generate({ "A.ts": "1" }, { force: true });
    expect(read("A.ts")).toBe("1");
    edit("A.ts");
    await generate({ "A.ts": "1" });
    rmSync(join(out, "A.ts"));
    await generate({ "A.ts": "1" });
    expect(read("A.ts")).toBe("1");
  });
});

test("files that as2ts did not write are left alone", async () => {
  const { generate, read, out } = outputFolder();
  writeFiles(out, { "A.ts": "mine", "notes.txt": "mine" });
  expect(await generate({ "A.ts": "1" })).toMatchObject({ ported: ["A.ts"], codes: ["foreign-file"] });
  expect(await generate({ "A.ts": "2" })).toMatchObject({ conflicts: ["A.ts"] });
  await generate({}, { force: true });
  expect(readdirSync(out).filter((name) => name.startsWith("A.ts"))).toEqual(["A.ts"]);
  expect([read("A.ts"), read("notes.txt")]).toEqual(["mine", "mine"]);
});

describe("nothing outside the folder is touched", () => {
  test.each(["../A.ts", "a/../../A.ts", "/A.ts", "a\\..\\A.ts", "C:/A.ts"])("by the path %s", async (path) => {
    const { generate, root } = outputFolder();
    expect(await generate({ [path]: "1" })).toMatchObject({ written: [], codes: ["unwritable-path"] });
    expect(readdirSync(root)).toEqual(["out"]);
  });

  test("through a link", async () => {
    const { generate, out } = outputFolder();
    const elsewhere = makeFolder();
    mkdirSync(out);
    symlinkSync(elsewhere, join(out, "src"), "junction");
    expect(await generate({ "src/a/A.ts": "1" })).toMatchObject({ codes: ["unwritable-path"] });
    expect(readdirSync(elsewhere)).toEqual([]);
  });

  test("by a manifest that lists it", async () => {
    const { generate, read, root, out } = outputFolder();
    await generate({ "A.ts": "1" });
    writeFiles(root, { "A.ts": "1" });
    writeFiles(out, { "as2ts.manifest.json": read("as2ts.manifest.json").replace('"A.ts"', '"../A.ts"') });
    await generate({});
    expect(read("../A.ts")).toBe("1");
  });
});

test("names that differ only by case are not both written", async () => {
  const changes = await outputFolder().generate({ "Item.ts": "1", "item.ts": "2" });
  expect(changes).toMatchObject({ written: ["Item.ts"], codes: ["unwritable-path"] });
});

test.each([
  ["<<<<<<< HEAD", /is damaged/],
  ['{ "version": 2 }', /needs a newer as2ts/],
])("the manifest %s stops the run", async (manifest, message) => {
  const { generate, out } = outputFolder();
  writeFiles(out, { "as2ts.manifest.json": manifest });
  await expect(generate({ "A.ts": "1" })).rejects.toThrow(message);
});
