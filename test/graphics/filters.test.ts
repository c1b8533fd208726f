import { describe, expect, test } from "vitest";
import { filtersFromData, filtersToData } from "../../runtime/api/graphics/convert.js";
import * as flash from "../../runtime/api/index.js";
import { Point, Rectangle } from "../../runtime/api/index.js";
import { keys } from "../../runtime/language/index.js";
import { bitmapFrom, origin, pictureOf, rowsOf } from "./pixels.js";

function filtered(picture: string, filter: flash.BitmapFilter) {
  const bitmap = bitmapFrom(picture);
  bitmap.applyFilter(bitmap, bitmap.rectangle, origin, filter);
  return bitmap;
}

describe("properties", () => {
  test("have defaults, and are brought into range", () => {
    const shadow = new flash.DropShadowFilter(undefined, 400, 0x1ff0000, 0.5, 999);
    shadow.quality = 2.9;
    const { distance, angle, color, alpha, blurX, blurY, quality } = shadow;
    expect([distance, angle, color, alpha, blurX, blurY, quality]).toEqual([4, 40, 0xff0000, 127 / 255, 255, 4, 2]);
  });

  test("can be enumerated, as tweening libraries do", () => {
    expect(keys(new flash.BlurFilter())).toEqual(["blurX", "blurY", "quality"]);
  });

  test("arrays are copied on the way in and out", () => {
    const filter = new flash.ColorMatrixFilter();
    filter.matrix[0] = 5;
    expect(filter.matrix.slice(0, 7)).toEqual([1, 0, 0, 0, 0, 0, 1]);
  });

  test("a clone and the copy that a clip keeps are independent", () => {
    const bevel = new flash.BevelFilter();
    bevel.type = "outer";
    const copies = [bevel.clone(), ...filtersFromData(filtersToData([bevel, "no filter"]))];
    bevel.type = "nonsense";
    expect([bevel, ...copies].map((filter) => filter instanceof flash.BevelFilter && filter.type)).toEqual([
      "full",
      "outer",
      "outer",
    ]);
  });
});

describe("pixels", () => {
  const shadow = (...flags: boolean[]) => new flash.DropShadowFilter(1, 0, 0, 1, 0, 0, 1, 1, ...flags);

  test.each([
    ["shadow", shadow(), ".rrk."],
    ["inner shadow", shadow(true), ".kr.."],
    ["knocked out shadow", shadow(false, true), "...k."],
    ["shadow alone", shadow(false, false, true), "..kk."],
    ["glow", new flash.GlowFilter(0x00ff00, 1, 3, 0, 255), "grrg."],
    ["bevel", new flash.BevelFilter(1, 0, 0xffffff, 1, 0, 1, 0, 0, 2), ".wk.."],
    [
      "gradient glow",
      new flash.GradientGlowFilter(0, 0, [0, 0xff, 0xff], [0, 1, 1], [0, 10, 255], 3, 0, 1, 1, "outer"),
      "brrb.",
    ],
    [
      "gradient bevel",
      new flash.GradientBevelFilter(1, 0, [0xff00, 0, 0xff], [1, 0, 1], [0, 128, 255], 0, 0, 2, 1, "full"),
      "ggbb.",
    ],
    [
      "colour matrix",
      new flash.ColorMatrixFilter([0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0]),
      ".gg..",
    ],
    ["convolution", new flash.ConvolutionFilter(3, 1, [0, 0, 2], 2, 0, false), "rr..."],
    ["displacement", new flash.DisplacementMapFilter(bitmapFrom("kkkkk"), new Point(), 1, 0, 6, 0, "wrap"), "r...r"],
  ])("%s", (_, filter, picture) => {
    expect(pictureOf(filtered(".rr..", filter))).toBe(picture);
  });

  test.each([
    [3, 1, [0, 85, 85, 85, 0]],
    [2, 1, [0, 64, 128, 64, 0]],
    [3, 2, [28, 57, 85, 57, 28]],
  ])("a blur of %d in %d passes spreads alpha and keeps the colour", (size, quality, alphas) => {
    const [row] = rowsOf(filtered("..r..", new flash.BlurFilter(size, 0, quality)));
    expect(row).toEqual(alphas.map((alpha) => alpha && alpha * 2 ** 24 + 0xff0000));
  });

  test("generateFilterRect holds all that applyFilter writes", () => {
    const filter = new flash.DropShadowFilter(6, 180, 0, 1, 5, 3, 255, 2);
    const [dot, target] = [bitmapFrom("r"), new flash.BitmapData(40, 40, true, 0)];
    target.applyFilter(dot, dot.rectangle, new Point(20, 20), filter);
    expect(
      target
        .generateFilterRect(new Rectangle(20, 20, 1, 1), filter)
        .containsRectangle(target.getColorBoundsRect(0xff000000, 0, false)),
    ).toBe(true);
    expect(target.getPixel32(10, 20)).not.toBe(0);
  });
});
