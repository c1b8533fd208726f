import { expect, test } from "vitest";
import { BLACK, expectColors, RED, useStage, WHITE } from "./stage.js";

const { open } = useStage();

/** The first and last column and row that are not white. */
async function inkOf(page) {
  return page.evaluate(() => {
    player.step(0);
    const { data } = player.canvas.getContext("2d").getImageData(0, 0, 100, 100);
    const inked = Array.from({ length: 10_000 }, (_, pixel) => pixel).filter((pixel) => data[4 * pixel + 1] < 128);
    const [xs, ys] = [inked.map((pixel) => pixel % 100), inked.map((pixel) => Math.floor(pixel / 100))];
    return inked.length ? [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)] : undefined;
  });
}

async function withField(format, settings) {
  const page = await open();
  await page.evaluate(
    ([format, settings]) => {
      const field = root.createEmptyMovieClip("holder", 1).createTextField("field", 1, 0, 0, 40, 40);
      field.setNewTextFormat(Object.assign(new flash.TextFormat("_sans", 20), format));
      Object.assign(field, settings);
    },
    [format, settings],
  );
  return page;
}

test("device text keeps its shape and its place in the middle of a stretched field", async () => {
  const page = await withField({ align: "center" }, { text: "H" });
  const [left, right] = await inkOf(page);
  await page.evaluate(() => void (root.holder._xscale = 200));
  const [newLeft, newRight] = await inkOf(page);
  expect(Math.abs(newRight - newLeft - (right - left))).toBeLessThanOrEqual(1);
  expect(Math.abs((newLeft + newRight) / 2 - 40)).toBeLessThanOrEqual(3);
});

test("device text does not show when it is turned or mirrored", async () => {
  const page = await withField({}, { text: "H" });
  await page.evaluate(() => void Object.assign(root.holder, { _x: 50, _y: 20 }));
  expect(await inkOf(page)).toBeDefined();
  for (const pose of [{ _rotation: 20 }, { _rotation: 0, _xscale: -100 }]) {
    await page.evaluate((pose) => void Object.assign(root.holder, pose), pose);
    expect(await inkOf(page)).toBeUndefined();
  }
});

test("a border is one crisp pixel at any scale and position", async () => {
  const page = await withField({}, { border: true, background: true, backgroundColor: 0xff0000 });
  await page.evaluate(() => void Object.assign(root.holder, { _x: 5.3, _y: 5.3, _xscale: 200, _yscale: 200 }));
  await expectColors(page, { "4,40": WHITE, "5,40": BLACK, "6,40": RED, "84,40": RED, "85,40": BLACK, "86,40": WHITE });
});

test("an underline is one pixel thick at any scale", async () => {
  const page = await withField({ underline: true }, { text: "   " });
  await page.evaluate(() => void (root.holder._xscale = root.holder._yscale = 300));
  const [left, right, top, bottom] = await inkOf(page);
  expect([right - left > 30, bottom - top]).toEqual([true, 0]);
});
