import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { check, convert } from "../../src/index.js";
import { makeFolder, playOutput, typeErrors } from "../support/index.js";

const fixture = "test/fixtures/port-0.1";
const edited = ["src/shop/Price.ts", "src/timeline/coin-idle.ts", "src/timeline/start.ts"];
const read = (...path) => readFileSync(join(...path), "utf8");
let config, upgrade;

beforeAll(async () => {
  const clone = makeFolder();
  cpSync(fixture, clone, { recursive: true });
  config = join(clone, "as2ts.config.json");
  upgrade = await convert({ config });
});

test("the upgrade keeps what was written by hand, with no conflict", () => {
  expect(upgrade).toMatchObject({ ok: true, files: { ported: edited, conflicts: [] } });
  expect(upgrade.findings.filter(({ severity }) => severity !== "info").map(({ code }) => code)).toEqual([
    "missing-class",
  ]);
  for (const path of [...edited, "src/receipt.ts"]) expect(read(upgrade.out, path)).toBe(read(fixture, "web", path));
});

test("the upgrade leaves no file of the old runtime behind", () => {
  const { files } = JSON.parse(read(upgrade.out, "as2ts.manifest.json"));
  for (const path of ["runtime/net/storage.js", "runtime/net/storage.d.ts"]) {
    expect(existsSync(join(upgrade.out, path))).toBe(path in files);
  }
});

test("the upgraded port type-checks, and passes check with its baseline", async () => {
  expect(await typeErrors(upgrade.out)).toEqual([]);
  expect(await check({ config })).toMatchObject({ ok: true, findings: [] });
});

test("the upgraded port plays with its edits, from the data that it saved", async () => {
  expect(await playOutput(upgrade.out, 3, JSON.parse(read(fixture, "shared-objects.json")))).toEqual([
    "start with $0.30 after 30 coin at 86400000",
    "glow of coin",
    "collected 30",
    "receipt: $0.66",
    "coin is spent",
    "lamp lit: true",
    "ring 1",
    "end with $0.60 after 30 coin at 86400000",
  ]);
});
