/** Converts a library's own FlexUnit tests with the library, and runs them under a small stand-in for FlexUnit. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { globSync } from "tinyglobby";
import { run } from "../src/run/run.js";

const [tests, ...libraries] = process.argv.slice(2);
if (!tests) {
  console.error("Usage: npm run conformance:flexunit -- <folder of tests> <folder of classes>...");
  process.exit(2);
}

const classes = globSync("**/*Test.as", { cwd: tests })
  .filter((path) => /extends\s+TestCase/.test(readFileSync(join(tests, path), "utf8")))
  .map((path) => path.slice(0, -".as".length).replaceAll("/", "."))
  .sort();
const folder = mkdtempSync(join(tmpdir(), "as2ts-flexunit-"));
const input = join(folder, "suite.as");
writeFileSync(
  input,
  `import flexunit.framework.TestSuite;
  var suite:TestSuite = new TestSuite();
  ${classes.map((name) => `suite.addTestSuite(${name});`).join("\n")}
  trace(suite.passed + " of " + suite.count + " tests pass");`,
);
const classpath = [tests, ...libraries, fileURLToPath(new URL("conformance", import.meta.url))];
for (const exact of [true, false]) {
  console.log(exact ? "With --exact:" : "Without:");
  await run(
    { config: false, input, dialect: "as3", classpath, exact },
    { onTrace: console.log, onError: console.error },
  );
}
rmSync(folder, { recursive: true });
