import fc from "fast-check";
import { expect, test } from "vitest";
import { play } from "../support/index.js";
import { sloppyProgram } from "./sloppy-programs.js";

/** `SLOPPY_RUNS=2000 SLOPPY_SEED=7` runs it at length. */
const { SLOPPY_RUNS = 40, SLOPPY_SEED = 2004 } = process.env;

test("the default never throws, and reads and writes the variables that --exact does", { timeout: 0 }, () =>
  fc.assert(
    fc.asyncProperty(sloppyProgram, async ({ source, swfVersion }) => {
      const plain = await play(source, { swfVersion });
      const exact = await play(source, { swfVersion, exact: true });
      expect([...plain.errors, ...exact.errors]).toEqual([]);
      expect(plain.trace).toEqual(exact.trace);
    }),
    { seed: Number(SLOPPY_SEED), numRuns: Number(SLOPPY_RUNS) },
  ),
);
