import fc from "fast-check";
import { expect, test } from "vitest";
import { faceOf } from "../../runtime/core/text/faces.js";
import { DEFAULT_FORMAT } from "../../runtime/core/text/format.js";
import { parseHtml } from "../../runtime/core/text/html-parse.js";
import { writeHtml } from "../../runtime/core/text/html-write.js";
import { layOut } from "../../runtime/core/text/layout.js";
import { applyRestriction } from "../../runtime/core/text/restrict.js";

const settings = { seed: 7, numRuns: 300 };
const pieces = ["word", "extraordinarily", " ", "\t", "\n", "é😀", "&amp;", "<br>", "<b>", "</b>", "<li>", "</li>"];
const tags = [
  '<p align="right">',
  "</p>",
  '<font size="30">',
  "</font>",
  '<a href="a&amp;b">',
  "</a>",
  "<img src='x'>",
];
const markup = fc.array(fc.constantFrom(...pieces, ...tags), { maxLength: 25 }).map((parts) => parts.join(""));
const parse = (html: string) => parseHtml(html, { format: DEFAULT_FORMAT, multiline: true, condenseWhite: false });

test("markup that was read back gives the same text", () => {
  fc.assert(
    fc.property(markup, (html) => {
      const content = parse(`${html}.`);
      expect(parse(writeHtml(content)).text).toBe(`${content.text}\r`);
    }),
    settings,
  );
});

test("wrapped lines hold every character once, and stay within the width", () => {
  fc.assert(
    fc.property(markup, fc.integer({ min: 90, max: 300 }), (html, width) => {
      const content = parse(html);
      const sizeOf = () => ({ width: 20, height: 20 });
      const { lines } = layOut(content, {
        width,
        wordWrap: true,
        password: false,
        format: DEFAULT_FORMAT,
        faceOf,
        sizeOf,
      });
      const cells = lines.flatMap((line) => line.cells);
      expect(cells.map((cell) => cell.character).join("")).toBe(content.text.replaceAll("\r", ""));
      expect(cells.filter((cell) => !content.text.startsWith(cell.character, cell.index))).toEqual([]);
      expect(cells.filter((cell) => cell.character.trim() && cell.x + cell.width > width + 1e-6)).toEqual([]);
    }),
    settings,
  );
});

test.each([
  ["0-9", "12"],
  ["A-Z", "ABAB"],
  ["^a-z", "ABAB12-^"],
  ["a-zA-Z^bB", "aA"],
  ["\\-\\^1", "1-^"],
  ["^", "abAB12-^"],
])("restrict %s lets in %s", (restriction, allowed) => {
  expect(applyRestriction(restriction, "abAB12-^")).toBe(allowed);
});
