import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { check, convert } from "../../src/index.js";
import { useChromium } from "../support/browser.js";
import { as2ts, makeFolder, serveFolder, writeFiles } from "../support/index.js";

const chromium = useChromium();
const clean = "class A {\n  function f(n:Number):Number {\n    return n + 1;\n  }\n}\n";
const incomplete = 'class A {\n  function f():Void {\n    trace(new gone.Thing("<b>one</b>"));\n  }\n}\n';

test("reports on stdout, and writes nothing", async () => {
  const folder = makeFolder({ "A.as": incomplete });
  const { status, stdout } = await as2ts(["check", ".", "--format", "json", "--max-warnings", "0"], folder);
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    version: 1,
    ok: false,
    findings: [{ code: "unknown-name", file: "A.as", line: 3 }],
  });
  expect(readdirSync(folder)).toEqual(["A.as"]);
});

test("reports a type error at its place in the ActionScript", async () => {
  const user = "class B {\n\n\n  function g(a:A):Void { trace(1);\n    a.f(1); }\n}";
  const folder = makeFolder({ "src/A.as": clean, "src/B.as": user });
  const options = { input: join(folder, "src"), out: join(folder, "out") };
  await convert(options);
  writeFiles(folder, { "out/src/A.ts": "export class A { renamed(): void {} }" });
  expect((await check(options)).findings).toMatchObject([
    { code: "type-error", file: expect.stringMatching(/B\.as$/), range: { start: { line: 5 } } },
  ]);
});

test("measures the share of any", async () => {
  const input = makeFolder({ "A.as": clean, "B.as": "class B { function f(o) { return o.a.b; } }" });
  const { ok, anyShare, modules } = await check({ input });
  expect(ok).toBe(true);
  expect(modules.slice(0, 2).map(({ any }) => any > 0)).toEqual([false, true]);
  expect(anyShare).toBe(modules[1].any / (modules[0].names + modules[1].names));
});

test("a baseline accepts old findings where they have moved, and no new ones", async () => {
  const input = makeFolder({ "A.as": incomplete });
  const options = { input, baseline: join(input, "baseline.json"), severity: { "unknown-name": "warning" } };
  expect(await check({ ...options, updateBaseline: true })).toMatchObject({ ok: true, baseline: { accepted: 1 } });
  writeFiles(input, {
    "A.as": `\n\n${incomplete.replaceAll("  ", "\t")}`,
    "B.as": incomplete.replace("A", "B").replace("gone", "lost"),
  });
  const { ok, findings } = await check(options);
  expect(ok).toBe(false);
  expect(findings).toMatchObject([{ file: expect.stringMatching(/B\.as$/), severity: "warning" }]);
  expect((await check({ ...options, maxWarnings: 1 })).ok).toBe(true);
});

test("fails on stale output, and checks a ported file in place of its source", async () => {
  const folder = makeFolder({ "src/A.as": incomplete, "src/B.as": "class B {}" });
  const options = { input: join(folder, "src"), out: join(folder, "out") };
  await convert(options);
  writeFiles(folder, {
    "out/src/A.ts": 'import { one } from "./mine.js";\nexport class A { n: number = one; }\n',
    "out/src/mine.ts": "export const one = 1;\n",
  });
  const { ok, modules } = await check(options);
  expect(ok).toBe(true);
  expect(modules.filter(({ ported }) => ported)).toMatchObject([{ path: "src/A.ts" }]);

  writeFiles(folder, { "src/B.as": "class B { var n:Number; }", "out/src/mine.ts": 'export const one = "1";\n' });
  expect((await check(options)).findings).toMatchObject([
    { code: "type-error", file: expect.stringMatching(/out\/src\/A\.ts$/), range: { start: { line: 2 } } },
    { code: "stale-output", file: expect.stringMatching(/out\/src\/B\.ts$/) },
  ]);
  expect(readFileSync(join(folder, "out/src/B.ts"), "utf8")).not.toContain("n: number");
});

test("the report leads from a finding to the source beside its output", async () => {
  const input = makeFolder({ "A.as": incomplete });
  await check({ input, report: join(input, "report.html") });
  const { page, errors } = await chromium.openUrl(`${await serveFolder(input)}report.html`);
  await page.locator("summary", { hasText: "unknown-name" }).click();
  await page.locator("li a").first().click();
  expect(await page.locator("mark").innerText()).toBe('    trace(new gone.Thing("<b>one</b>"));');
  expect(await page.locator(".pair > div").last().innerText()).toContain("export class A");
  expect(errors).toEqual([]);
});
