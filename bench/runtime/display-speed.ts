import { fileURLToPath } from "node:url";
import type { Browser, CDPSession, Page } from "playwright-core";
import { DevServer } from "../../src/watch/dev-server.js";
import { compare, withConverted, type Comparison } from "./project.js";

const ROUNDS = 12;
const FRAMES_A_ROUND = 30;
const CLIPS_A_FRAME = 1000;

/** The same picture and motion as clips.as. */
const handWrittenLoop = `{
  const context = Object.assign(document.createElement("canvas"), { width: 550, height: 400 }).getContext("2d");
  document.body.append(context.canvas);
  const kites = Array.from({ length: 2000 }, (_, index) => ({
    color: "#" + ((index * 8191) % 0x1000000).toString(16).padStart(6, "0"),
    x: (index * 37) % 550,
    y: (index * 91) % 400,
    speedX: 0.5 + (index % 7) / 4,
    speedY: 0.5 + (index % 5) / 4,
  }));
  const step = () => {
    context.fillStyle = "#fff";
    context.fillRect(0, 0, 550, 400);
    for (const kite of kites) {
      const x = (kite.x = (kite.x + kite.speedX) % 550);
      const y = (kite.y = (kite.y + kite.speedY) % 400);
      context.fillStyle = kite.color;
      context.beginPath();
      context.moveTo(x, y - 6);
      context.lineTo(x + 5, y);
      context.quadraticCurveTo(x, y + 12, x - 5, y);
      context.fill();
    }
  };
  window.handWritten = { canvas: context.canvas, step };
}`;

/**
 * The processor time of the page's thread for one frame. By the wall clock, a busy machine favours the shorter task.
 * Reading a pixel makes the browser finish the drawing, which it would otherwise put off.
 */
async function frameTime(page: Page, devTools: CDPSession, subject: string): Promise<number> {
  const threadTime = async (): Promise<number> =>
    (await devTools.send("Performance.getMetrics")).metrics.find(({ name }) => name === "ThreadTime")!.value * 1000;
  const before = await threadTime();
  await page.evaluate(`for (let frame = 0, subject = ${subject}; frame < ${FRAMES_A_ROUND}; frame++) {
    subject.step();
    void subject.canvas.getContext("2d").getImageData(0, 0, 1, 1);
  }`);
  return ((await threadTime()) - before) / FRAMES_A_ROUND;
}

const player = `document.querySelector("#movie").player`;

function withMovie<Result>(browser: Browser, name: string, use: (page: Page) => Promise<Result>): Promise<Result> {
  return withConverted(fileURLToPath(new URL(name, import.meta.url)), async (out) => {
    const server = new DevServer(out);
    const page = await browser.newPage();
    try {
      await page.goto(await server.listen(0));
      await page.waitForFunction(`document.querySelector("#movie")?.player.frameCount > 1`);
      await page.evaluate(`${player}.pause()`);
      return await use(page);
    } finally {
      await page.close();
      await server.close();
    }
  });
}

export function measureClips(browser: Browser): Promise<Comparison> {
  return withMovie(browser, "clips.as", async (page) => {
    await page.evaluate(handWrittenLoop);
    const devTools = await page.context().newCDPSession(page);
    await devTools.send("Performance.enable", { timeDomain: "threadTicks" });
    return compare(ROUNDS, {
      converted: () => frameTime(page, devTools, player),
      yardstick: () => frameTime(page, devTools, "handWritten"),
    });
  });
}

/** The bytes of heap in use before and after a number of clips have come and gone. */
export function measureHeap(browser: Browser, clips: number): Promise<{ before: number; after: number }> {
  return withMovie(browser, "churn.as", async (page) => {
    const devTools = await page.context().newCDPSession(page);
    async function heapAfter(frames: number): Promise<number> {
      for (let frame = 0; frame < frames; frame++) await page.evaluate(`${player}.step()`);
      // What a weak map held goes only in the second collection.
      for (let round = 0; round < 2; round++) await devTools.send("HeapProfiler.collectGarbage");
      return (await devTools.send("Runtime.getHeapUsage")).usedSize;
    }
    return { before: await heapAfter(20), after: await heapAfter(clips / CLIPS_A_FRAME) };
  });
}
