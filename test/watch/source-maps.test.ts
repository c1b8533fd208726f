import { readFileSync, writeFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { join, resolve } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { convert } from "../../src/project/convert.js";
import { DevServer } from "../../src/watch/dev-server.js";
import { Watch } from "../../src/watch/watch.js";
import { useChromium } from "../support/browser.js";
import { makeFolder } from "../support/index.js";

const browser = useChromium();
const files = {
  "code/Main.as": `class Main {
    static function main() { trace('start' + 1E3); new Main().descend(1); }

    function descend(depth:Number) {
      var wide = {first: "a long text that makes Prettier break this line", second: "and another, just as long", third: 3};
      throw new Error("too deep " + wide.third);
    }
  }`,
};

/** The place in the ActionScript that the module's map gives for some of its text. */
function sourceOf(module, text) {
  const before = readFileSync(module, "utf8").split(text)[0].split("\n");
  const map = new SourceMap(JSON.parse(readFileSync(`${module}.map`, "utf8")));
  const entry: any = map.findEntry(before.length - 1, before.at(-1)!.length);
  return entry.originalSource && `${resolve(module, "..", entry.originalSource)}:${entry.originalLine + 1}`;
}

test("a source map follows its module through formatting and hand edits, and goes with the option", async () => {
  const folder = makeFolder(files);
  const options = { input: join(folder, "code"), main: "Main", out: join(folder, "web"), config: false } as const;
  const [module, source] = [join(folder, "web/src/Main.ts"), join(folder, "code/Main.as")];
  const places = () => ["trace(", "third:", "throw"].map((text) => sourceOf(module, text));
  await convert({ ...options, sourceMaps: true });
  expect(readFileSync(module, "utf8")).toMatch(/\/\/# sourceMappingURL=Main\.ts\.map\n$/);
  expect(places()).toEqual([`${source}:2`, `${source}:5`, `${source}:6`]);

  writeFileSync(module, readFileSync(module, "utf8").replace("throw", "byHand();\n\n    throw"));
  await convert({ ...options, sourceMaps: true });
  expect(places()).toEqual([`${source}:2`, `${source}:5`, `${source}:6`]);
  expect(sourceOf(module, "byHand")).toBeUndefined();

  expect((await convert(options)).files.deleted).toEqual(["src/Main.ts.map"]);
});

test.each([false, true])(
  "an exception shows over the page at its ActionScript (sourceMaps: %s)",
  async (sourceMaps) => {
    const folder = makeFolder(files);
    const out = join(folder, "web");
    const server = new DevServer(out);
    const watch = new Watch(
      { input: join(folder, "code"), main: "Main", out, sourceMaps, config: false },
      { onResult() {}, onFailure() {}, onModules: (modules) => (server.modules = modules) },
    );
    onTestFinished(async () => void (await Promise.all([watch.close(), server.close()])));
    await watch.start();
    const { page } = await browser.openUrl(await server.listen(0));
    const text = await page.locator("#as2ts-errors").textContent();
    expect(text).toMatch(
      /Uncaught Error: too deep 3\n {2}at \S*code\/Main\.as:6\b.*\n\s+throw new Error.*\n {2}at \S*Main\.as:2\b/,
    );
  },
);
