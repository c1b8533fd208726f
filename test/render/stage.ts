import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { build } from "esbuild";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { launchChromium } from "../support/chromium.js";

export interface StageOptions extends BrowserContextOptions {
  library?: object;
  query?: string;
  body?: string;
  /** By path. */
  files?: Record<string, string>;
}

const entry = `
  import * as flash from "./runtime/index.ts";
  import { installBrowserHost } from "./runtime/browser.ts";
  Object.assign(window, { flash, installBrowserHost });
`;

/** Runs in the page. */
async function begin(library) {
  flash.configure({ width: 100, height: 100, fps: 20 });
  const player = installBrowserHost();
  await player.preload(library);
  flash.start({ library });
  player.pause();
  const box = (x, y, width, height, fill = 0xff0000, parent = flash._root) => {
    const depth = parent.getNextHighestDepth();
    const clip = parent.createEmptyMovieClip(`box${depth}`, depth);
    Object.assign(clip, { _x: x, _y: y });
    if (typeof fill === "number") clip.beginFill(fill);
    else fill(clip);
    for (const [cornerX, cornerY] of [
      [width, 0],
      [width, height],
      [0, height],
      [0, 0],
    ])
      clip.lineTo(cornerX, cornerY);
    clip.endFill();
    return clip;
  };
  Object.assign(window, { player, box, root: flash._root, log: [] });
}

/**
 * Opens pages with a paused white stage of 100 by 100 pixels. Code that is evaluated there has the globals `flash`,
 * `player`, `root`, an empty `log`, and `box(x, y, width, height, colorOrBeginFill?, parent?)`, which draws a clip.
 */
export function useStage() {
  let browser: Browser;
  let files: Record<string, string> = {};
  let runtime: string;
  const errors: string[] = [];
  const server = createServer(({ url }, response) => {
    const path = url.replace(/\?.*/, "").slice(1);
    const type = path.endsWith(".svg") ? "image/svg+xml" : path ? "text/javascript" : "text/html";
    response.writeHead(path in files ? 200 : 404, { "content-type": type }).end(files[path]);
  });

  beforeAll(async () => {
    const bundle = await build({ stdin: { contents: entry, resolveDir: "." }, bundle: true, write: false });
    runtime = bundle.outputFiles[0].text;
    await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
    browser = await launchChromium();
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(errors.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser.close();
    server.close();
  });

  async function open({ library, query = "", body = "", files: served, ...options }: StageOptions = {}) {
    const html = `<!doctype html><link rel="icon" href="data:,"><body style="margin:0">${body}<script src="runtime.js"></script>`;
    files = { "": html, "runtime.js": runtime, ...served };
    const page = await browser.newPage({ viewport: { width: 100, height: 100 }, ...options });
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/${query}`);
    await page.evaluate(begin, library);
    return page;
  }

  return { open, errors };
}

/** Draws what has changed, and reads pixels of the canvas as `rrggbb`. */
export function colorsAt(page: Page, ...points: [x: number, y: number][]): Promise<string[]> {
  return page.evaluate((points) => {
    const { player } = document.querySelector("canvas");
    player.step(0);
    const context = player.canvas.getContext("2d");
    const hex = (byte) => byte.toString(16).padStart(2, "0");
    return points.map(([x, y]) => Array.from(context.getImageData(x, y, 1, 1).data.subarray(0, 3), hex).join(""));
  }, points);
}

/** Expects each `"x,y"` to have about its colour. */
export async function expectColors(page: Page, expected: Record<string, string>, tolerance = 4) {
  const places = Object.keys(expected);
  const found = await colorsAt(page, ...places.map((place) => place.split(",").map(Number) as [number, number]));
  const isNear = (one: string, other: string) =>
    Buffer.from(one, "hex").every((byte, index) => Math.abs(byte - Buffer.from(other, "hex")[index]) <= tolerance);
  const seen = places.map((place, index) => [
    place,
    isNear(found[index], expected[place]) ? expected[place] : found[index],
  ]);
  expect(Object.fromEntries(seen)).toEqual(expected);
}

export const [RED, GREEN, BLUE, WHITE, BLACK] = ["ff0000", "00ff00", "0000ff", "ffffff", "000000"];
