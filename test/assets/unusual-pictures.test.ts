/** What the movies of unusual-movies.test.ts look like. */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { importMovie } from "../../src/assets/import-movie.js";
import { BLUE, expectColors, RED, useStage, WHITE } from "../render/stage.js";

const stage = useStage();

function open(name, encoding?) {
  const { movie } = importMovie(readFileSync(new URL(`movies/${name}.swf`, import.meta.url)), "movie.swf", encoding);
  const files = Object.fromEntries(movie.files.map(({ path, contents }) => [path, contents]));
  return stage.open({ library: movie.library, files });
}

test("a bitmap that is placed by its id is drawn", async () => {
  await expectColors(await open("placed-bitmap"), { "49,30": WHITE, "50,10": BLUE, "89,49": BLUE, "90,30": WHITE });
});

test("a gradient with a reserved spread, and a clip with a reserved blend mode, are drawn", async () => {
  const page = await open("reserved-values");
  await page.evaluate(() => void (root._x = -100));
  await expectColors(page, { "0,30": "00fc00", "20,30": "007c00", "39,30": "000300", "70,40": RED });
});

test("SWF 5 text is drawn in the given encoding", async () => {
  const pictureOf = (page, text?) =>
    page.evaluate((text) => {
      if (text !== undefined) root.t.text = text;
      player.step(0);
      return player.canvas.toDataURL();
    }, text);
  const page = await open("shift-jis-text", "shift_jis");
  const picture = await pictureOf(page);
  expect(await pictureOf(page, "")).not.toBe(picture);
  expect(await pictureOf(page, "こんにちは")).toBe(picture);
  expect(await pictureOf(await open("shift-jis-text"))).not.toBe(picture);
});
