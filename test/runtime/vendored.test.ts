import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { build } from "esbuild";
import { globSync } from "tinyglobby";
import { beforeAll, expect, it } from "vitest";
import { convertProject } from "../support/index.js";
import { RELEASED } from "./released-names.js";

let out;

beforeAll(async () => {
  ({ out } = await convertProject(
    {
      "Tool.as": `class Tool { static function use(input) {
        for (var name in input) trace(name + typeof input[name]);
        input.rows.sortOn("title");
        input.owner.count = parseInt(input.text);
        return new flash.geom.Point(1, 2);
      } }`,
      "Picture.as":
        "class Picture { static function show() { _root.attachBitmap(new flash.display.BitmapData(1, 1), 1); } }",
      "Form.as": 'class Form { static function make() { _root.createClassObject(mx.controls.CheckBox, "c", 1); } }',
    },
    { format: false },
  ));
});

async function bundled(contents, options = {}) {
  const stdin = { contents, resolveDir: out };
  return (await build({ stdin, bundle: true, write: false, format: "esm", ...options })).outputFiles[0].text;
}

it("is a handful of files", () => {
  expect(globSync("runtime/**", { cwd: out }).length).toBeLessThanOrEqual(19);
});

it("leaves nothing in a bundle that uses nothing of it", async () => {
  const imports = Object.keys(RELEASED).map((path) => `import "./runtime/${path}";`);
  // Without this, the bundler would skip the modules on the word of their package.json.
  const keepModules = {
    name: "keep modules",
    setup: (bundler) =>
      bundler.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => ({
        path: join(resolveDir, path),
        sideEffects: true,
      })),
  };
  expect(await bundled(imports.join(""), { plugins: [keepModules], minify: true })).toBe("");
});

it("gives a class that uses only the language no display list", async () => {
  const code = await bundled('export * from "./src/Tool.js"');
  expect(code).toContain("function sortOn(");
  expect(code).not.toMatch(/DisplayNode|MovieClip =|BitmapData|TextField =/);
});

it("brings neither the renderer nor a component with the display list", async () => {
  const code = await bundled('export * from "./src/Picture.js"');
  expect(code).toContain("DisplayNode");
  expect(code).not.toMatch(/getContext|Widget/);
});

it("brings only the components that are used", async () => {
  const code = await bundled('export * from "./src/Form.js"');
  expect(code).toContain("CheckBoxWidget");
  expect(code).not.toMatch(/FCheckBox|ListWidget|ComboBoxWidget|ScrollBarWidget|TextBoxWidget/);
});

it.each(Object.entries(RELEASED))("%s exports the values that it was released with", async (path, { values }) => {
  const exported = Object.keys(await import(resolve("dist/runtime", path)));
  expect(exported).toEqual(expect.arrayContaining(values.split(/\s+/)));
});

it("declares every released name, soundly, and lets a project add to its interfaces", () => {
  const exports = Object.entries(RELEASED).map(
    ([path, { values, types }]) => `export type { ${`${values} ${types}`.split(/\s+/)} } from "./runtime/${path}";`,
  );
  writeFileSync(
    join(out, "uses.ts"),
    `${exports.join("\n")}
    import { _root, installHost, level, MovieClip } from "#flash";
    declare module "#flash" {
      interface RootTimeline { score: number }
      interface MovieClip { fade(): boolean }
    }
    // @ts-expect-error
    const score: string = _root.score;
    // @ts-expect-error
    const faded: string = level(0).fade();
    // @ts-expect-error
    installHost({ clock: { now: () => "noon" } });`,
  );
  const tsc = [resolve("node_modules/typescript/bin/tsc"), "--project", out, "--skipLibCheck", "false"];
  expect(execFileSync(process.execPath, tsc, { encoding: "utf8", stdio: "pipe" })).toBe("");
});
