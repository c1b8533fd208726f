import { existsSync, mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import type { Options } from "../../src/project/options.js";

/** Contents by path. An object that is not bytes is written as JSON. */
export type Files = Record<string, string | Uint8Array | object>;

export function writeFiles(folder: string, files: Files): void {
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    const isPlain = typeof contents === "string" || contents instanceof Uint8Array;
    writeFileSync(join(folder, path), isPlain ? contents : JSON.stringify(contents, undefined, 2));
  }
}

/** A new folder that is removed when the test run ends. */
export function makeFolder(files: Files = {}): string {
  const folder = mkdtempSync(join(process.env.AS2TS_SCRATCH ?? tmpdir(), "p"));
  writeFiles(folder, files);
  return folder;
}

/** A script's text, files, or `{ folder }` for a project on disk. */
export type Program = string | Files | { folder: string };

/**
 * Puts a program on disk as a project. `main.as` is its entry and a class in `Main.as` its main class, unless the
 * options say otherwise. The paths among the options start at the project's folder.
 */
export function projectOf<Given extends Options>(program: Program, options: Given): Given & Options {
  const files = (typeof program === "string" ? { "main.as": program } : program) as Files;
  // A config makes the folder the base of the paths in `library` and `media`.
  const folder = typeof files.folder === "string" ? files.folder : makeFolder({ "as2ts.config.json": {}, ...files });
  const hasMain = typeof files["Main.as"] === "string" && /function\s+main\b/.test(files["Main.as"]);
  const given: Given & Options = {
    input: ".",
    ...("main.as" in files && { entry: "main.as" }),
    ...(hasMain && { main: "Main" }),
    ...options,
  };
  const inFolder = (paths: string | string[] | undefined) => [paths ?? []].flat().map((path) => resolve(folder, path));
  return {
    ...given,
    config: inFolder(given.config || "as2ts.config.json").find(existsSync) ?? false,
    input: inFolder(given.input),
    classpath: inFolder(given.classpath),
    entry: inFolder(given.entry)[0],
    assets: inFolder(given.assets)[0],
  };
}
