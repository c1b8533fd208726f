import { transformSync } from "esbuild";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "../../src/compile.js";
import { load } from "../sources/load.js";
import { classFile, mangled, script } from "./programs.js";

const settings = fc.record({ swfVersion: fc.constantFrom(6, 8), exact: fc.boolean() });
const run = { seed: 2004, numRuns: 60 };

/** Converts one file, and throws where a module is not TypeScript.  */
function convert(name, source, options) {
  const loaded = load({ [name]: source }, options);
  const compiled = compile(loaded.program);
  const { modules } = compiled;
  const diagnostics = [...loaded.diagnostics, ...compiled.diagnostics];
  for (const { code } of modules) transformSync(code, { loader: "ts", format: "esm" });
  return { modules, diagnostics, errors: diagnostics.filter(({ severity }) => severity === "error") };
}

test.each([
  ["main.as", script],
  ["Sample.as", classFile],
])("a generated %s converts to TypeScript, with all its comments", (name, programs) => {
  const notes = (text) => text.match(/\b(?:note|doc)\b/g)?.length ?? 0;
  fc.assert(
    fc.property(programs, settings, (source, options) => {
      const { modules, errors } = convert(name, source, options);
      expect(errors.map(({ message }) => message)).toEqual([]);
      expect(notes(modules.map(({ code }) => code).join())).toBeGreaterThanOrEqual(notes(source));
    }),
    run,
  );
});

test.each([
  ["main.as", script],
  ["Sample.as", classFile],
])("a mangled %s converts or gets a diagnostic with a place in the file", (name, programs) => {
  fc.assert(
    fc.property(mangled(programs), settings, (source, options) => {
      const { modules, diagnostics, errors } = convert(name, source, options);
      expect(modules.length + diagnostics.length).toBeGreaterThan(0);
      for (const { code, location } of errors) {
        expect(code).not.toBe("conversion-failed");
        expect(location.start).toBeLessThanOrEqual(source.length);
      }
    }),
    { ...run, numRuns: 100 },
  );
});
