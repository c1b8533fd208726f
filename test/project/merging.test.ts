import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { convert } from "../../src/index.js";
import { as2ts, makeFolder } from "../support/index.js";
import { codesOf, main, price, TestPort } from "./port.js";

let converted;
beforeAll(async () => {
  converted = await TestPort.converted();
});

/** The edit is made in a clone, and as2ts has not seen it. */
function withEditedPrice() {
  const port = converted.clone();
  port.change("web/src/Price.ts", '"$"', '"€"');
  return port;
}

async function inConflict() {
  const port = withEditedPrice();
  port.change("web/src/Main.ts", '"total"', '"sum"');
  port.change("src/Price.as", '"$"', '"USD"');
  return { port, result: await port.convert() };
}

describe("a change to the source of a ported file", () => {
  test("is merged into it, again and again, in its own line ends", async () => {
    const port = withEditedPrice();
    port.change("web/src/Price.ts", /\n/g, "\r\n");
    for (const rate of [11, 12]) {
      port.change("src/Price.as", /= \d+;/, `= ${rate};`);
      const { files, findings } = await port.convert();
      expect([files.merged, files.ported, findings]).toEqual([["src/Price.ts"], ["src/Price.ts"], []]);
      expect(port.read("web/src/Price.ts")).toContain(`= ${rate};\r\n`);
    }
    expect(await port.play()).toEqual(["total", "€250"]);
  });

  test("is a conflict where it overlaps with an edit, and the advice is about that one file", async () => {
    const { port, result } = await inConflict();
    expect(result.findings).toMatchObject([
      { code: "edit-conflict", fix: expect.stringMatching(/resolve .*Price\.ts/) },
    ]);
    expect(result.findings[0].fix).not.toContain("--force");
    expect(port.read("web/src/Price.ts.merge")).toMatch(/<{7}.*€.*\|{7}.*\$.*={7}.*USD.*>{7}/s);
    expect(await port.play()).toEqual(["sum", "€250"]);
  });

  test("is a conflict where there is no base", async () => {
    const port = withEditedPrice();
    port.remove("web/.merge-base");
    port.change("src/Price.as", "10", "11");
    expect((await port.convert()).files.conflicts).toEqual(["src/Price.ts"]);
    expect(port.read("web/src/Price.ts.new")).toContain("11");
  });

  test("is only listed by a dry run", async () => {
    const port = withEditedPrice();
    port.change("src/Price.as", "10", "11");
    port.write({ "src/Till.as": "class Till {}" });
    const before = ["web/as2ts.manifest.json", "web/src/Price.ts"].map(port.read);
    const { status, stdout } = await as2ts(["convert", "--dry-run"], port.folder);
    expect([status, stdout]).toEqual([0, "write    web/src/Till.ts\nmerge    web/src/Price.ts\n"]);
    expect(["web/as2ts.manifest.json", "web/src/Price.ts"].map(port.read)).toEqual(before);
    expect(["web/src/Till.ts", "web/.backups", "web/.as2ts"].filter(port.has)).toEqual([]);
  });
});

describe("a conflict", () => {
  test("ends with resolve --keep, and later changes are merged", async () => {
    const { port } = await inConflict();
    expect((await port.resolve("web/src/Price.ts", "keep")).conversion.findings).toEqual([]);
    expect(readdirSync(port.at("web/src"))).toEqual(["Main.ts", "Price.ts"]);
    port.change("src/Price.as", "10", "11");
    expect((await port.convert()).files.merged).toEqual(["src/Price.ts"]);
    expect(await port.play()).toEqual(["sum", "€250"]);
  });

  test("ends with resolve --regenerate, which needs no config, names a copy and spares other files", async () => {
    const { port } = await inConflict();
    port.remove("as2ts.config.json");
    const { status, stderr } = await as2ts(["resolve", "web/src/Price.ts", "--regenerate"], port.folder);
    expect(status).toBe(0);
    expect(port.read(/copied to (\S+)\.\n/.exec(stderr)[1])).toContain("€");
    expect(await port.play()).toEqual(["sum", "USD250"]);
  });

  test("ends with --force or --merged, which first copy aside what they destroy", async () => {
    const { port } = await inConflict();
    port.change("web/src/Price.ts.new", "USD", "half merged");
    const copies = ({ files }) => files.backups.map((path) => port.read(`web/${path}`));
    expect(copies(await port.convert({ merged: true }))).toEqual([expect.stringContaining("half merged")]);
    expect(copies(await port.convert({ force: true }))).toEqual(
      ["sum", "€"].map((text) => expect.stringContaining(text)),
    );
    expect(await port.play()).toEqual(["total", "USD250"]);
  });
});

describe("a ported class that is renamed", () => {
  function rename(port) {
    port.remove("src/Price.as");
    port.write({ "src/Cost.as": price.replace("Price", "Cost"), "src/Main.as": main.replace("Price", "Cost") });
    return port.convert();
  }

  test("takes its edits along", async () => {
    const port = withEditedPrice();
    expect(codesOf(await rename(port))).toEqual(["edits-carried"]);
    expect([port.has("web/src/Price.ts"), await port.play()]).toEqual([false, ["total", "€250"]]);
    expect((await port.convert()).files.ported).toEqual(["src/Cost.ts"]);
  });

  test("fails check where they cannot be carried, until it is resolved", async () => {
    const port = withEditedPrice();
    port.remove("web/.merge-base");
    expect((await rename(port)).files.sidelined).toEqual(["src/Price.ts"]);
    const options = { baseline: port.at("baseline.json"), updateBaseline: true };
    expect(await port.check(options)).toMatchObject({ ok: false, findings: [{ code: "edit-sidelined" }] });
    expect((await port.resolve("web/src/Price.ts", "keep")).conversion.files.sidelined).toEqual([]);
  });
});

test("converting a subset keeps track of the other ported files", async () => {
  const port = withEditedPrice();
  port.write({ "other/Till.as": "class Till {}" });
  await convert({ config: false, input: port.at("other"), out: port.at("web"), format: false });
  port.change("src/Price.as", '"$"', '"USD"');
  expect((await port.convert()).files).toMatchObject({ conflicts: ["src/Price.ts"], sidelined: [] });
});

describe("a broken input", () => {
  test("leaves what depends on it as it was, and the rest is converted", async () => {
    const library = { Tag: { class: "Tag" } };
    const files = { "src/Main.as": main, "src/Price.as": price, "src/Tag.as": "class Tag extends MovieClip {}" };
    const port = await TestPort.converted(files, { main: "Main", library });
    const dependents = ["web/movie.ts", "web/src/Main.ts", "web/src/Price.ts", "web/src/Tag.ts"];
    const before = dependents.map(port.read);
    port.write({ "src/Price.as": "class Price { var", "src/Tag.as": "class Tag {{", "src/Till.as": "class Till {}" });
    port.change("src/Main.as", "total", "sum");
    expect(await port.convert()).toMatchObject({ ok: false, files: { written: ["src/Till.ts"], deleted: [] } });
    expect(dependents.map(port.read)).toEqual(before);

    port.write({ "src/Price.as": price, "src/Tag.as": files["src/Tag.as"] });
    expect((await port.convert()).files.written).toEqual(["src/Main.ts"]);
  });

  test("that is the movie leaves the whole output as it was", async () => {
    const bytes = readFileSync("test/assets/movies/placed-bitmap.swf");
    const port = await TestPort.converted({ "src/A.as": "class A {}", "movie.swf": bytes }, { assets: "movie.swf" });
    port.write({ "movie.swf": bytes.subarray(0, bytes.length / 2) });
    expect(await port.convert()).toMatchObject({ ok: false, files: { written: [], deleted: [] } });
  });

  test("that has always been broken holds nothing back", async () => {
    const port = await TestPort.converted({ "src/A.as": "class A {}", "src/B.as": "class B {}", "src/C.as": "{{" }, {});
    port.remove("src/B.as");
    expect((await port.convert()).files).toMatchObject({ deleted: ["src/B.ts"], held: [] });
  });
});

describe("the output folder is refused", () => {
  test.each(["package.json", "dist/app.js"])("where it holds another project's %s", async (path) => {
    const out = makeFolder({ [path]: "{}" });
    await expect(converted.convert({ out, force: true })).rejects.toThrow("holds another project");
    expect(readdirSync(out)).toHaveLength(1);
  });

  test.each([".as2ts", ".backups"])("where its %s is a link", async (name) => {
    const [out, elsewhere] = [makeFolder(), makeFolder()];
    symlinkSync(elsewhere, `${out}/${name}`, "junction");
    await expect(converted.convert({ out })).rejects.toThrow("is a link");
    expect(readdirSync(elsewhere)).toEqual([]);
  });
});
