import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { diagnosticKinds } from "../../scripts/docs/diagnostics-page.js";
import { generate, generatedPaths } from "../../scripts/docs/generated-files.js";
import { configSchema } from "../../src/project/config/schema.js";
import { as2ts } from "../support/index.js";

const read = (path) => readFileSync(path, "utf8");

test.each(generatedPaths)("%s is what `npm run docs` writes", async (path) => {
  expect(read(path)).toBe(await generate(path));
});

test("diagnostic codes are unique and in kebab case", async () => {
  const codes = (await diagnosticKinds()).map(({ code }) => code);
  expect(codes).toEqual([...new Set(codes)]);
  expect(codes.filter((code) => !/^[a-z\d]+(-[a-z\d]+)*$/.test(code))).toEqual([]);
});

test("the published schema accepts the examples in the docs and refuses a typo", () => {
  const validate = new Ajv().compile(JSON.parse(read("as2ts.schema.json")));
  const examples = [...read("docs/configuration.md").matchAll(/```json\n(.*?)```/gs)].map(([, json]) =>
    JSON.parse(json),
  );
  expect(examples.length).toBeGreaterThan(1);
  expect(examples.filter((example) => !validate(example))).toEqual([]);
  expect(validate({ swfVersoin: 6 })).toBe(false);
});

test("the docs name every option of the config", () => {
  const page = read("docs/configuration.md");
  expect(Object.keys(configSchema.shape).filter((key) => !page.includes(`\`${key}\``))).toEqual([]);
});

test.each(["convert", "run", "check", "watch", "init"])("the docs name every flag of %s", async (command) => {
  const flags = (await as2ts([command, "--help"])).stdout.match(/--[a-z-]+/g);
  const page = read("docs/command-line.md");
  expect(flags.filter((flag) => !page.includes(flag))).toEqual([]);
});
