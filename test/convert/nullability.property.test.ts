import fc from "fast-check";
import { expect, test } from "vitest";
import { play } from "../support/index.js";
import { silentProgram } from "./silent-programs.js";

function oracle(source) {
  const lines = [];
  new Function("trace", source)((value) => lines.push(String(value)));
  return lines;
}

test("no plain dot ever meets a missing value, and no variable changes its meaning", () =>
  fc.assert(
    fc.asyncProperty(silentProgram, async ({ as, js }) => {
      const { trace, errors } = await play(as);
      expect({ trace, errors }).toEqual({ trace: oracle(js), errors: [] });
    }),
    { seed: 2004, numRuns: 60 },
  ));
