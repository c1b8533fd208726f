import type { Page } from "playwright-core";

/** A run of text on the canvas, and the left end of its baseline. */
interface PaintedText {
  text: string;
  x: number;
  y: number;
}

/**
 * Runs in the page. It notes the text of the latest picture, and every 20 ms the gain from each playing sound to the
 * speakers. A mono sound at full volume reaches two speakers, so its level is the mean of the two.
 */
const senses = `{
  window.painted = [];
  const { reset, clearRect, fillText } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.reset = function () {
    if (this.canvas.isConnected) painted = [];
    reset.call(this);
  };
  // The renderer clears a patch before it draws that again.
  CanvasRenderingContext2D.prototype.clearRect = function (left, top, width, height) {
    const isKept = ({ x, y }) => x < left || x > left + width || y < top || y > top + height;
    if (this.canvas.isConnected) painted = painted.filter(isKept);
    clearRect.call(this, left, top, width, height);
  };
  CanvasRenderingContext2D.prototype.fillText = function (text, left, baseline) {
    const { x, y } = this.getTransform().transformPoint({ x: left, y: baseline });
    painted = [...painted.filter((one) => one.x !== x || one.y !== y), { text, x, y }];
    fillText.call(this, text, left, baseline);
  };

  const outputs = new WeakMap();
  const { connect, disconnect } = AudioNode.prototype;
  AudioNode.prototype.connect = function (target, ...rest) {
    outputs.set(this, [...(outputs.get(this) ?? []), target]);
    return connect.call(this, target, ...rest);
  };
  AudioNode.prototype.disconnect = function () {
    outputs.delete(this);
    disconnect.call(this);
  };
  const gainOf = (node) =>
    node instanceof AudioDestinationNode
      ? 1
      : (outputs.get(node) ?? []).reduce((sum, next) => sum + gainOf(next), 0) * (node.gain?.value ?? 1);

  const playing = new Set();
  const { start } = AudioBufferSourceNode.prototype;
  AudioBufferSourceNode.prototype.start = function (...rest) {
    playing.add(this);
    this.addEventListener("ended", () => playing.delete(this));
    start.apply(this, rest);
  };
  window.heard = [];
  setInterval(() => heard.push([...playing].map((source) => Math.round(50 * gainOf(source)))), 20);
}`;

export function addSenses(page: Page) {
  return page.context().addInitScript(senses);
}

/** The movie as a user meets it. Places are in the pixels of the stage. */
export function user(page: Page) {
  const canvas = page.locator("canvas");
  const painted = () => page.evaluate<PaintedText[]>("painted");
  const clickAt = (x: number, y: number, modifiers: "Shift"[] = []) => canvas.click({ position: { x, y }, modifiers });

  return {
    clickAt,
    /** Waits for a text that starts like this, and clicks it. */
    async click(start: string, modifiers?: "Shift"[]) {
      const found = await page.waitForFunction(`painted.find(({ text }) => text.startsWith(${JSON.stringify(start)}))`);
      const { x, y } = (await found.jsonValue()) as PaintedText;
      await clickAt(x + 6, y - 4, modifiers);
    },
    async drag(from: [number, number], to: [number, number]) {
      const { x, y } = (await canvas.boundingBox())!;
      await page.mouse.move(x + from[0], y + from[1]);
      await page.mouse.down();
      await page.mouse.move(x + to[0], y + to[1], { steps: 4 });
      await page.mouse.up();
    },
    /** The texts that start inside a rectangle, from the top. */
    async read([left, top, right, bottom] = [-Infinity, -Infinity, Infinity, Infinity]) {
      return (await painted())
        .filter(({ x, y }) => x >= left && x < right && y >= top && y < bottom)
        .sort((a, b) => a.y - b.y)
        .map(({ text }) => text.replace(/ +/g, " "));
    },
    colorAt: (x: number, y: number) =>
      canvas.evaluate(
        (element: HTMLCanvasElement, [x, y]) => [...element.getContext("2d")!.getImageData(x, y, 1, 1).data],
        [x, y],
      ),
    /** The levels in percent of the sounds that play now, oldest first. */
    levels: () => page.evaluate<number[]>("heard.at(-1)"),
    /** Every reading of the levels since this was last called. */
    takeLevels: () => page.evaluate<number[][]>("heard.splice(0, heard.length - 1)"),
  };
}
