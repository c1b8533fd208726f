import { describe, expect, test } from "vitest";
import { expectColors, RED, useStage, WHITE } from "./stage.js";

const { open, errors } = useStage();

describe("canvas", () => {
  test("has a pixel for each of the display's", async () => {
    const page = await open({ deviceScaleFactor: 2 });
    await page.evaluate(() => void box(10.5, 10, 20, 20));
    await expectColors(page, { "20,30": WHITE, "21,30": RED }, 0);
  });

  test("scales the stage to the window, until the movie asks for its size", async () => {
    const page = await open({ viewport: { width: 400, height: 200 } });
    await page.evaluate(() => void box(-10, 0, 20, 10));
    await expectColors(page, { "99,5": WHITE, "100,5": RED, "119,19": RED });
    await page.evaluate(() => {
      Object.assign(flash.Stage, { scaleMode: "noScale", align: "TL" });
      flash.Stage.addListener({ onResize: () => log.push(`${flash.Stage.width}x${flash.Stage.height}`) });
    });
    await page.setViewportSize({ width: 300, height: 150 });
    await expect.poll(() => page.evaluate(() => log.at(-1))).toBe("300x150");
    await expectColors(page, { "9,9": RED, "10,10": WHITE });
  });

  test("takes the movie's shape in a container with no height, and maps the pointer from there", async () => {
    const page = await open({
      viewport: { width: 400, height: 400 },
      body: '<div id="stage" style="margin:50px;width:200px"></div>',
    });
    await page.mouse.move(100, 200);
    expect(await page.evaluate(() => [root._xmouse, root._ymouse, player.toClient(25, 75)])).toEqual([
      25,
      75,
      { x: 100, y: 200 },
    ]);
  });

  test("is not drawn while nothing changes", async () => {
    const page = await open();
    const draws = await page.evaluate(() =>
      [() => box(0, 0, 10, 10), () => (root.onEnterFrame = () => {}), () => (root.onEnterFrame = () => root._x++)].map(
        (change) => {
          const before = player.drawCount;
          change();
          for (let frame = 0; frame < 3; frame++) player.step();
          return player.drawCount - before;
        },
      ),
    );
    expect(draws).toEqual([1, 0, 3]);
  });
});

test("the query string gives FlashVars", async () => {
  const page = await open({ query: "?song=Caf%C3%A9+noir&level=2" });
  expect(await page.evaluate(() => [root.song, root.level])).toEqual(["Café noir", "2"]);
});

test("a missing image is reported, and the movie starts", async () => {
  const page = await open({
    library: { version: 1, characters: { logo: { type: "image", url: "logo.png", width: 9, height: 9 } } },
  });
  await page.evaluate(() => void box(0, 0, 10, 10));
  await expectColors(page, { "5,5": RED });
  expect(errors.splice(0).join()).toContain("The image logo.png is missing");
});

describe("clock", () => {
  /** The page's time then passes only as the test says. */
  async function openWithFakeTime() {
    const page = await open();
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 60_000);
    await page.evaluate(() => {
      root.onEnterFrame = () => log.push("frame");
      player.resume();
    });
    const count = (name: string) => page.evaluate((name) => log.filter((entry) => entry === name).length, name);
    return { page, count };
  }

  test("runs frames at the movie's rate, and timers between them", async () => {
    const { page, count } = await openWithFakeTime();
    await page.evaluate(() => flash.setInterval(() => log.push("timer"), 20));
    await page.clock.runFor(1015);
    expect([await count("frame"), await count("timer")]).toEqual([20, 50]);
  });

  test("does not race after the page was asleep", async () => {
    const { page, count } = await openWithFakeTime();
    await page.evaluate(() => flash.setInterval(() => log.push("timer"), 20));
    await page.clock.fastForward(60_000);
    expect([await count("frame"), await count("timer")]).toEqual([1, 1]);
  });

  test("draws between frames only for updateAfterEvent", async () => {
    const page = await open();
    const draws = await page.evaluate(async () => {
      const refreshes = async () => {
        const before = player.drawCount;
        for (let count = 0; count < 5; count++) await new Promise(requestAnimationFrame);
        return player.drawCount - before;
      };
      flash.configure({ fps: 0.001 });
      player.step();
      player.resume();
      await refreshes();
      box(0, 0, 10, 10);
      const unasked = await refreshes();
      flash.setTimeout(() => flash.updateAfterEvent(), 10);
      return [unasked, await refreshes()];
    });
    expect(draws).toEqual([0, 1]);
  });
});

describe("input", () => {
  test("a tap presses and releases a button", async () => {
    const page = await open({ hasTouch: true });
    await page.evaluate(
      () =>
        void Object.assign(box(20, 20, 40, 40), {
          onPress: () => log.push("press"),
          onRelease: () => log.push("release"),
        }),
    );
    await page.touchscreen.tap(30, 30);
    expect(await page.evaluate(() => log)).toEqual(["press", "release"]);
  });

  test("a release beyond the canvas still arrives", async () => {
    const page = await open({
      viewport: { width: 300, height: 300 },
      body: '<div id="stage" style="width:100px"></div>',
    });
    await page.evaluate(() => void (box(20, 20, 40, 40).onReleaseOutside = () => log.push("outside")));
    await page.mouse.move(30, 30);
    await page.mouse.down();
    await page.mouse.move(250, 250);
    await page.mouse.up();
    expect(await page.evaluate(() => log)).toEqual(["outside"]);
  });

  test("the cursor is a hand over a button, and can be hidden", async () => {
    const page = await open();
    const cursor = () => page.evaluate(() => player.canvas.style.cursor);
    await page.evaluate(() => void (box(20, 20, 40, 40).onPress = () => flash.Mouse.hide()));
    await page.mouse.move(30, 30);
    expect(await cursor()).toBe("pointer");
    await page.mouse.down();
    expect(await cursor()).toBe("none");
  });

  test("a notch of the wheel is three lines", async () => {
    const page = await open();
    await page.evaluate(() => flash.Mouse.addListener({ onMouseWheel: (delta) => log.push(delta) }));
    await page.mouse.move(30, 30);
    await page.mouse.wheel(0, 100);
    await expect.poll(() => page.evaluate(() => log)).toEqual([-3]);
  });

  test("keys for another part of the page stay there", async () => {
    const page = await open({
      viewport: { width: 300, height: 300 },
      body: '<div id="stage" style="width:100px"></div><input>',
    });
    await page.evaluate(() => flash.Key.addListener({ onKeyDown: () => log.push(flash.Key.getCode()) }));
    await page.keyboard.down("ArrowLeft");
    await page.click("input");
    await page.keyboard.up("ArrowLeft");
    await page.keyboard.type("a b");
    expect(await page.inputValue("input")).toBe("a b");
    expect(await page.evaluate(() => [log, flash.Key.isDown(37)])).toEqual([[37], false]);
  });

  test("the context menu shows captions as text, and calls back", async () => {
    const page = await open({ viewport: { width: 300, height: 300 } });
    await page.evaluate(() => {
      root.menu = new flash.ContextMenu();
      root.menu.customItems.push(new flash.ContextMenuItem("<b>Restart</b>", () => log.push("restart")));
    });
    await page.mouse.click(290, 290, { button: "right" });
    await page.getByRole("menuitem", { name: "<b>Restart</b>" }).click();
    expect([await page.evaluate(() => log), await page.getByRole("menu").count()]).toEqual([["restart"], 0]);
  });
});
