/** Passes are made to fail on a name, as a fault of the converter would make them. */
import { expect, test, vi } from "vitest";
import { someNode } from "../../src/parse/walk.js";
import { play } from "../support/index.js";

const { failingOn } = vi.hoisted(() => ({
  failingOn:
    (isFatal, pass) =>
    (...args) => {
      if (isFatal(...args)) throw new TypeError("a fault");
      return pass(...args);
    },
}));

vi.mock("../../src/prepare/lift/lift-classes.js", async (original) => {
  const { liftClasses } = await original<any>();
  const isFatal = ({ scripts }) =>
    scripts.some(({ program }) => someNode(program, ({ value }: any) => value === "preparing"));
  return { liftClasses: failingOn(isFatal, liftClasses) };
});
vi.mock("../../src/analyze/flow/nullability.js", async (original) => {
  const { analyzeNullability } = await original<any>();
  const isFatal = (units) =>
    units.some(({ nodes, id }) => id === "Cursed" || nodes.some(({ value }) => value === "analysing"));
  return { analyzeNullability: failingOn(isFatal, analyzeNullability) };
});
vi.mock("../../src/emit/tree.js", async (original) => {
  const tree = await original<any>();
  return { ...tree, value: failingOn((constant) => constant === "transforming", tree.value) };
});

const failuresOf = (findings) =>
  findings
    .filter(({ severity }) => severity === "error")
    .map(({ code, message, file, range }) => `${file.split(/[/\\]/).at(-1)}:${range.start.line} ${code}: ${message}`);
const failure = (place) => `${place} conversion-failed: The converter failed on this code: TypeError: a fault`;

test("a failure in any stage costs one function, and the rest runs", async () => {
  const { trace, findings, errors } = await play({
    "main.as": `function first() { trace("preparing"); }
      var second = function () { trace("analysing"); };
      function third() { trace("transforming"); }
      trace(new Tool().works());
      new Tool().fails();`,
    "Tool.as": `class Tool {
      function works() { return "works"; }
      function fails() { return "analysing"; }
    }`,
  });
  expect(failuresOf(findings)).toEqual(["Tool.as:3", "main.as:1", "main.as:2", "main.as:3"].map(failure));
  expect(trace).toEqual(["works"]);
  expect(errors).toEqual([expect.stringContaining("This code could not be converted.")]);
});

test("a failure outside any function costs the statement, the field's value or the class", async () => {
  const { trace, findings } = await play({
    "main.as": `trace(Tool.good + " " + Tool.bad);
      trace("analysing");`,
    "Tool.as": `class Tool { static var good = 1; static var bad = "analysing"; }`,
    "Cursed.as": "class Cursed {}",
  });
  expect(failuresOf(findings)).toEqual(["Cursed.as:1", "Tool.as:1", "main.as:2"].map(failure));
  expect(trace).toEqual(["1 undefined"]);
});
