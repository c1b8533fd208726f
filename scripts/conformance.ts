/** Converts and plays tests of the Ruffle project, and compares their traces with those recorded from Flash Player. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "../src/run/run.js";

function linesOf(text: string): string[] {
  return text.replace(/\r\n?/g, "\n").replace(/\n+$/, "").split("\n");
}

/** The first difference, or undefined where the case matches. */
async function mismatch(tests: string, row: string[], exact: boolean): Promise<string | undefined> {
  const [name, entry, main, swfVersion, frames, fps] = row;
  const traced: string[] = [];
  const hasPlayed = await run(
    {
      config: false,
      input: join(tests, name, entry),
      main: main === "-" ? undefined : main,
      swfVersion: Number(swfVersion),
      frames: Number(frames),
      fps: Number(fps),
      exact,
    },
    { onTrace: (line) => traced.push(line), onError() {} },
  );
  if (!hasPlayed) return "it does not convert";
  const expected = linesOf(readFileSync(join(tests, name, "output.txt"), "utf8"));
  const actual = linesOf(traced.join("\n"));
  const longer = expected.length > actual.length ? expected : actual;
  const at = longer.findIndex((_, index) => expected[index] !== actual[index]);
  return at < 0 ? undefined : `line ${at + 1} is ${JSON.stringify(actual[at])}, not ${JSON.stringify(expected[at])}`;
}

const tests = join(process.argv[2] ?? "", "tests/tests/swfs/avm1");
if (!existsSync(tests)) {
  console.error("Usage: npm run conformance -- <a checkout of github.com/ruffle-rs/ruffle>");
  process.exit(2);
}

const list = readFileSync(new URL("conformance/ruffle-cases.tsv", import.meta.url), "utf8");
const rows = linesOf(list).flatMap((line) => (line.startsWith("#") ? [] : [line.split("\t")]));
for (const exact of [true, false]) {
  let matches = 0;
  for (const row of rows) {
    const problem = await mismatch(tests, row, exact);
    if (problem) console.log(`  ${row[0]}: ${problem}`);
    else matches++;
  }
  console.log(`${matches} of ${rows.length} match ${exact ? "with" : "without"} --exact`);
}
