import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { useChromium } from "../support/browser.js";

const chromium = useChromium();
const poll = <Value>(read: () => Value) => expect.poll(read, { timeout: 30_000 });
const context = { viewport: { width: 550, height: 400 }, permissions: ["clipboard-read", "clipboard-write"] };

const form = `
  function addInput(name, y) {
    var field = _root.createTextField(name, _root.getNextHighestDepth(), 10, y, 200, 24);
    field.type = "input";
    field.border = true;
    field.onChanged = function () { trace(this._name + "=" + this.text); };
  }
  addInput("first", 10);
  addInput("second", 50);
  addInput("secret", 90);
  _root.secret.password = true;
  trace("ready");`;

async function open(script: string) {
  const tab = await chromium.open(script, {}, { context });
  await poll(() => tab.trace).toContain("ready");
  return { ...tab, expectTraced: (line: string) => poll(() => tab.errors[0] ?? tab.trace.at(-1)).toBe(line) };
}

/** How many pixels of an area are near a colour. */
function countPixels(page: Page, area: number[], color: number[]) {
  return page.evaluate(
    ([[x, y, width, height], wanted]) => {
      const { data } = document.querySelector("canvas")!.getContext("2d")!.getImageData(x, y, width, height);
      const isNear = (start: number) => wanted.every((channel, index) => Math.abs(data[start + index] - channel) < 60);
      return Array.from({ length: width * height }, (_, pixel) => pixel * 4).filter(isNear).length;
    },
    [area, color],
  );
}

test("the user types, corrects and tabs on", async () => {
  const { page, expectTraced } = await open(form);
  await page.mouse.click(50, 20);
  await page.keyboard.type("Helo wörld");
  await page.keyboard.press("Home");
  for (const key of ["ArrowRight", "ArrowRight", "l", "End", "Backspace"]) await page.keyboard.press(key);
  await expectTraced("first=Hello wörl");
  await page.keyboard.press("Tab");
  await page.keyboard.type("next");
  await expectTraced("second=next");
});

test("the clipboard carries text between fields, but never a password", async () => {
  const { page, expectTraced } = await open(form);
  await page.mouse.click(50, 20);
  await page.keyboard.type("moved");
  for (const key of ["Control+a", "Control+x"]) await page.keyboard.press(key);
  await expectTraced("first=");
  await page.mouse.click(50, 100);
  await page.keyboard.type("hunter2");
  for (const key of ["Control+a", "Control+c", "Shift+Tab", "Control+v"]) await page.keyboard.press(key);
  await expectTraced("second=moved");
});

test("an input method shows its composition, and enters only the result", async () => {
  const { page, trace, expectTraced } = await open(form);
  await page.mouse.click(50, 20);
  const session = await page.context().newCDPSession(page);
  await session.send("Input.imeSetComposition", { text: "nihon", selectionStart: 5, selectionEnd: 5 });
  await poll(() => countPixels(page, [16, 13, 16, 16], [0, 0, 0])).toBeGreaterThan(5);
  await session.send("Input.insertText", { text: "日本" });
  await expectTraced("first=日本");
  expect(trace).toEqual(["ready", "first=日本"]);
});

test("markup is drawn where it was measured, and never enters the page", async () => {
  const { page, trace, errors } = await open(`
    createTextField("f", 1, 0, 0, 500, 100);
    f.html = true;
    f.htmlText = "<font face='_sans' size='60' color='#ff0000'>HH</font><script></script><iframe onload='x()'></iframe>";
    trace(f.textWidth);
    trace("ready");`);
  const right = Number(trace[0]) + 2;
  await poll(() => countPixels(page, [right - 12, 0, 12, 70], [255, 0, 0])).toBeGreaterThan(100);
  expect(await countPixels(page, [right, 0, 100, 70], [255, 0, 0])).toBe(0);
  expect([await page.locator("iframe").count(), errors]).toEqual([0, []]);
});

test("a link takes its hover style, and calls its function", async () => {
  const { page, expectTraced } = await open(`
    function visit(place) { trace("visit " + place); }
    createTextField("f", 1, 0, 0, 300, 60);
    f.styleSheet = new TextField.StyleSheet();
    f.styleSheet.parseCSS("a:link { color: #0000ff; font-size: 40 } a:hover { color: #ff0000 }");
    f.htmlText = "<a href='asfunction:visit,home'>Home</a>";
    trace("ready");`);
  await poll(() => countPixels(page, [0, 0, 120, 50], [0, 0, 255])).toBeGreaterThan(100);
  await page.mouse.move(30, 25);
  await poll(() => countPixels(page, [0, 0, 120, 50], [255, 0, 0])).toBeGreaterThan(100);
  await page.mouse.click(30, 25);
  await expectTraced("visit home");
});
