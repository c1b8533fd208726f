import { expect, test } from "vitest";
import { useChromium } from "../support/browser.js";
import { BLUE, colorsAt, expectColors, GREEN, RED, WHITE } from "./stage.js";

const chromium = useChromium();

const drawing = `
  function square(name, x, y, color) {
    var clip = _root.createEmptyMovieClip(name, _root.getNextHighestDepth());
    clip._x = x;
    clip._y = y;
    if (typeof color == "number") clip.beginFill(color);
    else clip.beginGradientFill("linear", color, [100, 100], [0, 255], {matrixType: "box", x: 0, y: 0, w: 50, h: 50, r: 0});
    clip.lineTo(50, 0);
    clip.lineTo(50, 50);
    clip.lineTo(0, 50);
    clip.endFill();
    return clip;
  }
`;

async function open(script: string, context = {}) {
  const tab = await chromium.open(`${drawing}\n${script}\ntrace("ready");`, {}, { context });
  await expect.poll(() => tab.trace, { timeout: 30_000 }).toContain("ready");
  const { x, y } = await tab.page.locator("canvas").boundingBox();
  return { ...tab, moveTo: (stageX: number, stageY: number) => tab.page.mouse.move(x + stageX, y + stageY) };
}

test("shapes, gradients, masks, filters and text are drawn at the display's density", async () => {
  const { page, errors } = await open(
    `square("plain", 10.5, 10, 0xFF0000);
    square("shaded", 100, 10, [0xFF0000, 0x0000FF]);
    square("masked", 200, 10, 0x0000FF).setMask(square("mask", 225, 10, 0));
    square("glowing", 300, 10, 0xFF0000).filters = [new flash.filters.GlowFilter(0x00FF00, 1, 10, 10, 255)];
    createTextField("label", 100, 400, 10, 100, 50);
    label.background = true;
    label.backgroundColor = 0x0000FF;`,
    { deviceScaleFactor: 2 },
  );
  await expectColors(page, { "20,50": WHITE, "21,50": RED, "200,50": RED, "299,50": BLUE });
  await expectColors(page, { "449,50": WHITE, "450,50": BLUE, "595,50": GREEN, "650,50": RED, "900,50": BLUE });
  expect(errors).toEqual([]);
});

test("a click reaches a button, and its effect shows without help", async () => {
  const { page, trace, moveTo } = await open(`
    square("lamp", 100, 100, 0xFF0000).onRelease = function () {
      new Color(this).setRGB(0x00FF00);
      trace(this._xmouse + "," + this._ymouse);
    };`);
  await moveTo(110, 120);
  await page.mouse.down();
  await page.mouse.up();
  const shown = () =>
    page.evaluate(() => [...document.querySelector("canvas").getContext("2d").getImageData(125, 125, 1, 1).data]);
  await expect.poll(shown, { timeout: 30_000 }).toEqual([0, 255, 0, 255]);
  expect(trace).toEqual(["ready", "10,20"]);
});

test("a clip is dragged and dropped", async () => {
  const { page, trace, moveTo } = await open(`
    square("bin", 300, 200, 0x0000FF);
    square("card", 0, 0, 0xFF0000);
    card.onPress = function () { this.startDrag(); };
    card.onRelease = function () { this.stopDrag(); trace(this._x + "," + this._y + " " + this._droptarget); };`);
  await moveTo(40, 40);
  await page.mouse.down();
  await moveTo(310, 210);
  await page.mouse.up();
  await expect.poll(() => trace).toEqual(["ready", "270,170 /bin"]);
  expect(await colorsAt(page, [25, 25], [310, 210], [340, 240])).toEqual([WHITE, RED, BLUE]);
});

test("keys work before any click", async () => {
  const { page, trace } = await open(`
    Key.addListener({onKeyDown: function () { trace(Key.getCode() + " " + Key.getAscii()); }});
    square("ship", 0, 0, 0xFF0000).onEnterFrame = function () {
      if (Key.isDown(Key.RIGHT) && this._x < 30 && (this._x += 10) == 30) trace("arrived");
    };`);
  await page.keyboard.press("a");
  await page.keyboard.down("ArrowRight");
  await expect.poll(() => trace, { timeout: 30_000 }).toEqual(["ready", "65 97", "39 0", "arrived"]);
});

test("an idle movie runs frames but is not drawn again", async () => {
  const { page } = await open(`square("still", 0, 0, 0xFF0000).onEnterFrame = function () { this.age++; };`);
  const drawsAfterFrames = () =>
    page.evaluate(async () => {
      const { player } = document.querySelector("canvas");
      for (const last = player.frameCount + 5; player.frameCount < last;) await new Promise(requestAnimationFrame);
      return player.drawCount;
    });
  expect(await drawsAfterFrames()).toBe(await drawsAfterFrames());
});
