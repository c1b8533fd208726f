import { expect, test } from "vitest";
import { readButtonTag } from "../../src/assets/swf/button.js";
import { MovieStream } from "../../src/assets/swf/stream.js";
import { STOP, at, bytes, colorTransform, u16 } from "./swf-writer.js";

test("a button keeps its parts and handlers where the offset between them falls short", () => {
  const record = bytes(0x09, u16(1, 1), at(0, 0), colorTransform([1, 1, 1, 1], [0, 0, 0, 0]));
  const body = bytes(u16(3), 0, u16(record.length), record, 0, u16(0, 0x08), STOP);
  expect(readButtonTag(new MovieStream(body), 2)).toMatchObject({
    records: [{ character: 1, states: ["up", "hit"] }],
    handlers: [{ conditions: 0x08, actions: STOP }],
  });
});
