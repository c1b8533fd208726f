import { expect, test } from "vitest";
import { convertInMemory, convertScript } from "../support/index.js";

const source = `var backColor = 255 * 2; var textColors = [16711680, 3]; var score = 16777215;
  lineStyle(1000, 65280, 100); var format = {color: 3355443}; new Color(this).setRGB(16777215);`;

test("an export's colours are hexadecimal again, and its other numbers are not", async () => {
  const { modules } = await convertInMemory({ "frame_1/DoAction.as": source });
  const code = modules["MainTimeline.ts"];
  for (const part of [
    "255 * 2",
    "[0xff0000, 3]",
    "score = 16777215",
    "(1000, 0x00ff00, 100)",
    "0x333333",
    "(0xffffff)",
  ])
    expect(code).toContain(part);
});

test("an author's own numbers stay as they were written", async () => {
  expect(await convertScript(source)).not.toContain("0x");
});
