import { describe, expect, test } from "vitest";
import { compareMessages } from "../../src/play/compare-messages.js";
import { comparePictures } from "../../src/verify/compare-pictures.js";
import { Explorer } from "../../src/verify/explorer.js";

/** White, with grey boxes given as x, y, width, height and shade. */
function picture(...boxes) {
  const data = new Uint8Array(40 * 40 * 4).fill(255);
  for (const [left, top, width, height, shade] of boxes) {
    for (let y = top; y < top + height; y++) {
      for (let x = left; x < left + width; x++) data.set([shade, shade, shade], (y * 40 + x) * 4);
    }
  }
  return { width: 40, height: 40, data };
}

describe("pictures", () => {
  const square = [10, 10, 10, 10, 0];

  test.each([
    ["a soft edge", [square], [square, [20, 10, 1, 10, 128]]],
    ["a sharp line and a blurred one", [[5, 0, 1, 40, 0]], [[5, 0, 2, 40, 128]]],
    ["a short, faint seam", [square], [square, [15, 10, 1, 10, 60]]],
  ])("agree despite %s", (_, original, port) => {
    expect(comparePictures(picture(...original), picture(...port))).toBeUndefined();
  });

  test.each([
    ["a missing dot", [[5, 6, 2, 2, 0]], [], { x: 5, y: 6, width: 2, height: 2 }],
    ["a long, faint line", [], [[0, 20, 40, 1, 195]], { x: 0, y: 20, width: 40, height: 1 }],
    ["another colour", [square], [[10, 10, 10, 10, 40]], { x: 10, y: 10, width: 10, height: 10 }],
  ])("differ by %s", (_, original, port, area) => {
    expect(comparePictures(picture(...original), picture(...port)).area).toEqual(area);
  });

  test("a caret is excused in the field that is being edited, and nothing wider is", () => {
    const field = { x: 0, y: 0, width: 20, height: 20 };
    const differs = (box) => comparePictures(picture(), picture(box), field) !== undefined;
    expect([differs([5, 2, 1, 14, 0]), differs([30, 2, 1, 14, 0]), differs([5, 2, 5, 14, 0])]).toEqual([
      false,
      true,
      true,
    ]);
  });
});

test("a line that is traced a frame late is a difference at the frame where it was due", () => {
  const line = (frame) => [{ kind: "trace", frame, text: "won" }];
  expect(compareMessages(line(4), line(5), ["A", "B"])).toEqual({
    kind: "trace",
    frame: 4,
    description: 'A traced "won", and B nothing',
  });
});

test("made-up input depends only on the seed, tries every control, and presses the keys that are asked about", () => {
  const offered = { controls: [1, 2, 3].map((x) => ({ id: `b${x}`, kind: "button", x, y: 500 })), keys: [87] };
  const playOf = (seed) => {
    const explorer = new Explorer({ width: 100, height: 100 }, seed);
    return Array.from({ length: 20 }, () => explorer.turn(offered)).flat();
  };
  expect(playOf(1)).toEqual(playOf(1));
  expect(playOf(1)).not.toEqual(playOf(2));
  expect(playOf(1)).toEqual(expect.arrayContaining([1, 2, 3].map((x) => ({ click: [x, 500] }))));
  expect(playOf(1).map(({ key }) => key)).toContain("KeyW");
});

test.each([
  ["angle 79.742754740204", "angle 79.7427547402041", true],
  ["angle 79.7427547", "angle 79.7427548", false],
  ["at 1181908800001", "at 1181908800002", false],
  ["costs 1.50", "costs 1.5", false],
])("a trace of %j agrees with %j: %s", (original, port, agrees) => {
  const traced = (text) => [{ kind: "trace", frame: 1, text }];
  expect(compareMessages(traced(original), traced(port), ["A", "B"]) === undefined).toBe(agrees);
});
