import { expect, test } from "vitest";
import { convertScript } from "../support/index.js";
import { expectTrace } from "./support.js";

const inFunction = (body) => `function f(p) { ${body} } f(1);`;

test.each([
  ["is used after its block", "if (p) { var a = 1; } trace(a);", ["1"]],
  ["is read before its declaration", "trace(a); var a = 1; var b = b + 1; trace(b);", ["undefined", "NaN"]],
  [
    "keeps its value from round to round",
    "for (var i = 0; i < 2; i++) { var seen; trace(seen); seen = i; }",
    ["undefined", "0"],
  ],
  ["outlives its loop", "for (var i = 0; i < 2; i++) {} trace(i); for (var k in {a: 1}) {} trace(k);", ["2", "a"]],
  [
    "is shared by the closures of a loop",
    "var fs = []; for (var i = 0; i < 2; i++) { var n = i; fs.push(function () { return n + '' + i; }); } trace(fs[0]());",
    ["12"],
  ],
  [
    "is shared by the closures of a for..in",
    "var fs = []; for (var k in {a: 1, b: 2}) fs.push(function () { return k; }); trace(fs[0]());",
    ["b"],
  ],
  ["is declared twice, inside and outside", "var a = 1; if (p) { var a = 2; } trace(a);", ["2"]],
  [
    "is declared in two cases",
    "switch (p) { case 1: var a = 'x'; case 2: var b = a; trace(b); break; default: var a = 'y'; }",
    ["x"],
  ],
  [
    "is used by a function that is called above it",
    "g(); var a = 1; g(); function g() { trace(a); }",
    ["undefined", "1"],
  ],
  ["shares its name with a function", "trace(typeof g); var g = 1; function g() {} trace(g);", ["function", "1"]],
  [
    "is set in an earlier loop and read in a later one",
    "var i; for (i = 0; i < 2; i++) {} for (; i < 3; i++) trace(i);",
    ["2"],
  ],
  ["is the only statement of a branch", "if (p) var a = 1; else var a = 2; trace(a);", ["1"]],
  ["is set in a try", "try { var a = 1; throw 'x'; } catch (e) { trace(a + e); }", ["1x"]],
  [
    "is changed in arguments",
    "var i = 0; var g = function (a, b) { return a + ' ' + b; }; trace(g(i++, i++)); trace([i++, i++]);",
    ["1 0", "3,2"],
  ],
  ["holds the arguments, which it changes", "arguments.unshift(0); trace(arguments.join('+') + ' ' + p);", ["0+1 1"]],
])("a variable that %s", (_, body, expected) => expectTrace(inFunction(body), expected));

test("each loop gets a counter of its own, and a variable is declared where it gets its value", async () => {
  const code = await convertScript(
    inFunction("var i, total; total = p * 2; for (i = 0; i < 2; i++) trace(total); for (i = 0; i < 3; i++) trace(i);"),
  );
  expect(code.match(/for \(let i = 0/g)).toHaveLength(2);
  expect(code).toContain("const total = p * 2;");
});

test("set with a computed name writes a local", () =>
  expectTrace(
    `function pick(side) { var left = 1, right = 2, n = 0; set(side, 5 + n++); return left + " " + right + " " + n; }
     trace(pick("left")); trace(pick("right")); trace(pick("other") + " " + other);`,
    ["5 2 1", "1 5 1", "1 2 1 5"],
  ));
