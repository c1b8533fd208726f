import { expect, test } from "vitest";
import { startPlayer } from "./player.js";

/** A field with room for ten letters, each 6 pixels wide, in a clip of its own. */
async function narrowField(swfVersion = 8, format = {}) {
  const { flash, root } = await startPlayer();
  flash.configure({ swfVersion });
  const holder = root.createEmptyMovieClip("holder", 1);
  const field = holder.createTextField("field", 1, 0, 0, 64.5, 100) ?? holder.field;
  field.setNewTextFormat(Object.assign(new flash.TextFormat("_typewriter", 10), format));
  const { nodeOf } = await import("../../runtime/core/display/node.js");
  const lines = () => nodeOf(field).view.layout.lines;
  const words = () => lines().map(({ start, end }) => field.text.slice(start, end));
  return { flash, holder, field, words, lefts: () => lines().map(({ left }) => Math.round(left)) };
}

test.each([
  [7, [15, 9]],
  [8, [18, 9]],
])("in SWF %i, centred lines begin at %j", async (swfVersion, expected) => {
  const { field, lefts } = await narrowField(swfVersion, { align: "center" });
  Object.assign(field, { wordWrap: true, text: "four letters" });
  expect(lefts()).toEqual(expected);
});

test.each([
  [7, "abcdefghij-k", ["abcdefghij", "-k"]],
  [7, "abc defghi-k", ["abc defghi", "-k"]],
  [8, "abc defghi-k", ["abc ", "defghi-k"]],
  [7, "abcdefghij  k", ["abcdefghij ", " k"]],
  [8, "abcdefghij  k", ["abcdefghij  ", "k"]],
])("SWF %i breaks %j", async (swfVersion, text, expected) => {
  const { field, words } = await narrowField(swfVersion);
  Object.assign(field, { wordWrap: true, text });
  expect(words()).toEqual(expected);
});

test("a stretched field has room for more device text, whenever it is stretched", async () => {
  const { holder, field, words } = await narrowField();
  Object.assign(field, { wordWrap: true, text: "four letters" });
  expect(words()).toEqual(["four ", "letters"]);
  holder._xscale = 200;
  expect([words(), field.textWidth]).toEqual([["four letters"], 36]);
});

test("an input field that sizes itself leaves room for the caret", async () => {
  const { field } = await narrowField();
  Object.assign(field, { type: "input", autoSize: "left", text: "four" });
  expect(field._width).toBe(30.5);
});

test("the same text again keeps its format", async () => {
  const { flash, field } = await narrowField();
  field.text = "four";
  field.setTextFormat(new flash.TextFormat(null, 20));
  field.text = "four";
  expect(field.getTextFormat().size).toBe(20);
  field.text = "five";
  expect(field.getTextFormat().size).toBe(10);
});
