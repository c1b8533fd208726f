import { build } from "esbuild";
import { expect, test } from "vitest";
import { convertProject } from "../support/index.js";

/** The files of the components that leave code in the bundle of a converted class. */
async function bundledFor(body: string) {
  const { out } = await convertProject({ "Form.as": `class Form { static function make(clip) { ${body} } }` });
  const options = { absWorkingDir: out, entryPoints: ["src/Form.ts"], bundle: true, write: false, metafile: true };
  const { metafile } = await build({ ...options, format: "esm" });
  return Object.entries(Object.values(metafile!.outputs)[0].inputs)
    .filter(([path, { bytesInOutput }]) => path.startsWith("runtime/mx/components/") && bytesInOutput > 0)
    .map(([path]) => path.slice("runtime/mx/components/".length));
}

test("a program bundles only the components that it uses", async () => {
  expect(await bundledFor(`_root.createTextField("t", 1, 0, 0, 9, 9);`)).toEqual([]);
  const files = await bundledFor(`_root.createClassObject(mx.controls.CheckBox, "c", 1);`);
  expect(files).toContain("widgets/check-box.js");
  expect(files.filter((path) => /flash-mx|list|combo|scroll|text/.test(path))).toEqual([]);
});
