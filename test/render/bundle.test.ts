import { build } from "esbuild";
import { expect, test } from "vitest";

/** The folders of the runtime that leave code in the bundle of a program. */
async function foldersBundledFor(...names: string[]) {
  const contents = `export { ${names.join(", ")} } from "./runtime/index.ts";`;
  const { metafile } = await build({
    stdin: { contents, resolveDir: "." },
    bundle: true,
    format: "esm",
    write: false,
    metafile: true,
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  const paths = inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([path]) => path);
  return new Set(paths.map((path) => path.split("/")[1]));
}

test("a program of language helpers bundles neither the display list nor the renderer", async () => {
  const folders = await foldersBundledFor("keys", "maybe", "toText", "trace", "sortOn", "invoke", "Point");
  expect(folders).toContain("language");
  expect(
    ["display", "render", "graphics", "text", "media", "components"].filter((folder) => folders.has(folder)),
  ).toEqual([]);
});

test("only the browser host brings the renderer", async () => {
  const folders = await foldersBundledFor("MovieClip", "BitmapData", "start");
  expect(folders).toContain("display");
  expect(folders).not.toContain("render");
});
