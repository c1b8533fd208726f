import { expect, test } from "vitest";
import { useChromium } from "../support/browser.js";

const chromium = useChromium();
const poll = <Value>(read: () => Value) => expect.poll(read, { timeout: 30_000 });
const context = { viewport: { width: 550, height: 400 } };

test("a Flash MX form works by mouse, in the colours of its style format", async () => {
  const script = `
    globalStyleFormat.selection = 0xff0000;
    globalStyleFormat.applyChanges();
    attachMovie("FComboBoxSymbol", "songs", 1, { labels: ["Naima", "Solar", "Oleo"] });
    attachMovie("FPushButtonSymbol", "add", 2, { _x: 120, label: "Add", clickHandler: "addSong" });
    attachMovie("FListBoxSymbol", "playlist", 3, { _x: 240 });
    playlist.setChangeHandler("play");
    function addSong() { playlist.addItem(songs.getValue()); }
    function play(list) { trace("play " + list.getValue()); }
    trace("ready");`;
  const { page, trace, errors } = await chromium.open(script, { swfVersion: 6 }, { context });
  await poll(() => trace).toEqual(["ready"]);
  for (const [x, y] of [
    [50, 10],
    [50, 68],
    [160, 10],
    [280, 10],
  ])
    await page.mouse.click(x, y);
  await poll(() => trace.at(-1)).toBe("play Oleo");
  const rowColor = () => document.querySelector("canvas")!.getContext("2d")!.getImageData(310, 10, 1, 1).data.join();
  await poll(() => page.evaluate(rowColor)).toBe("255,0,0,255");
  expect(errors).toEqual([]);
});

test("a form of mx.controls works by keyboard alone", async () => {
  const script = `
    createClassObject(mx.controls.TextInput, "who", 1);
    createClassObject(mx.controls.ComboBox, "size", 2, { _y: 30, labels: ["S", "M", "L"] });
    createClassObject(mx.controls.CheckBox, "gift", 3, { _y: 60, label: "Gift" });
    createClassObject(mx.controls.Button, "send", 4, { _y: 90, label: "Send" });
    _global.style.setStyle("color", 0x333333);
    send.addEventListener("click", function () { trace([who.text, size.value, gift.selected, who.getStyle("color")]); });
    trace("ready");`;
  const { page, trace, errors } = await chromium.open(script, {}, { context });
  await poll(() => trace).toEqual(["ready"]);
  await page.keyboard.press("Tab");
  await page.keyboard.type("Ada L");
  for (const key of ["Tab", "ArrowDown", "Tab", "Space", "Tab", "Enter"]) await page.keyboard.press(key);
  await poll(() => trace.at(-1)).toBe(`Ada L,M,true,${0x333333}`);
  expect(errors).toEqual([]);
});
