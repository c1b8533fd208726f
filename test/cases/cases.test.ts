/** A case is NAME.as or NAME/Main.as, beside NAME.out with what it traces in Flash. `// run: …` gives flags. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { describe, expect, test } from "vitest";
import type { Options } from "../../src/project/options.js";
import { runFiles } from "../support/index.js";

const folder = fileURLToPath(new URL(".", import.meta.url));
const names = readdirSync(folder, { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith(".out"))
  .map((path) => path.slice(0, -".out".length))
  .sort();

function optionsOf(name: string): Options {
  const isScript = existsSync(join(folder, `${name}.as`));
  const source = readFileSync(join(folder, isScript ? `${name}.as` : `${name}/Main.as`), "utf8");
  const text = { type: "string" } as const;
  const { values } = parseArgs({
    args: /^\/\/ run: (.*)/.exec(source)?.[1].split(" ") ?? [],
    options: { config: text, frames: text, fps: text, "swf-version": text, exact: { type: "boolean" } },
  });
  return {
    ...(isScript ? { input: `${name}.as` } : { input: name, main: "Main" }),
    frames: Number(values.frames ?? 1),
    fps: Number(values.fps ?? 24),
    swfVersion: Number(values["swf-version"] ?? 8),
    exact: values.exact,
    ...(values.config && { config: join(folder, name, "..", values.config) }),
  };
}

describe.each([
  ["as given", {}],
  ["with --exact", { exact: true }],
])("%s", (_, setting) => {
  test.each(names)("%s", async (name) => {
    const trace = await runFiles({ folder }, { ...optionsOf(name), ...setting });
    const expected = readFileSync(join(folder, `${name}.out`), "utf8").replaceAll("\r\n", "\n");
    expect(trace.join("\n").trimEnd()).toBe(expected.trimEnd());
  });
});
