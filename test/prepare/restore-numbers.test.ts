import { expect, test } from "vitest";
import { play } from "../support/index.js";

const exported = { "frame_1/DoAction.as": 'i = "2"; i += "1"; trace(i + "-1.5"); trace("007" add i);' };

test("the quoted numbers of a Flash 4 export add up", async () => {
  expect((await play(exported, { swfVersion: 4 })).trace).toEqual(["1.5", "0073"]);
});

test("from Flash 5 on they are text", async () => {
  expect((await play(exported, { swfVersion: 5 })).trace).toEqual(["21-1.5", "00721"]);
});
