import type { Page } from "playwright-core";

export const patiently = { timeout: 60_000 };

const player = `document.querySelector("#movie").player`;

/** Waits for the movie to start, and for a condition that begins with a path below `_root`. */
export async function waitFor(page: Page, condition: string): Promise<void> {
  await page.waitForFunction(`document.querySelector("#movie")?.player?.root?.${condition}`, undefined, patiently);
}

/** The value at a path below `_root`. */
export function read<Value = number>(page: Page, path: string): Promise<Value> {
  return page.evaluate(`${player}.root.${path}`);
}

/** Stops the real clock, and plays exactly this many frames. */
export async function step(page: Page, frames: number): Promise<void> {
  await page.evaluate(`${player}.step(${frames})`);
}

function toClient(page: Page, x: number, y: number): Promise<{ x: number; y: number }> {
  return page.evaluate(`${player}.toClient(${x}, ${y})`);
}

/** Moves the mouse to a point of the stage. */
export async function pointAt(page: Page, x: number, y: number): Promise<void> {
  const point = await toClient(page, x, y);
  await page.mouse.move(point.x, point.y);
}

export async function clickAt(page: Page, x: number, y: number): Promise<void> {
  await pointAt(page, x, y);
  await page.mouse.down();
  await page.mouse.up();
}

/** The red, green and blue that the canvas shows at a point of the stage. */
export async function colorAt(page: Page, x: number, y: number): Promise<number[]> {
  return page.evaluate(
    ({ x, y }) => {
      const canvas = document.querySelector("canvas")!;
      const { left, top } = canvas.getBoundingClientRect();
      const pixel = new OffscreenCanvas(1, 1).getContext("2d")!;
      pixel.drawImage(canvas, Math.round(left - x), Math.round(top - y));
      return Array.from(pixel.getImageData(0, 0, 1, 1).data.slice(0, 3));
    },
    await toClient(page, x, y),
  );
}
