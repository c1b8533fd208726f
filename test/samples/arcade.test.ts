import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import { useChromium } from "../support/browser.js";
import { colorAt, read, step, waitFor } from "./stage.js";

const chromium = useChromium();

/** Opens the game and stops its clock. `levels` is served in place of levels.xml. */
async function open(levels?: string) {
  const prepare = (page: Page) => levels && page.route("**/levels.xml", (route) => route.fulfill({ body: levels }));
  const tab = await chromium.open({ folder: "samples/arcade" }, {}, { prepare });
  await waitFor(tab.page, `banner_mc?.hint_txt.text.endsWith("...") === false`);
  await step(tab.page, 1);
  return tab;
}

/** A level for each row. A serve from the middle strikes the tenth brick of a row. */
function levelFile(speed: number, ...rows: string[]) {
  return `<prism>
    <bricks>
      <brick key="x" color="FF0000" points="10"/>
      <brick key="W" color="00FF00" points="50" capsule="yes"/>
    </bricks>
    <levels>${rows.map((row) => `<level name="Test" speed="${speed}"><row>${row}</row></level>`).join("")}</levels>
  </prism>`;
}

const banner = async (page: Page) =>
  (await read<boolean>(page, "banner_mc._visible")) && read<string>(page, "banner_mc.title_txt.text");
const score = (page: Page) => read<string>(page, "hud_mc.score_txt.text");
const lives = (page: Page) => read(page, "hud_mc.lives_mc.getNextHighestDepth()");

async function hold(page: Page, key: string, frames: number) {
  await page.keyboard.down(key);
  await step(page, frames);
  await page.keyboard.up(key);
}

it("shows the first level of levels.xml, and serves, scores and pauses", async () => {
  const { page, errors } = await open();
  expect(await banner(page)).toBe("PRISM");
  expect(await read(page, "hud_mc.level_txt.text")).toBe("LEVEL 1 · SPECTRUM");
  const brickInThePath = [412, 168] as const;
  expect(await colorAt(page, ...brickInThePath)).toEqual([0x38, 0xb8, 0xff]);

  // The second press is the repeat of a held key, and must not pause.
  await page.keyboard.down("Space");
  await hold(page, "Space", 130);
  expect(await banner(page)).toBe(false);
  expect(Number(await score(page))).toBeGreaterThan(0);
  expect(await colorAt(page, ...brickInThePath)).not.toEqual([0x38, 0xb8, 0xff]);

  const height = await read(page, "court_mc.ball_mc._y");
  await hold(page, "Space", 10);
  expect(await banner(page)).toBe("PAUSED");
  expect(await read(page, "court_mc.ball_mc._y")).toBe(height);
  await hold(page, "Space", 1);
  expect(await read(page, "court_mc.ball_mc._y")).toBeGreaterThan(height);
  expect(errors).toEqual([]);
});

it("returns the ball from the paddle, and ends the game after three misses", async () => {
  const { page, errors } = await open(levelFile(4, "x"));
  await page.keyboard.press("Space");
  await hold(page, "ArrowRight", 240);
  expect(await read(page, "court_mc.paddle_mc._x")).toBe(596);
  expect(await read(page, "court_mc.ball_mc.dy")).toBeLessThan(0);
  expect(await lives(page)).toBe(3);

  await hold(page, "ArrowLeft", 300);
  expect(await lives(page)).toBe(2);
  await hold(page, "Space", 300);
  await hold(page, "Space", 300);
  expect([await banner(page), await lives(page)]).toEqual(["GAME OVER", 0]);
  await hold(page, "Space", 1);
  expect([await banner(page), await lives(page)]).toEqual([false, 3]);
  expect(errors).toEqual([]);
});

it("widens the paddle that catches a capsule", async () => {
  const { page, errors } = await open(levelFile(2, "x........W"));
  await hold(page, "Space", 200);
  expect(await read(page, "court_mc.paddle_mc._width")).toBe(88);
  await hold(page, "ArrowRight", 15);
  await step(page, 145);
  expect(await read(page, "court_mc.paddle_mc._width")).toBe(136);
  expect(errors).toEqual([]);
});

it("goes on to the next level, and is won after the last", async () => {
  const { page, errors } = await open(levelFile(4, ".........x", ".........x"));
  await hold(page, "Space", 120);
  expect([await banner(page), await score(page)]).toEqual(["LEVEL 2", "000010"]);
  await hold(page, "Space", 120);
  expect([await banner(page), await score(page)]).toEqual(["YOU WIN", "000020"]);
  expect(errors).toEqual([]);
});

it("says so when the level file is damaged", async () => {
  const { page, errors } = await open("<prism><bricks");
  await hold(page, "Space", 5);
  expect(await banner(page)).toBe("NO LEVELS");
  expect(errors).toEqual([]);
});
