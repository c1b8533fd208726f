import { cpSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { execute, makeFolder, typeErrors } from "../support/index.js";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
let folder;

/** Lays the package out as an install would, with its published files and its declared dependencies only. */
beforeAll(() => {
  folder = makeFolder({
    "a.as": 'trace("installed");',
    "dot.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>',
    "as2ts.config.json": { library: { dot: "dot.svg" } },
    "package.json": { type: "module" },
    "tsconfig.json": {
      compilerOptions: { module: "nodenext", strict: true, noEmit: true, types: [] },
      files: ["use.ts"],
    },
    "use.ts": `import { check, convert, type Finding } from "as2-to-ts";
      const converted = await convert({ input: "a.as", out: "web" });
      const findings: Finding[] = (await check({ input: "a.as", out: "web", report: "report.html" })).findings;
      // @ts-expect-error
      const wrong = () => convert({ fps: "fast" });
      console.log(converted.ok, findings.length);`,
  });
  for (const path of ["package.json", ...manifest.files]) {
    cpSync(path, join(folder, "node_modules", manifest.name, path), { recursive: true });
  }
  for (const name of Object.keys(manifest.dependencies)) {
    const link = join(folder, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(resolve("node_modules", name), link, "junction");
  }
});

test("the command runs", async () => {
  const command = join("node_modules", manifest.name, manifest.bin.as2ts);
  const exit = await execute(process.execPath, [command, "run", "a.as"], folder);
  expect(exit).toEqual({ status: 0, stdout: "installed\n", stderr: "" });
});

test("the library API works and is typed", async () => {
  const exit = await execute(process.execPath, [resolve("node_modules/tsx/dist/cli.mjs"), "use.ts"], folder);
  expect(exit).toEqual({ status: 0, stdout: "true 0\n", stderr: "" });
  expect(await typeErrors(folder)).toEqual([]);
});

test("the lockfile is in step with package.json", () => {
  const { dependencies, devDependencies } = JSON.parse(readFileSync("package-lock.json", "utf8")).packages[""];
  expect([dependencies, devDependencies]).toEqual([manifest.dependencies, manifest.devDependencies]);
});
