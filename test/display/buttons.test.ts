import { expect, test } from "vitest";
import { freshStage, square } from "./stage.js";

const characters = {
  1: square(10),
  2: { type: "clip", frames: [{}, {}, {}, {}] },
  3: {
    type: "button",
    parts: [
      { states: ["hit"], depth: 1, character: 1 },
      { states: ["up"], depth: 2, character: 2 },
      { states: ["over"], depth: 2, character: 2, x: 3 },
    ],
  },
};
const placed = { depth: 1, character: 3, name: "button" };

test("a symbol that two states have at one depth plays on", async () => {
  const { play, pointerMove, advanceFrames, _root } = await freshStage();
  play(characters, [{ place: [placed] }]);
  const { nodeOf } = await import("../../runtime/core/display/node.js");
  const part = () => nodeOf(_root.button).children[0].object;
  await advanceFrames(2);
  pointerMove(5, 5);
  expect([part()._currentframe, part()._x]).toEqual([3, 3]);
  pointerMove(50, 5);
  expect([part()._currentframe, part()._x]).toEqual([3, 0]);
});

test("a click counts although the timeline places the button anew during it", async () => {
  const { play, pointerDown, pointerUp, advanceFrames, say, log, Button, _root } = await freshStage();
  play(characters, [{ place: [placed] }, { remove: [1], place: [placed] }]);
  for (const event of ["onRollOver", "onPress", "onRelease"]) Button.prototype[event] = say(event);
  const first = _root.button;
  first.mark = true;
  pointerDown(5, 5);
  await advanceFrames(1);
  pointerUp(5, 5);
  expect([_root.button.mark, log]).toEqual([undefined, ["onRollOver", "onPress", "onRelease"]]);
});
