import { expect, test } from "vitest";
import { runFiles } from "../support/index.js";

test("a class attaches by the symbol that Flash compiled it into, whatever the library holds", async () => {
  const files = {
    "main.as": "trace(Panel.create(this));",
    "Panel.as": `class Panel extends MovieClip {
      static var symbolName:String = "__Packages.Panel";
      static var linked = Object.registerClass(symbolName, Panel);
      static function create(on:MovieClip):Panel { return Panel(on.attachMovie(symbolName, "panel", 1)); }
    }`,
  };
  expect(await runFiles(files, { library: { Other: {} } })).toEqual(["_level0.panel"]);
});
