import { format } from "prettier";
import { afterAll, beforeAll, expect, test } from "vitest";
import { Formatter } from "../../src/emit/format/formatter.js";
import { formatNatively } from "../../src/emit/format/native-format.js";
import { resolveOptions } from "../../src/project/options.js";
import { loadProject } from "../../src/project/project.js";
import { convertScript } from "../support/index.js";

const formatter = new Formatter();
const base = { parser: "babel-ts", filepath: "module.ts" };
let modules;

beforeAll(async () => {
  modules = (await loadProject(await resolveOptions({ input: "samples/arcade" }))).codeFiles.map(({ text }) => text);
});
afterAll(() => formatter.close());

test.each([
  { printWidth: 120 },
  {
    useTabs: true,
    tabWidth: 4,
    semi: false,
    singleQuote: true,
    trailingComma: "none",
    bracketSpacing: false,
    arrowParens: "avoid",
    endOfLine: "crlf",
  },
])("the native formatter gives Prettier's layout under %j", async (layout) => {
  const options = { ...base, ...layout };
  expect(modules.length).toBeGreaterThan(5);
  for (const code of modules) expect(await formatNatively(code, options)).toBe(await format(code, options));
});

test.each([
  ["a comment before else", "if (a) b(); // why\nelse c();", {}],
  ["a comment before catch", "try {} // why\ncatch (e) {}", {}],
  ["an option that the other lacks", "x = a ? b : c;", { experimentalTernaries: true }],
])("Prettier itself formats %s", async (_, code, layout) => {
  const options = { ...base, ...layout };
  expect(await formatNatively(code, options)).toBeUndefined();
  expect(await formatter.format(code, options)).toBe(await format(code, options));
});

test("a branch gets braces where its comment would stand before the else", async () => {
  const module = await convertScript("if (a) trace(1); // why\nelse trace(2);");
  expect(module).toMatch(/\{\s+trace\(1\); \/\/ why\s+\} else trace\(2\);/);
});
