import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { as2ts, makeFolder, serveFolder } from "../support/index.js";

const escape = "\x1b[";

describe("wrong usage", () => {
  test.each([
    [[], "Usage: as2ts"],
    [["convrt"], "Did you mean convert?"],
    [["run", "a.as", "--frames", "many"], "Expected a whole number from 1."],
    [["run", "gone.as"], "The input gone.as does not exist."],
    [["run"], "No input."],
    [["convert", "a.as"], "No output folder."],
    [["convert", "a.as", "--out", "a.as"], "The output folder a.as is a file."],
    [["check", "a.as", "--format", "xml"], "Allowed choices are text, json, sarif, github."],
    [["check", "a.as", "--baseline", "gone.json"], "Write it with --update-baseline."],
  ])("%j exits with 2", async (args, message) => {
    const { status, stdout, stderr } = await as2ts(args, makeFolder({ "a.as": "" }));
    expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
    expect(stderr).toContain(message);
  });
});

describe("convert", () => {
  test("closes with a summary and the next step, on stderr", async () => {
    const { status, stdout, stderr } = await as2ts(
      ["convert", "a.as", "-o", "my web"],
      makeFolder({ "a.as": "stop();" }),
    );
    expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
    expect(stderr).toMatch(/Converted 1 file \(1 line\) in [\d.]+ s: no errors\./);
    expect(stderr).toMatch(/Next: cd .my web. && npm install && npm start\n$/);
  });

  test("shows an error with its place, a code frame and a fix, in colour only where asked", async () => {
    const folder = makeFolder({ "a.as": "stop();\nvar x = ;\n" });
    const convert = (env) => as2ts(["convert", "a.as", "--out", "web", "--no-format"], folder, env);
    const { status, stderr } = await convert();
    expect(status).toBe(1);
    expect(stderr).toMatch(/a\.as:2:9 error syntax-error: .*\n.*\n {2}> 2 \| var x = ;\n {6}\| {9}\^\n[^]*fix: /);
    expect(stderr).not.toContain(escape);
    expect((await convert({ CI: "true", NO_COLOR: "" })).stderr).not.toContain(escape);
    expect((await convert({ FORCE_COLOR: "1", NO_COLOR: "" })).stderr).toContain(escape);
    expect((await convert({ FORCE_COLOR: "1", NO_COLOR: "1" })).stderr).not.toContain(escape);
  });
});

describe("run", () => {
  const run = (files, ...flags) => as2ts(["run", "src/a.as", ...flags], makeFolder(files));

  test("prints the trace and nothing else, the same every time", async () => {
    const files = { "src/a.as": "this.onEnterFrame = function () { trace(Math.random() + ' ' + getTimer()); };" };
    const [first, second] = await Promise.all([run(files, "--frames", "4"), run(files, "--frames", "4")]);
    expect(first).toEqual({ status: 0, stdout: second.stdout, stderr: "" });
    expect(new Set(first.stdout.match(/^0\.\d+/gm)).size).toBe(3);
  });

  test("reports an exception in a handler once, with its place, and goes on", async () => {
    const source = 'this.onEnterFrame = function () {\n  trace("tick");\n  throw new Error("boom");\n};';
    const { status, stdout, stderr } = await run({ "src/a.as": source }, "--frames", "3");
    expect({ status, stdout }).toEqual({ status: 0, stdout: "tick\ntick\n" });
    expect(stderr).toMatch(/^Uncaught .*boom\n {4}at src\/a\.as:3\n$/);
  });

  const loader = (url) => `var v = new LoadVars(); v.onData = function (text) { trace(text); }; v.load("${url}");`;

  test("reads files relative to the input", async () => {
    const files = { "src/a.as": loader("data/b.txt"), "src/data/b.txt": "found" };
    expect((await run(files, "--frames", "3")).stdout).toBe("found\n");
  });

  test("reaches the network only with a flag", async () => {
    const files = { "src/a.as": loader(`${await serveFolder(makeFolder({ "b.txt": "served" }))}b.txt`) };
    const refused = await run(files, "--frames", "3");
    expect(refused).toMatchObject({ stdout: "undefined\n", stderr: expect.stringContaining("--allow-network") });
    expect((await run(files, "--frames", "3", "--allow-network")).stdout).toBe("served\n");
  });
});

test("init writes a config that the other commands need nothing beside", async () => {
  const folder = makeFolder({ "src/app/Main.as": 'class app.Main { static function main() { trace("up"); } }' });
  expect((await as2ts(["init"], folder)).status).toBe(0);
  expect(JSON.parse(readFileSync(join(folder, "as2ts.config.json"), "utf8"))).toMatchObject({ main: "app.Main" });
  expect((await as2ts(["run"], folder)).stdout).toBe("up\n");
  expect(await as2ts(["init"], folder)).toMatchObject({ status: 2, stderr: expect.stringContaining("--force") });
});
