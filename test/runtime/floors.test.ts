import { expect, it } from "vitest";
import { importFaults } from "../../scripts/lint/floors.js";

function messages(sources) {
  const faults = importFaults(new Map(Object.entries(sources)));
  return Array.from(faults, ([file, found]) => found.map(({ message }) => `${file}: ${message}`)).flat();
}

it("lets imports go down, and round in one folder", () => {
  expect(
    messages({
      "index.ts": 'export * from "./api/index.js";',
      "api/index.ts": 'export { A } from "./display/a.js"; export { B } from "./b.js";',
      "api/display/a.ts": 'import { c } from "./c.js"; import { B } from "../b.js";',
      "api/display/c.ts": 'import { A } from "./a.js"; import { d } from "../../core/d.js";',
    }),
  ).toEqual([]);
});

it.each([
  'import { Key } from "../api/key.js";',
  'import type { Key } from "../api/key.js";',
  'export * from "../api/key.js";',
  'import "../api/key.js";',
  'const key = await import("../api/key.js");',
  'declare module "../api/key.js" {}',
])("rejects the upward %s", (text) => {
  expect(messages({ "core/a.ts": text })).toEqual(["core/a.ts: Imports only go down: `core` may not import `api`."]);
});

it("rejects an entry point, the converter and an unknown floor", () => {
  expect(
    messages({
      "api/a.ts": 'import "../index.js"; import "../../src/index.js";',
      "attic/b.ts": 'import "../core/c.js";',
    }),
  ).toEqual([
    expect.stringContaining("may not import `index.ts`"),
    expect.stringContaining("nothing from outside"),
    expect.stringContaining("`attic` is no floor"),
  ]);
});

it("names a cycle between folders, though their files form none", () => {
  const found = messages({
    "core/a/one.ts": 'import "../b/one.js";',
    "core/b/two.ts": 'import "../c/one.js";',
    "core/c/two.ts": 'import "../a/two.js"; import "../d/one.js";',
  });
  expect(found).toHaveLength(3);
  expect(found[0]).toContain("core/a -> core/b -> core/c -> core/a");
});
