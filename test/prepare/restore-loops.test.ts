import { expect, test } from "vitest";
import { load } from "../sources/load.js";
import { runFiles } from "../support/index.js";

const exported = (source) => ({ "frame_1/DoAction.as": source });
const restored = (source) => load(exported(source)).code["timeline/frame1"];
const asWritten = (source) => load(source).code.main;

test.each([
  ["var i = 0; while (i < n) { f(i); i++; }", "for (var i = 0; i < n; i++) { f(i); }"],
  ["var i = 0; var e; x = 1; while (i < n) { e = i; i++; }", "var e; x = 1; for (var i = 0; i < n; i++) { e = i; }"],
  ["i = 0; while (i < n) { f(i); i = i + 1; }", "for (i = 0; i < n; i++) { f(i); }"],
  ["var i = n; while (i > 0) { f(i); i -= 1; }", "for (var i = n; i > 0; i--) { f(i); }"],
  ["var i = n; while (i < 9) { f(i); i += 1; }", "for (var i = n; i < 9; i += 1) { f(i); }"],
  ["var c = x.a; while (c) { f(c); c = c.next; }", "for (var c = x.a; c; c = c.next) { f(c); }"],
  [
    "i = 0; while (i < n) { j = 0; while (j < n) { if (j) continue; j++; } i++; }",
    "for (i = 0; i < n; i++) { j = 0; while (j < n) { if (j) continue; j++; } }",
  ],
  [
    "i = 0; while (i < n) { j = 0; while (j < i) { f(); j++; } i++; }",
    "for (i = 0; i < n; i++) { for (j = 0; j < i; j++) { f(); } }",
  ],
])("%s", (source, expected) => {
  expect(restored(source)).toBe(asWritten(expected));
});

test.each([
  "i = 0; while (i < n) { if (f()) continue; i++; }",
  "i = 0; while (f()) { i++; }",
  "i = 0; x = i; while (i < n) { i++; }",
  "i = 0; x = f(); while (i < n) { i++; }",
  "i = 0; while (i < n) { i++; f(i); }",
])("%s stays", (source) => {
  expect(restored(source)).toBe(asWritten(source));
});

test("a loop that a person wrote stays", () => {
  expect(asWritten("var i = 0; while (i < n) { f(i); i++; }")).toContain("while");
});

test("the counter outlives its loop, and a quoted keyword is a name", async () => {
  const source = `function f() {
    var §class§ = {§default§: 2};
    var i = 0;
    while (i < §class§.§default§) { trace(i); i++; }
    return i;
  }
  trace(f());`;
  expect(await runFiles(exported(source))).toEqual(["0", "1", "2"]);
});

test("a labelled continue still skips the step", async () => {
  const source = "n = 0; i = 0; loop0: while (i < 1) { while (n++ < 2) { continue loop0; } i++; } trace(n);";
  expect(await runFiles(exported(source))).toEqual(["3"]);
});

test("a comparison of SWF 5 has its number on the right again", () => {
  const { code } = load(exported("i = 1; while (4 >= i) { f(0 < i); i++; }"), { swfVersion: 5 });
  expect(code["timeline/frame1"]).toBe(asWritten("for (i = 1; i <= 4; i++) { f(i > 0); }"));
});
