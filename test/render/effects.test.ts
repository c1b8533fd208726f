import { describe, expect, test } from "vitest";
import { BLACK, BLUE, expectColors, GREEN, RED, useStage, WHITE } from "./stage.js";

const { open } = useStage();

describe("masks", () => {
  test("overlapping shapes add up, whatever their alpha", async () => {
    const page = await open();
    await page.evaluate(() => {
      const mask = box(10, 10, 40, 40, 0);
      box(20, 20, 40, 40, 0, mask)._alpha = 10;
      box(0, 0, 100, 100).setMask(mask);
    });
    await expectColors(page, { "5,5": WHITE, "20,20": RED, "40,40": RED, "60,60": RED, "60,20": WHITE });
  });

  test("one outside a cached clip is followed as it moves", async () => {
    const page = await open();
    await page.evaluate(() => {
      const cached = box(0, 0, 100, 100, 0x0000ff);
      cached.cacheAsBitmap = true;
      box(0, 0, 100, 100, 0xff0000, cached).setMask((root.window = box(0, 0, 20, 20)));
    });
    await expectColors(page, { "10,10": RED, "60,10": BLUE });
    await page.evaluate(() => void (root.window._x = 50));
    await expectColors(page, { "10,10": BLUE, "60,10": RED });
  });

  test("is soft when both clips are cached as bitmaps", async () => {
    const page = await open();
    await page.evaluate(() => {
      const [content, mask] = [box(0, 0, 100, 100, 0), box(0, 0, 50, 50, (clip) => clip.beginFill(0, 50))];
      content.cacheAsBitmap = mask.cacheAsBitmap = true;
      content.setMask(mask);
    });
    await expectColors(page, { "25,25": "808080", "75,75": WHITE });
  });

  test("scrollRect crops and shifts", async () => {
    const page = await open();
    await page.evaluate(() => {
      const content = box(10, 10, 80, 80);
      box(30, 30, 10, 10, 0x0000ff, content);
      content.scrollRect = new flash.Rectangle(30, 30, 20, 20);
    });
    await expectColors(page, { "5,5": WHITE, "15,15": BLUE, "25,25": RED, "35,35": WHITE });
  });
});

describe("filters", () => {
  test("grow with the display's density but not with the clip, and take its colour transform", async () => {
    const page = await open({ deviceScaleFactor: 2 });
    await page.evaluate(() => {
      const clip = box(10, 10, 10, 10);
      clip._xscale = clip._yscale = 200;
      clip.filters = [new flash.DropShadowFilter(10, 0, 0, 1, 0, 0)];
      new flash.Color(clip).setTransform({ bb: 255 });
    });
    await expectColors(page, { "59,40": "ff00ff", "60,40": BLUE, "79,40": BLUE, "80,40": WHITE });
  });

  test("reach in from beyond the stage, and out of a cached parent", async () => {
    const page = await open();
    await page.evaluate(() => {
      const parent = box(-30, 0, 1, 1);
      parent.cacheAsBitmap = true;
      box(0, 10, 20, 20, 0xff0000, parent).filters = [new flash.DropShadowFilter(40, 0, 0, 1, 0, 0)];
    });
    await expectColors(page, { "20,20": BLACK, "35,20": WHITE });
  });

  test("run again when the content changes, not when the clip moves or fades", async () => {
    const page = await open();
    const readings = await page.evaluate(() => {
      const reads = [];
      const { getImageData } = CanvasRenderingContext2D.prototype;
      CanvasRenderingContext2D.prototype.getImageData = function (...area) {
        reads.push(area);
        return getImageData.apply(this, area);
      };
      const clip = box(10, 10, 20, 20);
      const changes = [
        () => (clip.filters = [new flash.GlowFilter(0x00ff00, 1, 9, 9, 255)]),
        () => (clip._x = 50),
        () => (clip._alpha = 99),
        () => box(5, 5, 10, 10, 0x0000ff, clip),
      ];
      return changes.map((change) => {
        change();
        player.step();
        return reads.splice(0).length;
      });
    });
    expect(readings).toEqual([1, 0, 0, 1]);
    await expectColors(page, { "20,20": WHITE, "47,20": GREEN, "52,20": RED, "60,20": BLUE });
  });

  test("cope with a clip far larger than the stage", async () => {
    const page = await open();
    await page.evaluate(() => void (box(50, -50000, 100000, 100000).filters = [new flash.BlurFilter(20, 20)]));
    await expectColors(page, { "30,0": WHITE, "50,0": "ff8080", "99,99": RED }, 8);
  });
});

describe("blend modes", () => {
  test("mix a clip with what is behind it", async () => {
    const modes = {
      multiply: "402000",
      screen: "c0a040",
      lighten: "808040",
      darken: "804000",
      difference: "004040",
      add: "ffc040",
      subtract: "000040",
      invert: "7fbfbf",
      overlay: "814000",
    };
    const page = await open();
    await page.evaluate((names) => {
      box(0, 0, 100, 100, 0x804040);
      names.forEach((name, index) => (box(index * 10, 0, 10, 10, 0x808000).blendMode = name));
    }, Object.keys(modes));
    await expectColors(
      page,
      Object.fromEntries(Object.values(modes).map((color, index) => [`${index * 10 + 5},5`, color])),
    );
  });

  test("take a clip of several shapes as one picture", async () => {
    const page = await open();
    await page.evaluate(() => {
      box(0, 0, 100, 100, 0x008000);
      const group = box(0, 0, 60, 60);
      group.blendMode = "add";
      box(0, 0, 20, 20, 0x0000ff, group);
    });
    await expectColors(page, { "10,10": "0080ff", "40,40": "ff8000" });
  });

  test("a layer fades as one picture, and can be erased", async () => {
    const page = await open();
    await page.evaluate(() => {
      const layer = box(0, 0, 60, 60);
      Object.assign(layer, { blendMode: "layer", _alpha: 50 });
      box(0, 0, 20, 20, 0x0000ff, layer);
      box(30, 30, 20, 20, 0, layer).blendMode = "erase";
    });
    await expectColors(page, { "10,10": "8080ff", "25,25": "ff8080", "40,40": WHITE });
  });
});

test("scale9Grid keeps the size of the corners", async () => {
  const page = await open();
  await page.evaluate(() => {
    const panel = box(0, 0, 30, 30);
    panel.beginFill(0x0000ff);
    panel.moveTo(10, 10);
    for (const [x, y] of [
      [20, 10],
      [20, 20],
      [10, 20],
    ])
      panel.lineTo(x, y);
    panel.endFill();
    panel.scale9Grid = new flash.Rectangle(10, 10, 10, 10);
    panel._width = 90;
  });
  await expectColors(page, { "9,15": RED, "10,15": BLUE, "79,15": BLUE, "80,15": RED, "90,15": WHITE });
});

test("Tab puts the yellow rectangle round a button", async () => {
  const page = await open();
  await page.evaluate(() => void (box(20, 20, 40, 40).onRelease = () => {}));
  await page.keyboard.press("Tab");
  await expectColors(page, { "21,40": "ffff00", "40,40": RED });
});
