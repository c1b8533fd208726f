import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { compile } from "../../src/compile.js";
import { Formatter } from "../../src/emit/format/formatter.js";
import { convertOnce } from "../../src/project/convert-once.js";
import { resolveOptions } from "../../src/project/options.js";
import { loadSources, SourceCache } from "../../src/project/sources/load-sources.js";
import { Drafts } from "../../src/watch/drafts.js";
import { makeFolder, writeFiles } from "../support/index.js";

const shop = `class Shop {
  static function main() { var cart = new Cart(); cart.add("tea", 2); cart.add("jam", 1); trace(cart.count); }
}`;
const cart = `class Cart {
  var names = [];
  var count = 0;
  function add(name, amount) {
    names.push(name);
    count += amount;
  }
}`;
const files = { "src/Shop.as": shop, "src/Cart.as": cart };

describe("a draft", () => {
  function afterEdit(changes) {
    const folder = makeFolder(files);
    const cache = new SourceCache();
    const load = () => loadSources({ inputs: [folder], main: "Shop", swfVersion: 8, exact: false }, cache).program;
    const last = compile(load());
    writeFiles(folder, changes);
    const edited = load();
    return {
      draft: last.draft(edited)?.code,
      full: compile(edited).modules.find(({ path }) => path === "Cart.ts")?.code,
    };
  }

  test.each([
    ["a comment", `// Holds goods.\n${cart}`, "// Holds goods."],
    ["a body", cart.replace("names.push(name);", "var last = name.charAt(0); names.push(last);"), "const last ="],
    ["a field's value", cart.replace("count = 0", "count = 10"), "count: number = 10"],
    ["a new method", cart.replace(/}$/, "function twice() { return count * 2; } }"), "twice(): number"],
    ["a new constructor", cart.replace(/}$/, "function Cart() { names = []; } }"), "constructor()"],
  ])("after a change of %s is what a full conversion gives", (_, source, mark) => {
    const { draft, full } = afterEdit({ "src/Cart.as": source });
    expect(draft).toContain(mark);
    expect(draft).toContain("add(name: string, amount: number)");
    expect(draft).toBe(full);
  });

  test.each([
    ["a parameter is added", { "src/Cart.as": cart.replace("amount)", "amount, note)") }],
    ["a member is removed", { "src/Cart.as": cart.replace("var count = 0;", "") }],
    ["the base class changes", { "src/Cart.as": cart.replace("Cart", "Cart extends Shop") }],
    ["two classes change", { "src/Cart.as": `${cart}\n`, "src/Shop.as": `${shop}\n` }],
    ["a class is added", { "src/Cart.as": `${cart}\n`, "src/Till.as": "class Till {}" }],
    ["nothing changes", {}],
  ])("is not made where %s", (_, changes) => {
    expect(afterEdit(changes).draft).toBeUndefined();
  });
});

describe("on disk", () => {
  async function session() {
    const folder = makeFolder(files);
    const out = join(folder, "out");
    const options = await resolveOptions({ input: join(folder, "src"), out, main: "Shop", config: false });
    const [formatter, cache] = [new Formatter(), new SourceCache()];
    onTestFinished(() => formatter.close());
    const drafts = new Drafts(formatter);
    const module = join(out, "src/Cart.ts");
    const save = async (source) => {
      writeFiles(folder, { "src/Cart.as": source });
      let early;
      const beforeAnalysis = async ({ program }) => {
        await drafts.write(program, options);
        early = source === cart ? "" : readFileSync(module, "utf8");
      };
      const { result, compiled } = await convertOnce(options, { formatter }, { cache, beforeAnalysis });
      drafts.settle(compiled, result.files);
      return { early, late: readFileSync(module, "utf8"), changes: result.files };
    };
    await save(cart);
    return { save, module };
  }

  test("it comes before the analysis, formatted, and counts as written", async () => {
    const { save } = await session();
    const { early, late, changes } = await save(cart.replace("count += amount;", "count += amount; trace('added');"));
    expect(early).toContain('trace("added");');
    expect(late).toBe(early);
    expect(changes.written).toEqual(["src/Cart.ts"]);
  });

  test("the analysis replaces one that allows for code which is gone", async () => {
    const { save } = await session();
    await save(cart.replace("count += amount;", "count = name;"));
    const { early, late, changes } = await save(`${cart}\n`);
    expect(early).toContain("count: any");
    expect(late).toContain("count: number");
    expect(changes).toMatchObject({ written: ["src/Cart.ts"], ported: [] });
  });

  test("it leaves a module that was edited by hand to the full pass, which merges", async () => {
    const { save, module } = await session();
    appendFileSync(module, "// mine\n");
    const mine = readFileSync(module, "utf8");
    const { early, late, changes } = await save(cart.replace("count = 0", "count = 1"));
    expect([early, late]).toEqual([mine, mine.replace("number = 0", "number = 1")]);
    expect(changes.conflicts).toEqual([]);
  });
});
