import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { expect } from "vitest";
import { resolveOptions } from "../../src/project/options.js";
import { loadProject } from "../../src/project/project.js";
import { makeFolder, play, projectOf, typeErrors } from "../support/index.js";

const compilerOptions = {
  target: "es2022",
  module: "esnext",
  moduleResolution: "bundler",
  lib: ["es2023"],
  types: [],
  strict: true,
  strictNullChecks: false,
  isolatedModules: true,
  skipLibCheck: true,
  noEmit: true,
  preserveSymlinks: true,
};

/** Writes the converted modules beside a link to the runtime, which is much quicker than a whole output folder. */
export async function writeModules(program, options = {}) {
  const { compiled } = await loadProject(await resolveOptions(projectOf(program, options)));
  const files = {
    "package.json": JSON.stringify({ type: "module", imports: { "#flash": "./runtime/index.js" } }),
    "tsconfig.json": JSON.stringify({ compilerOptions, include: ["src"] }),
    ...Object.fromEntries(compiled.modules.map(({ path, code }) => [`src/${path}`, code])),
  };
  const folder = makeFolder();
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  symlinkSync(resolve("dist/runtime"), join(folder, "runtime"), "junction");
  return { folder, paths: compiled.modules.map(({ path }) => path) };
}

/** The program traces these lines, with and without `--exact`, and its output passes the type checker. */
export async function expectTrace(program, expected, options = {}) {
  for (const exact of options.exact ? [true] : [false, true]) {
    const { trace, errors, findings } = await play(program, { ...options, exact });
    const failures = [...errors, ...findings.filter(({ severity }) => severity === "error")];
    expect({ exact, trace, failures }).toEqual({ exact, trace: expected, failures: [] });
  }
  expect(await typeErrors((await writeModules(program, options)).folder)).toEqual([]);
}

/** Files for classes given as text, with `main` as the body of `Main.main`. */
export function classes(main, ...sources) {
  const files = sources.map((text) => [
    `${/(?:class|interface) ([\w.]+)/.exec(text)[1].replaceAll(".", "/")}.as`,
    text,
  ]);
  return { "Main.as": `class Main { static function main() { ${main} } }`, ...Object.fromEntries(files) };
}
