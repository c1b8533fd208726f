import { expect, test } from "vitest";
import { load } from "../sources/load.js";

const call = (depth) => `duplicateMovieClip("a", "b", ${depth});`;

test.each([
  ["16384 + i", "i"],
  ["i + 16384", "i"],
  ["16384 + i + 1", "i + 1"],
  ["16389", "5"],
  ["i", "i"],
])("an export's depth %s was written as %s", (exported, written) => {
  expect(load({ "frame_1/DoAction.as": call(exported) }).code["timeline/frame1"]).toBe(call(written));
});

test("an author's own depth stays", () => {
  expect(load(call("16384 + i")).code.main).toBe(call("16384 + i"));
});
