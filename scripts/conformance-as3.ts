/**
 * Converts and runs ActionScript 3 tests of the Ruffle project and of avmplus, and compares their traces with those
 * recorded from Flash Player. One process serves them all: a test that needs no frames runs without the player.
 */
import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { runInContext, Script } from "node:vm";
import { build } from "esbuild";
import { hasErrors } from "../src/project/findings/finding.js";
import { toFindings } from "../src/project/findings/to-findings.js";
import { type Options, resolveOptions } from "../src/project/options.js";
import { loadProject, type Project } from "../src/project/project.js";
import { run } from "../src/run/run.js";
import { createSandbox } from "../src/run/sandbox.js";
import { firstDifference, linesOf, rowsOf } from "./conformance/compare.js";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: "string" }, exact: { type: "boolean" }, default: { type: "boolean" } },
});
const [checkout = "", ...givenLists] = positionals;
const tests = join(checkout, "tests/tests/swfs");
if (!existsSync(tests)) {
  console.error("Usage: npm run conformance:as3 -- <a checkout of github.com/ruffle-rs/ruffle> [list.tsv...]");
  console.error("  --exact, --default  one setting alone\n  --only <pattern>    the tests whose names match");
  process.exit(2);
}

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const bundled = await build({
  entryPoints: [here("../runtime/as3.ts")],
  bundle: true,
  write: false,
  format: "iife",
  globalName: "as3",
  keepNames: true,
  target: "es2022",
});
const runtime = new Script(`"use strict"; ${bundled.outputFiles[0].text}; as3`, { filename: "as3.js" });

/** Links the modules as a bundler would, so that those of a cycle see each other in the same state. */
async function link({ compiled: { modules, entry } }: Project): Promise<string> {
  const code = new Map(modules.map((module) => [module.path, module]));
  const imports = entry.preload.slice(1).map((path) => `import "./${path}";`);
  const start =
    entry.documentClass &&
    `import { ${entry.documentClass.name} as Main } from "./${entry.documentClass.module}"; new Main();`;
  const { outputFiles } = await build({
    stdin: { contents: [...imports, start].join("\n"), sourcefile: "main.js" },
    bundle: true,
    write: false,
    format: "esm",
    target: "es2022",
    logLevel: "silent",
    external: ["#flash/as3"],
    plugins: [
      {
        name: "modules",
        setup(bundler) {
          bundler.onResolve({ filter: /^\./ }, ({ path, importer, namespace }) => ({
            path: posix.join(namespace === "module" ? posix.dirname(importer) : "", path).replace(/\.js$/, ".ts"),
            namespace: "module",
          }));
          bundler.onLoad({ filter: /^/, namespace: "module" }, ({ path }) => ({
            contents: code.get(path)!.code,
            loader: "ts",
          }));
        },
      },
    ],
  });
  const names: string[] = [];
  const text = outputFiles[0].text.replace(
    /^import \{([^}]*)\} from "#flash\/as3";/gm,
    (_, list: string) => (names.push(list), ""),
  );
  return `"use strict"; { const {${names.join().replaceAll(" as ", ": ")}} = as3; (() => {${text}})() }`;
}

/** What stopped the test, if anything did. */
async function play(options: Options, trace: (line: string) => void): Promise<string | undefined> {
  if (options.frames !== 1)
    return (await run(options, { onTrace: trace, onError() {} })) ? undefined : "it does not convert";
  const project = await loadProject(await resolveOptions(options));
  const findings = toFindings(project.diagnostics(), project.options);
  if (hasErrors(findings)) return findings.find(({ severity }) => severity === "error")!.message;
  const sandbox = createSandbox();
  runtime.runInContext(sandbox).useHost({ trace, reportError() {}, now: () => 1, addTimer: () => 1, removeTimer() {} });
  runInContext(await link(project), sandbox, { timeout: 30_000 });
  return undefined;
}

async function mismatch([name, entry, main, frames]: string[], exact: boolean): Promise<string | undefined> {
  const classpath = name.startsWith("from_avmplus") ? [join(tests, "from_avmplus/lib")] : [];
  const options: Options = {
    config: false,
    input: join(tests, name, entry),
    main,
    frames: Number(frames),
    classpath,
    exact,
  };
  const traced: string[] = [];
  const failure = await play(options, (line) => traced.push(line)).catch((error) =>
    String(error).split("\n", 2).join(" "),
  );
  // The player complains where a test's class is no Sprite.
  const expected = linesOf(readFileSync(join(tests, name, "output.txt"), "utf8")).filter(
    (line) => !line.startsWith("TypeError: Error #2023"),
  );
  const difference = firstDifference(expected, linesOf(Buffer.from(traced.join("\n").replaceAll("\0", "")).toString()));
  return failure ? `after ${traced.length} lines: ${failure}` : difference;
}

const lists =
  givenLists.length > 0 ? givenLists : ["language", "e4x"].map((kind) => here(`conformance/as3-${kind}.tsv`));
for (const list of lists) {
  const rows = rowsOf(readFileSync(list, "utf8")).filter(([name]) => new RegExp(flags.only ?? "").test(name));
  for (const exact of [true, false].filter((one) => !flags[one ? "default" : "exact"])) {
    let matches = 0;
    for (const row of rows) {
      const problem = await mismatch(row, exact);
      if (problem) console.log(`  ${row[0]}: ${problem.slice(0, 300)}`);
      else matches++;
    }
    console.log(`${posix.basename(list)}: ${matches} of ${rows.length} match ${exact ? "with" : "without"} --exact`);
  }
}
