import { describe, test } from "vitest";
import { BLACK, BLUE, expectColors, GREEN, RED, useStage, WHITE } from "./stage.js";

const { open } = useStage();

const square = (x: number, y: number, side: number) =>
  `M${x} ${y}L${x + side} ${y}L${x + side} ${y + side}L${x} ${y + side}Z`;
const libraryOf = (characters: object, ...place: object[]) => ({
  version: 1,
  characters,
  root: { frames: [{ place }] },
});

describe("fills", () => {
  test("alpha and colour transforms multiply down the clips", async () => {
    const page = await open();
    await page.evaluate(() => {
      const parent = box(0, 0, 20, 20, 0);
      parent._alpha = 50;
      box(30, 0, 20, 20, 0, parent)._alpha = 50;
      new flash.Color(box(60, 0, 20, 20, 0, parent)).setRGB(0x0000ff);
    });
    await expectColors(page, { "10,10": "808080", "40,10": "bfbfbf", "70,10": "8080ff", "10,30": WHITE });
  });

  test("gradients are stretched, spread and tinted", async () => {
    const page = await open();
    await page.evaluate(() => {
      const gradient = (type, width, spread?) => (clip) => {
        const matrix = new flash.Matrix();
        matrix.createGradientBox(width, 20);
        clip.beginGradientFill(type, [0xff0000, 0x0000ff], [100, 100], [0, 255], matrix, spread);
      };
      box(0, 0, 100, 20, gradient("linear", 50));
      box(0, 20, 100, 20, gradient("linear", 50, "reflect"));
      box(0, 40, 100, 20, gradient("linear", 50, "repeat"));
      box(0, 60, 100, 20, gradient("radial", 100));
      new flash.Color(box(0, 80, 100, 20, gradient("linear", 100))).setTransform({ gb: 255 });
    });
    const middle = "800080";
    await expectColors(
      page,
      { "0,10": RED, "25,10": middle, "99,10": BLUE, "50,30": BLUE, "99,30": RED, "50,50": RED, "99,50": BLUE },
      6,
    );
    await expectColors(page, { "50,70": RED, "75,70": middle, "50,75": middle, "0,90": "ffff00" }, 16);
  });

  test("a bitmap fill tiles, or goes on with its edge", async () => {
    const page = await open();
    await page.evaluate(() => {
      const tile = new flash.BitmapData(2, 1, false, 0xff0000);
      tile.setPixel(1, 0, 0x0000ff);
      box(0, 0, 100, 50, (clip) => clip.beginBitmapFill(tile, new flash.Matrix(10, 0, 0, 10, 0, 0)));
      box(0, 50, 90, 50, (clip) => clip.beginBitmapFill(tile, new flash.Matrix(10, 0, 0, 10, 20, 20), false, true));
    });
    await expectColors(page, {
      "9,5": RED,
      "10,5": BLUE,
      "45,45": RED,
      "5,55": RED,
      "45,95": BLUE,
      "85,95": BLUE,
      "95,75": WHITE,
    });
  });
});

describe("strokes", () => {
  test("a hairline is one crisp pixel at any scale", async () => {
    const page = await open();
    await page.evaluate(() => {
      root.lineStyle(0, 0);
      root.moveTo(0, 2);
      root.lineTo(10, 2);
      root._xscale = root._yscale = 1000;
    });
    await expectColors(page, { "50,19": WHITE, "50,20": BLACK, "50,21": WHITE });
  });

  test("caps and joints", async () => {
    const page = await open();
    await page.evaluate(() => {
      for (const [y, caps, joints] of [
        [20, "none", "miter"],
        [60, "square", "bevel"],
      ]) {
        root.lineStyle(20, 0, 100, false, "normal", caps, joints);
        root.moveTo(20, y);
        root.lineTo(80, y);
        root.lineTo(80, y + 15);
      }
    });
    await expectColors(page, { "18,20": WHITE, "88,11": BLACK, "11,51": BLACK, "88,51": WHITE });
  });

  test("the pen stays round in a stretched clip", async () => {
    const page = await open();
    await page.evaluate(() => {
      const frame = box(20, 20, 6, 60, (clip) => clip.lineStyle(6, 0, 100, false, "none"));
      frame._xscale = 1000;
    });
    await expectColors(page, { "16,50": WHITE, "17,50": BLACK, "50,16": WHITE, "50,17": BLACK, "50,50": WHITE });
  });

  test("a gradient runs along a line", async () => {
    const page = await open();
    await page.evaluate(() => {
      root.lineStyle(10);
      root.lineGradientStyle("linear", [0xff0000, 0x0000ff], [100, 100], [0, 255], {
        matrixType: "box",
        x: 0,
        y: 0,
        w: 100,
        h: 100,
        r: 0,
      });
      root.moveTo(0, 50);
      root.lineTo(100, 50);
    });
    await expectColors(page, { "0,50": RED, "99,50": BLUE });
  });
});

describe("library", () => {
  test("a shape with a hole, a morph and static text", async () => {
    const characters = {
      1: { type: "shape", paths: [{ path: square(0, 0, 30) + square(10, 10, 10), fill: "#ff0000" }] },
      2: {
        type: "morph",
        start: [{ path: square(0, 40, 10), fill: "#000000" }],
        end: [{ path: square(80, 40, 10), fill: "#00ff00" }],
      },
      3: {
        type: "font",
        name: "Blocks",
        unitsPerEm: 10,
        ascent: 10,
        descent: 0,
        glyphs: [{ path: square(0, -10, 10), advance: 20 }],
      },
      4: {
        type: "staticText",
        bounds: [0, 70, 60, 90],
        runs: [{ font: 3, size: 20, color: "#0000ff", x: 0, y: 90, glyphs: [0, 0], advances: [40, 40] }],
      },
    };
    const library = libraryOf(
      characters,
      { depth: 1, character: 1 },
      { depth: 2, character: 2, ratio: 32768 },
      { depth: 3, character: 4 },
    );
    const expected = { "5,5": RED, "15,15": WHITE, "45,45": "008000", "10,80": BLUE, "30,80": WHITE, "50,80": BLUE };
    await expectColors(await open({ library }), expected);
  });

  test("an SVG image is there in the first frame, and can be tinted and copied", async () => {
    const files = {
      "flag.svg": '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><path d="M0 0h1v2H0z" fill="red"/></svg>',
    };
    const characters = { flag: { type: "image", url: "flag.svg", width: 40, height: 40 } };
    const tinted = { depth: 2, character: "flag", x: 50, color: { multiply: [0, 1, 1, 1], add: [0, 255, 0, 0] } };
    const page = await open({ files, library: libraryOf(characters, { depth: 1, character: "flag" }, tinted) });
    await page.evaluate(() => {
      const holder = root.createEmptyMovieClip("holder", 1);
      holder._y = 50;
      holder.attachBitmap(flash.BitmapData.loadBitmap("flag"), 1);
    });
    await expectColors(page, {
      "19,20": RED,
      "20,20": WHITE,
      "60,20": GREEN,
      "80,20": WHITE,
      "19,70": RED,
      "20,70": WHITE,
    });
  });

  test("the background does not shine through where two fills meet", async () => {
    const paths = [
      { path: "M0 0L90 0L0 90L0 0", fill: "#000000" },
      { path: "M90 0L90 90L0 90L90 0", fill: "#0000ff" },
    ];
    const page = await open({ library: libraryOf({ 1: { type: "shape", paths } }, { depth: 1, character: 1 }) });
    await expectColors(page, { "44,45": "000080", "90,45": WHITE }, 16);
  });

  test("a mask layer clips the depths that it names", async () => {
    const shape = (path: string, fill: string) => ({ type: "shape", paths: [{ path, fill }] });
    const characters = {
      1: shape(square(0, 0, 50), "#000000"),
      2: shape(square(0, 0, 100), "#ff0000"),
      3: shape(square(80, 80, 20), "#0000ff"),
    };
    const library = libraryOf(
      characters,
      { depth: 1, character: 1, clipDepth: 2 },
      { depth: 2, character: 2 },
      { depth: 3, character: 3 },
    );
    await expectColors(await open({ library }), { "25,25": RED, "60,60": WHITE, "90,90": BLUE });
  });

  test("a button shows its states", async () => {
    const shape = (fill: string) => ({ type: "shape", paths: [{ path: square(20, 20, 40), fill }] });
    const parts = [["up", "hit"], ["over"], ["down"]].map((states, index) => ({
      depth: index + 1,
      character: index + 1,
      states,
    }));
    const characters = { 1: shape("#ff0000"), 2: shape("#00ff00"), 3: shape("#0000ff"), 4: { type: "button", parts } };
    const page = await open({ library: libraryOf(characters, { depth: 1, character: 4 }) });
    await expectColors(page, { "30,30": RED });
    await page.mouse.move(30, 30);
    await expectColors(page, { "30,30": GREEN });
    await page.mouse.down();
    await expectColors(page, { "30,30": BLUE });
  });
});

describe("BitmapData", () => {
  test("an attached bitmap shows its changes, and nothing once disposed", async () => {
    const page = await open();
    await page.evaluate(() => root.attachBitmap((root.bitmap = new flash.BitmapData(50, 50, false, 0xff0000)), 1));
    await expectColors(page, { "5,5": RED });
    await page.evaluate(() => root.bitmap.setPixel(5, 5, 0x0000ff));
    await expectColors(page, { "5,5": BLUE, "6,5": RED });
    await page.evaluate(() => root.bitmap.dispose());
    await expectColors(page, { "5,5": WHITE });
  });

  test("draw takes a clip's content, without its place or visibility", async () => {
    const page = await open();
    await page.evaluate(() => {
      const source = box(70, 70, 10, 10);
      box(10, 0, 10, 10, 0x0000ff, source);
      source._visible = false;
      const bitmap = new flash.BitmapData(60, 60, false, 0);
      bitmap.draw(source, new flash.Matrix(2, 0, 0, 2, 10, 10));
      root.attachBitmap(bitmap, 5);
    });
    await expectColors(page, { "5,5": BLACK, "29,29": RED, "30,29": BLUE, "75,75": WHITE });
  });
});

test("an outlined fill is closed by a move, and shows closed before it ends", async () => {
  const page = await open();
  await page.evaluate(() => {
    root.lineStyle(4, 0);
    root.beginFill(0xff0000);
    for (const x of [10, 60]) {
      root.moveTo(x, 10);
      root.lineTo(x + 30, 10);
      root.lineTo(x + 30, 40);
      root.lineTo(x, 40);
    }
  });
  await expectColors(page, { "10,25": BLACK, "60,25": BLACK, "75,25": RED });
});

test("a mask layer hides nothing while its clip is empty", async () => {
  const characters = {
    1: { type: "clip", frames: [{}] },
    2: { type: "shape", paths: [{ path: square(0, 0, 100), fill: "#ff0000" }] },
  };
  const layers = [
    { depth: 1, character: 1, name: "hole", clipDepth: 2 },
    { depth: 2, character: 2 },
  ];
  const page = await open({ library: libraryOf(characters, ...layers) });
  await expectColors(page, { "5,5": RED, "50,50": RED });
  await page.evaluate(() => void box(0, 0, 10, 10, 0, root.hole));
  await expectColors(page, { "5,5": RED, "50,50": WHITE });
});
