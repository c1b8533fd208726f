import { expect, test } from "vitest";
import type { Library } from "../../runtime/core/library/model.js";
import { startPlayer } from "./player.js";

const square = "M0 0L0 -80L50 -80L50 0Z";
const library: Library = {
  version: 1,
  characters: {
    1: {
      type: "font",
      name: "Blocks",
      linkage: "BlockFont",
      unitsPerEm: 100,
      ascent: 80,
      descent: 20,
      glyphs: ["A", "B"].map((char) => ({ char, path: square, advance: 60 })),
      kerning: { AB: -10 },
    },
    2: { type: "text", bounds: [-2, -2, 98, 28], font: 1, size: 10, text: "AB?", embedFonts: true, variable: "title" },
    3: {
      type: "staticText",
      bounds: [0, 0, 18, 10],
      runs: [{ font: 1, size: 10, color: "#ff0000", x: 0, y: 8, glyphs: [0, 1, 0], advances: [6, 6, 6] }],
    },
    badge: { type: "shape", paths: [{ path: "M0 0L30 0L30 20L0 20Z", fill: "#000000" }] },
  },
  root: {
    frames: [
      {
        place: [
          { depth: 1, character: 2, name: "field", x: 12, y: 12 },
          { depth: 2, character: 3, x: 100 },
        ],
      },
    ],
  },
};

const play = () => startPlayer(() => ({ library }));

test("a placed field starts its variable, and measures by its embedded font, which lacks the question mark", async () => {
  const { root } = await play();
  expect(root.title).toBe("AB?");
  expect([root.field._x, root.field._width, root.field.textWidth, root.field.textHeight]).toEqual([10, 100, 12, 10]);
});

test("a format finds a font by its linkage name, and kerns on request", async () => {
  const { flash } = await play();
  const format = new flash.TextFormat("BlockFont", 100);
  expect(format.getTextExtent("AB").width).toBe(120);
  format.kerning = true;
  expect(format.getTextExtent("AB").width).toBe(110);
});

test("a snapshot finds, locates and selects static text", async () => {
  const snapshot = (await play()).root.getTextSnapshot();
  expect([snapshot.getText(0, 9), snapshot.findText(1, "a", false), snapshot.findText(0, "a", true)]).toEqual([
    "ABA",
    2,
    -1,
  ]);
  expect([snapshot.hitTestTextNearPos(108, 5), snapshot.hitTestTextNearPos(90, 5, 5)]).toEqual([1, -1]);
  snapshot.setSelected(1, 3, true);
  expect([snapshot.getSelectedText(), snapshot.getSelected(0, 1)]).toEqual(["BA", false]);
  expect(snapshot.getTextRunInfo(1, 1)).toMatchObject([{ selected: true, font: "Blocks", matrix_tx: 106 }]);
});

test("an image in the markup is a clip that takes room, and goes with the markup", async () => {
  const { root, script } = await play();
  const field = root.createTextField("story", 1, 0, 100, 104, 100);
  const htmlText = '<img src="badge" id="picture" align="right" width="60" hspace="0" vspace="5">ab ab ab ab';
  script(() => Object.assign(field, { html: true, wordWrap: true, htmlText }));
  const { picture } = field;
  expect(picture.getBounds(root)).toMatchObject({ xMin: 42, xMax: 102, yMin: 107, yMax: 127 });
  expect([field.textWidth < 50, field._width]).toEqual([true, 104]);
  field.htmlText += "more";
  expect(field.picture).toBe(picture);
  field.text = "";
  expect([field.picture, picture._x]).toEqual([undefined, undefined]);
});
