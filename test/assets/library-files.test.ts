import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { buildSync } from "esbuild";
import { expect, it, onTestFinished } from "vitest";
import { libraryFiles } from "../../src/assets/library-files.js";
import { exported, imported, place, shape, showFrame, sprite, at } from "./swf-writer.js";

const ball = [shape(1), sprite(2, place(1, { id: 1 }), showFrame), exported(2, "Beach Ball")];

async function load(files) {
  const folder = mkdtempSync(join(tmpdir(), "as2ts-library-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const { path, contents } of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), contents);
  }
  const [bundle] = buildSync({
    entryPoints: [join(folder, "library.ts")],
    bundle: true,
    format: "esm",
    write: false,
  }).outputFiles;
  return (await import(`data:text/javascript,${encodeURIComponent(bundle.text)}`)).library;
}

it("writes a module for each symbol", () => {
  const { library } = imported([...ball, place(1, { id: 2, name: "ball", transform: at(20, 40) }), showFrame]);
  expect(
    libraryFiles(library)
      .map(({ path, contents }) => `// ${path}\n${contents}`)
      .join("\n"),
  ).toMatchSnapshot();
});

it("writes modules that give the same library back, whatever its names", async () => {
  const names = ['"); throw 1; //', "class", "a-1", "a1", "A1", "root", "${x}\n*/", "1"];
  const { library } = imported([
    ...ball,
    ...names.flatMap((name, index) => [sprite(10 + index), exported(10 + index, name)]),
  ]);
  library.characters = { ...library.characters, ["__proto__"]: { type: "clip", frames: [] } };
  expect(await load(libraryFiles(library))).toEqual(library);
});
