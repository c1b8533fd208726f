import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import { useChromium } from "../support/browser.js";
import { clickAt, colorAt, patiently, pointAt, read, waitFor } from "./stage.js";

const chromium = useChromium();

const barY = 466;
const film = [60, 96] as const;
const picture = [920, 96] as const;

async function open() {
  const tab = await chromium.open({ folder: "samples/video-cues" });
  await waitFor(tab.page, "player?.playheadTime > 0");
  return tab;
}

/** Tells the skies of the film and of the pictures apart. */
async function skyAt(page: Page, [x, y]: readonly [number, number]) {
  const [red, green, blue] = await colorAt(page, x, y);
  if (blue > 200 && red < 120) return "blue";
  return red + green + blue < 160 && blue > red + 20 ? "night" : "other";
}

const heading = (page: Page) => read<string>(page, "heading_txt.text");

it("swaps the picture and the caption as the film passes a cue point", async () => {
  const { page, errors } = await open();
  expect(await heading(page)).toBe("First light");
  expect(await read(page, "caption_txt.text")).toContain("The lamp goes out");

  await waitFor(page, `heading_txt.text === "The gannets"`);
  expect(await read(page, "player.playheadTime")).toBeGreaterThanOrEqual(5);
  await clickAt(page, 73, barY);
  expect(await read(page, "player.playing")).toBe(false);
  expect(await read(page, "caption_txt.text")).toContain("At midday");
  await expect.poll(() => skyAt(page, picture), patiently).toBe("blue");
  expect(errors).toEqual([]);
});

it("jumps to a chapter from its button, and follows the playhead when it is dragged", async () => {
  const { page, errors } = await open();
  await clickAt(page, 820, 534);
  await expect.poll(() => heading(page), patiently).toBe("The night watch");
  expect(await read(page, "night_mc.highlight_mc._alpha")).toBe(100);
  expect(await read(page, "dawn_mc.highlight_mc._alpha")).toBe(0);
  await expect.poll(() => skyAt(page, film), patiently).toBe("night");
  await expect.poll(() => skyAt(page, picture), patiently).toBe("night");

  await pointAt(page, 440, barY);
  await page.mouse.down();
  await pointAt(page, 250, barY);
  await expect.poll(() => heading(page), patiently).toBe("The gannets");
  await expect.poll(() => skyAt(page, film), patiently).toBe("blue");
  await page.mouse.up();
  expect(errors).toEqual([]);
});
