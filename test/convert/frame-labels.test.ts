import { expect, test } from "vitest";
import { convertInMemory } from "../support/index.js";
import { expectTrace } from "./support.js";

const movie = {
  "first.as": `gotoAndStop("2"); trace(_currentframe);
    this.gotoAndStop("2"); trace(_currentframe);
    gotoAndStop("end"); trace(_currentframe);
    gotoAndStop(2); gotoAndPlay("nowhere");`,
  "third.as": "if (seen) trace('played on'); seen = true;",
  "as2ts.config.json": {
    frames: [{ script: "first.as" }, {}, { label: "2", script: "third.as" }, { label: "end", script: "stop.as" }],
  },
  "stop.as": "if (!seen) stop();",
};

test("the goto statement takes digits for a label, and plays on without its label", () =>
  expectTrace(movie, ["3", "2", "4", "played on"], { frames: 2 }));

test("a label that is there stays plain text", async () => {
  expect((await convertInMemory(movie)).modules["MainTimeline.ts"]).toContain('this.gotoAndStop("end");');
});
