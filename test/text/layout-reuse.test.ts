import fc from "fast-check";
import { expect, it } from "vitest";
import { faceOf } from "../../runtime/core/text/faces.js";
import { DEFAULT_FORMAT, type Format } from "../../runtime/core/text/format.js";
import { layOut } from "../../runtime/core/text/layout.js";
import { StyledText } from "../../runtime/core/text/styled-text.js";
import { startPlayer } from "./player.js";

const variants: Partial<Format>[] = [{}, {}, {}, { size: 20, leading: 3 }, { bullet: true }, { align: "center" }];
const run = fc.record({
  text: fc.string({ unit: fc.constantFrom("word ", "i", "\r", "\t", "😀"), maxLength: 12 }),
  format: fc.constantFrom(...variants).map((variant) => ({ ...DEFAULT_FORMAT, ...variant })),
});

it("lays out an edited text the same with and without the earlier layout", () => {
  const settings = fc.record({ width: fc.constantFrom(undefined, 90), wordWrap: fc.boolean(), password: fc.boolean() });
  const property = fc.property(fc.array(run), run, fc.nat(120), fc.nat(4), settings, (runs, added, at, cut, given) => {
    const options = { ...given, faceOf, format: DEFAULT_FORMAT };
    const before = new StyledText(runs);
    const after = before.replace(at, at + cut, added.text, added.format);
    const reused = layOut(after, options, layOut(before, options));
    expect(JSON.stringify(reused)).toBe(JSON.stringify(layOut(after, options)));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it("measures only the new line of a growing log, until the field itself changes", async () => {
  const { root } = await startPlayer();
  const { nodeOf } = await import("../../runtime/core/display/node.js");
  root.createTextField("log", 1, 0, 0, 200, 40);
  const { log } = root;
  const lines = () => (nodeOf(log) as any).view.layout.lines;
  log.text = "the first line\nthe second line\n";
  const [first, second] = lines();

  log.text += "the third line\n";
  expect(lines()).toHaveLength(4);
  expect(lines()[0]).toBe(first);
  expect(lines()[1]).toBe(second);

  log.password = true;
  log.text += "the fourth line\n";
  expect(lines()[0].cells[0].character).toBe("*");
});
