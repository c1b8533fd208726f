import { build } from "esbuild";
import { basename, dirname } from "node:path";
import { expect, test } from "vitest";
import { convertProject } from "../support/index.js";

/** The folders of the runtime that leave code in the bundle of one converted class. */
async function foldersBundledFor(body: string) {
  const { out } = await convertProject(
    { "Tool.as": `class Tool { static function use(input) { ${body} } }` },
    { format: false },
  );
  const { metafile } = await build({
    absWorkingDir: out,
    entryPoints: ["src/Tool.ts"],
    bundle: true,
    format: "esm",
    write: false,
    metafile: true,
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  const paths = inputs.filter(([path, { bytesInOutput }]) => path.startsWith("runtime/") && bytesInOutput > 0);
  return new Set(paths.map(([path]) => basename(dirname(path))));
}

test("a class that uses only the language bundles neither the display list nor the renderer", async () => {
  const folders = await foldersBundledFor(`
    for (var name in input) trace(name + typeof input[name]);
    input.rows.sortOn("title");
    input.owner.count = parseInt(input.text);
    return new flash.geom.Point(1, 2);
  `);
  expect(folders).toContain("language");
  expect(
    ["display", "render", "graphics", "text", "media", "components"].filter((folder) => folders.has(folder)),
  ).toEqual([]);
});

test("only the browser host brings the renderer", async () => {
  const folders = await foldersBundledFor("_root.attachBitmap(new flash.display.BitmapData(1, 1), 1);");
  expect(folders).toContain("display");
  expect(folders).not.toContain("render");
});
