import { build } from "esbuild";
import { join } from "node:path";
import { execute } from "./convert.js";
import { makeFolder, writeFiles } from "./folders.js";

/** Plays an output folder as it lies on disk, hand edits and vendored runtime included, and gives its trace. */
export async function playOutput(out: string, frames = 1, stored: Record<string, string> = {}): Promise<string[]> {
  const contents = `
    import { installHeadlessHost } from "#flash/headless";
    const stored = new Map(Object.entries(${JSON.stringify(stored)}));
    installHeadlessHost({
      storage: { read: (key) => stored.get(key), write: (key, text) => stored.set(key, text), remove() {}, onLeave() {} },
    });
    const { advanceFrames, start } = await import("#flash");
    start((await import("./movie.js")).movie);
    await advanceFrames(${frames - 1});`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: out },
    bundle: true,
    write: false,
    format: "esm",
    logLevel: "silent",
  });
  const folder = makeFolder();
  writeFiles(folder, { "movie.mjs": outputFiles[0].text });
  const { stdout, stderr } = await execute(process.execPath, [join(folder, "movie.mjs")]);
  return (stdout + stderr).split("\n").filter(Boolean);
}
