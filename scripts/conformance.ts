/** Converts and plays tests of the Ruffle project, and compares their traces with those recorded from Flash Player. */
import { fork, type ChildProcess } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { globSync } from "tinyglobby";
import type { Trial } from "./conformance/play-test.js";

const USAGE = `Usage: npm run conformance -- <a checkout of github.com/ruffle-rs/ruffle> [pattern...] [options]
  pattern          a regular expression for the names of the tests to run
  --list <file>    run only the tests whose names or folders are its lines
  --setting <s>    "exact" or "default"; both if it is left out
  --exports <dir>  take the scripts from the JPEXS exports in <dir>/NAME/scripts
  --verbose        print the traces of a test that does not match`;

/** In milliseconds, with time for a busy machine to start the process. A test that never ends takes that with it. */
const PATIENCE = 300_000;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    list: { type: "string" },
    setting: { type: "string" },
    exports: { type: "string" },
    verbose: { type: "boolean" },
  },
});
const [checkout = "", ...patterns] = positionals;
const tests = resolve(checkout, "tests/tests/swfs/avm1");
if (!existsSync(tests)) {
  console.error(USAGE);
  process.exit(2);
}

const listed =
  values.list &&
  readFileSync(values.list, "utf8")
    .split(/\r?\n/)
    .map((line) => resolve(tests, line));
const names = globSync("**/test.toml", { cwd: tests })
  .map((path) => path.slice(0, -"/test.toml".length))
  .filter((name) => existsSync(join(tests, name, "test.swf")))
  .filter((name) => !listed || listed.includes(join(tests, name)))
  .filter((name) => patterns.length === 0 || patterns.some((pattern) => new RegExp(pattern).test(name)))
  .sort();

let player: ChildProcess | undefined;

/** The first difference, or "" where the test matches. */
function mismatch(trial: Trial): Promise<string> {
  const child = (player ??= fork(new URL("conformance/play-test.ts", import.meta.url)));
  return new Promise((settle) => {
    const timer = setTimeout(() => child.kill("SIGKILL"), PATIENCE);
    const finish = (problem: string): void => {
      clearTimeout(timer);
      child.removeAllListeners();
      settle(problem);
    };
    child.once("message", finish).once("exit", () => {
      player = undefined;
      finish("it does not end");
    });
    child.send(trial);
  });
}

for (const setting of values.setting ? [values.setting] : ["exact", "default"]) {
  const exact = setting === "exact";
  let matches = 0;
  for (const name of names) {
    const scripts = values.exports && resolve(values.exports, name, "scripts");
    const problem = await mismatch({ folder: join(tests, name), scripts, exact, verbose: values.verbose });
    if (problem) console.log(`  ${name}: ${problem}`);
    else matches++;
  }
  console.log(`${matches} of ${names.length} match ${exact ? "with" : "without"} --exact`);
}
player?.kill();
