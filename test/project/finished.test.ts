import { describe, expect, test } from "vitest";
import { as2ts, typeErrors } from "../support/index.js";
import { codesOf, main, shop, TestPort } from "./port.js";

test("a ported module stands in for its deleted source, until no ActionScript is left", async () => {
  const port = await TestPort.converted();
  port.change("web/src/Price.ts", /^export class Price \{/m, 'export class Price {\n  static sign: string = "€";');
  port.remove("src/Price.as");
  port.write({ "src/Main.as": main.replace('"total"', "Price.sign") });
  const result = await port.convert();
  expect([codesOf(result), result.files.finished]).toEqual([["edited-orphan"], ["src/Price.ts"]]);
  expect(await as2ts(["run"], port.folder)).toMatchObject({ status: 0, stdout: "€\n$250\n" });
  await expect(port.resolve("web/src/Price.ts", "regenerate")).rejects.toThrow("the only copy");
  expect((await port.convert({ force: true })).files.written).toEqual([]);

  const { stdout } = await as2ts(["check", "--report", "port.html"], port.folder);
  expect(stdout).toContain("1 of 2 are finished (50%).\nCheck passed");
  expect(port.read("port.html")).toContain("<b>50.0%</b>of 2 modules finished");

  // Git keeps no empty folder.
  port.remove("src");
  const clone = port.clone();
  expect(await clone.convert()).toMatchObject({ ok: true, files: { written: [], deleted: [] } });
  expect(await clone.check()).toMatchObject({
    ok: true,
    findings: [],
    modules: [{ finished: true }, { finished: true }],
  });
  expect(await clone.play()).toEqual(["€", "$250"]);
});

test("a generated module that is still used outlives its source too", async () => {
  const port = await TestPort.converted();
  port.remove("src/Price.as");
  expect(await port.convert()).toMatchObject({ findings: [{ code: "module-kept" }], files: { written: [] } });
  port.change("src/Main.as", "Price.format(250)", "250");
  expect((await port.convert()).files.deleted).toEqual(["src/Price.ts"]);
});

test("a finished port starts the main class that it is given later", async () => {
  const port = await TestPort.converted(shop, {});
  port.remove("src");
  await port.convert({ main: "Main" });
  expect(await port.play()).toEqual(["total", "$250"]);
});

test("a placeholder that is filled in stands for the missing class", async () => {
  const port = await TestPort.converted({ "src/Main.as": `import lib.Price;\n${main}` });
  port.write({
    "web/src/lib/Price.ts": "export class Price { static format = (cents: number): string => `${cents}¢`; }",
  });
  expect(codesOf(await port.convert())).toEqual([]);
  expect(await port.play()).toEqual(["total", "250¢"]);
});

test("the remaining classes still give a finished one all that it needs of them", async () => {
  const files = {
    "src/Main.as": `class Main { static function main():Void { trace(new shop.Cart().describe()); } }`,
    "src/shop/Item.as": "interface shop.Item { function cost():Number; }",
    "src/shop/Base.as": `class shop.Base implements shop.Item {
      static var LIMIT:Number = 1;
      static var first:String = shop.Cart.kind + "!";
      private var count:Number = 2;
      function cost():Number { return count; }
      function label(prefix, suffix):String { return prefix + suffix; }
    }`,
    "src/shop/Cart.as": `class shop.Cart extends shop.Base {
      static var kind:String = "cart";
      function describe():String {
        shop.Base.LIMIT = 5;
        var item:shop.Item = shop.Item(this);
        return label("a") + " " + item.cost() + " " + lib.Tax.rate() + " " + shop.Base.first;
      }
    }`,
    "classes/lib/Tax.as": "class lib.Tax { static function rate():Number { return 7; } }",
  };
  const port = await TestPort.converted(files, { main: "Main", classpath: "classes" });
  // It also has syntax that ActionScript lacks.
  const extra = "  async all({ a }: any, ...rest: number[]) { for (const x of [a, ...rest]) await x ?? /x/; }\n";
  port.change("web/src/shop/Cart.ts", "  describe(", `${extra}  describe(`);
  port.remove("src/shop/Cart.as");
  expect(await port.convert()).toMatchObject({ ok: true, files: { deleted: [], finished: ["src/shop/Cart.ts"] } });
  expect(await typeErrors(port.at("web"))).toEqual([]);
  expect(await port.play()).toEqual(["aundefined 2 7 cart!"]);
});

describe("a ported timeline script", () => {
  const scripts = {
    "src/frame_1/DoAction.as": 'var score = 1;\nvar lives = 3;\ntrace("first");\n#include "../../parts/rules.as"\n',
    "src/DefineSprite_2/frame_1/DoAction.as": "trace(_root.score);",
    "src/frame_2/DoAction.as": "stop();\ntrace(double(score));",
    "parts/rules.as": "function double(n) { return n * 2; }",
  };

  async function edited() {
    const port = await TestPort.converted(scripts, {});
    const { files } = await port.convert();
    const path = `web/${files.unchanged.find((one) => one.startsWith("src/") && port.read(`web/${one}`).includes('"first"'))}`;
    port.change(path, '"first"', '"by hand"');
    return port;
  }

  test("goes on running when its file is deleted", async () => {
    const port = (await edited()).clone();
    port.remove("src/frame_1", "parts");
    expect(await port.convert()).toMatchObject({ ok: true, files: { deleted: [], conflicts: [], sidelined: [] } });
    port.change("src/frame_2/DoAction.as", "(score)", "(lives)");
    await port.convert();
    expect(await port.play(2)).toEqual(["by hand", "6"]);
  });
});
