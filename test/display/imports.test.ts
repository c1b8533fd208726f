import { buildSync } from "esbuild";
import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { globSync } from "tinyglobby";
import { expect, it } from "vitest";

const baseClasses = globSync("runtime/{core,api}/display/*.ts").filter((path) =>
  readFileSync(path, "utf8").includes("export abstract class"),
);

// The display's files import each other in cycles, in which a base class must still come before its subclasses.
it.each([...baseClasses, "runtime/api/display/movie-clip.ts", "runtime/api/stage/root.ts"])(
  "%s can be imported first",
  (path) => {
    const contents = `export * from "./${path}"; export { _root } from "./runtime/index.ts";`;
    const [{ text }] = buildSync({
      stdin: { contents, resolveDir: "." },
      bundle: true,
      write: false,
      globalName: "flash",
    }).outputFiles;
    expect(runInNewContext(`${text}; String(flash._root)`, { TextDecoder, TextEncoder })).toBe("_level0");
  },
);
