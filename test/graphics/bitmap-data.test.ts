import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BitmapData, ColorTransform, Matrix, Rectangle } from "../../runtime/api/index.js";
import { bitmapFrom, origin, pictureOf, rowsOf } from "./pixels.js";

function after(picture: string, change: (bitmap: BitmapData) => unknown) {
  const bitmap = bitmapFrom(picture);
  change(bitmap);
  return pictureOf(bitmap);
}

describe("pixels", () => {
  test("are signed, and lose precision to premultiplying as in Flash", () => {
    expect(new BitmapData(1, 1).getPixel32(0, 0)).toBe(-1);
    expect(rowsOf(new BitmapData(1, 1, true, 0xaabbccdd))).toEqual([[0xaabbccdc]]);
    expect(rowsOf(new BitmapData(1, 1, false, 0x00bbccdd))).toEqual([[0xffbbccdd]]);
  });

  test("setPixel keeps alpha, and nothing outside is touched", () => {
    const changed = after("r. bb", (bitmap) => [0, 1, 2].forEach((x) => bitmap.setPixel(x, 0, 0x00ff00)));
    expect(changed).toBe("g. bb");
  });

  test("a disposed bitmap answers -1, and one of an impossible size has no width", () => {
    const bitmap = bitmapFrom("r");
    bitmap.dispose();
    expect([bitmap.width, bitmap.getPixel(0, 0), bitmap.clone()]).toEqual([-1, -1, -1]);
    expect([new BitmapData(2881, 1).width, new BitmapData(0, 1).width]).toEqual([undefined, undefined]);
  });
});

describe("filling and copying", () => {
  test("fillRect is cut to the bitmap", () => {
    expect(after("... ...", (bitmap) => bitmap.fillRect(new Rectangle(1, -5, 9, 6), 0xffff0000))).toBe(".rr ...");
  });

  test("floodFill goes round corners but not through them", () => {
    expect(after(".k.k. .k.k. ...k. kkk.k", (bitmap) => bitmap.floodFill(0, 0, 0xffff0000))).toBe(
      "rkrk. rkrk. rrrk. kkk.k",
    );
  });

  test("scroll reads pixels before it overwrites them", () => {
    expect(after("rg. b.. ...", (bitmap) => bitmap.scroll(1, 1))).toBe("rg. brg .b.");
  });

  test("copyPixels replaces, merges or masks", () => {
    const source = bitmapFrom("r.r");
    const copy = (...rest) =>
      after("bbbb", (bitmap) => bitmap.copyPixels(source, source.rectangle, { x: 1, y: 0 }, ...rest));
    expect(copy()).toBe("br.r");
    expect(copy(null, null, true)).toBe("brbr");
    expect(copy(bitmapFrom("w..."), origin, true)).toBe("brbb");
  });

  test("a source area that starts off the bitmap keeps its offset", () => {
    expect(after("bbb", (bitmap) => bitmap.copyPixels(bitmapFrom("rg"), new Rectangle(-1, 0, 2, 1), origin))).toBe(
      "brb",
    );
  });

  test("pixelDissolve reaches every pixel once, from any seed", () => {
    const side = fc.integer({ min: 2, max: 12 });
    fc.assert(
      fc.property(side, side, fc.nat(), (width, height, seed) => {
        const bitmap = new BitmapData(width, height, false, 0);
        for (let calls = 1; calls < width * height; calls++) {
          seed = bitmap.pixelDissolve(bitmap, bitmap.rectangle, origin, seed, 1, 0xff0000);
          expect(pictureOf(bitmap).split("r").length - 1).toBe(calls + 1);
        }
      }),
      { seed: 1, numRuns: 20 },
    );
  });
});

describe("channels", () => {
  test("copyChannel, merge, paletteMap and colorTransform", () => {
    const red = bitmapFrom("r");
    const toBlue = Array.from({ length: 256 }, (_, value) => value);
    expect(after("k", (bitmap) => bitmap.copyChannel(red, red.rectangle, origin, 1, 2))).toBe("g");
    expect(after("w", (bitmap) => bitmap.merge(red, red.rectangle, origin, 0, 256, 256, 128))).toBe("r");
    expect(after(".", (bitmap) => bitmap.paletteMap(red, red.rectangle, origin, toBlue))).toBe("b");
    expect(
      after("rr", (bitmap) => bitmap.colorTransform(red.rectangle, new ColorTransform(0, 1, 1, 1, 0, 255, 0, 0))),
    ).toBe("gr");
  });

  test.each([
    ["<", "w..", 1],
    ["<=", "ww.", 2],
    ["==", ".w.", 1],
    ["!=", "w.w", 2],
    [">", "..w", 1],
    [">=", ".ww", 2],
  ])("threshold %s", (operation, picture, count) => {
    const [source, target] = [bitmapFrom("bgr"), bitmapFrom("...")];
    expect(target.threshold(source, source.rectangle, origin, operation, 0x00ff00, 0xffffffff, 0xffffff)).toBe(count);
    expect(pictureOf(target)).toBe(picture);
  });
});

describe("inspecting", () => {
  test("getColorBoundsRect finds a colour, or all else", () => {
    const bitmap = bitmapFrom(".... .r.. ..g.");
    expect(`${bitmap.getColorBoundsRect(0xffffffff, 0xffff0000)}`).toBe("(x=1, y=1, w=1, h=1)");
    expect(`${bitmap.getColorBoundsRect(0xff000000, 0, false)}`).toBe("(x=1, y=1, w=2, h=2)");
  });

  test("hitTest with a point, a rectangle and a bitmap", () => {
    const bitmap = bitmapFrom("r. ..");
    const hits = (...other) => bitmap.hitTest({ x: 10, y: 10 }, 255, ...other);
    expect([hits({ x: 10, y: 10 }), hits({ x: 11, y: 10 })]).toEqual([true, false]);
    expect([hits(new Rectangle(0, 0, 11, 11)), hits(new Rectangle(11, 0, 20, 20))]).toEqual([true, false]);
    expect([hits(bitmapFrom(".b"), { x: 9, y: 10 }), hits(bitmapFrom(".b"), { x: 10, y: 10 })]).toEqual([true, false]);
  });

  test("compare", () => {
    expect(["wr", "w", "wr wr"].map((other) => bitmapFrom("wr").compare(bitmapFrom(other)))).toEqual([0, -3, -4]);
    expect(rowsOf(bitmapFrom("wr").compare(bitmapFrom("rr")))).toEqual([[0xff00ffff, 0]]);
  });
});

describe("noise", () => {
  test("follows the Park-Miller sequence, as Flash's does", () => {
    const bitmap = new BitmapData(1, 1);
    bitmap.noise(1);
    const [red, green, blue] = [16807, 282475249, 1622650073].map((value) => value % 256);
    expect(bitmap.getPixel(0, 0)).toBe((red << 16) | (green << 8) | blue);
  });

  test("Perlin noise is smooth, and across the edge too when it is stitched", () => {
    const steepest = (stitch: boolean) => {
      const bitmap = new BitmapData(100, 20, false);
      bitmap.perlinNoise(37, 37, 2, 7, stitch, true, 4);
      return Math.max(...rowsOf(bitmap).flatMap((row) => row.map((color, x) => Math.abs(color - row.at(x - 1)))));
    };
    expect(steepest(true)).toBeLessThan(12);
    expect(steepest(false)).toBeGreaterThan(20);
  });
});

describe("drawing a bitmap", () => {
  const source = bitmapFrom("rg");

  test("transforms and clips it", () => {
    const turned = new Matrix(0, 1, -2, 0, 2, 0);
    expect(after("... ...", (bitmap) => bitmap.draw(source, turned))).toBe("rr. gg.");
    expect(after("... ...", (bitmap) => bitmap.draw(source, turned, null, null, new Rectangle(1, 1, 5, 5)))).toBe(
      "... .g.",
    );
  });

  test.each([
    ["multiply", "rg"],
    ["screen", "ww"],
    ["erase", ".."],
    ["invert", "kk"],
    [6, "rg"],
  ])("in blend mode %s", (mode, picture) => {
    expect(after("ww", (bitmap) => bitmap.draw(source, null, null, mode))).toBe(picture);
  });

  test("smooths when asked", () => {
    expect(after("....", (bitmap) => bitmap.draw(source, new Matrix(2, 0, 0, 1, 0, 0), null, null, null, true))).toBe(
      "r??g",
    );
  });
});
