import { describe, expect, test } from "vitest";
import { githubAnnotation } from "../../src/check/formats/github.js";
import { sarifLog } from "../../src/check/formats/sarif.js";
import { staleOutput } from "../../src/diagnostics/output.js";
import { toFindings } from "../../src/project/findings/to-findings.js";

/** One diagnostic with the code `odd` at each `@`. */
function findingsIn(text, options = {}) {
  const sourceFile = { path: "a b/c,d.as", text };
  const diagnostics = [...text.matchAll(/@/g)].map(({ index }) => ({
    code: "odd",
    severity: "info",
    message: "100% odd",
    fix: "Mend it.",
    location: { sourceFile, start: index, end: index + 1 },
  }));
  return toFindings(diagnostics, options);
}

describe("a silencing comment", () => {
  test.each([
    ["@ // as2ts-ignore\n@", [2]],
    ["// as2ts-ignore\n@\n@", [3]],
    ["  /* as2ts-ignore other, odd */\n@", []],
    ["@ // as2ts-ignore other -- not odd", [1]],
    ["@ // as2ts-ignore -- a reason", []],
    ["@ // as2ts-ignored", [1]],
  ])("in %j leaves the lines %j", (text, lines) => {
    expect(findingsIn(text).map(({ range }) => range.start.line)).toEqual(lines);
  });
});

test("the config changes a severity, or turns a code off", () => {
  expect(findingsIn("@", { severity: { odd: "error" } })).toMatchObject([{ severity: "error" }]);
  expect(findingsIn("@", { severity: { odd: "off" } })).toEqual([]);
});

test("a GitHub annotation escapes its message and properties", () => {
  expect(findingsIn("\n @").map(githubAnnotation)).toEqual([
    "::notice file=a b/c%2Cd.as,line=2,endLine=2,col=2,endColumn=3,title=odd::100%25 odd%0AMend it.",
  ]);
});

test("a SARIF result has a rule, a URI and a region", () => {
  const [run] = sarifLog(findingsIn("\n @")).runs;
  expect(run.tool.driver.rules).toMatchObject([{ id: "odd" }]);
  expect(run.results).toMatchObject([{ ruleId: "odd", ruleIndex: 0, level: "note" }]);
  expect(run.results[0].locations[0].physicalLocation).toEqual({
    artifactLocation: { uri: "a%20b/c%2Cd.as" },
    region: { startLine: 2, startColumn: 2, endLine: 2, endColumn: 3 },
  });
});

test("SARIF has what GitHub requires: descriptions, help, a region, and fingerprints that survive a move", () => {
  const [whole] = sarifLog(toFindings([staleOutput({ path: "web/a.ts" }, "it is missing")], {})).runs;
  const text = expect.stringContaining("found a file in the output folder");
  expect(whole.tool.driver.rules).toMatchObject([
    { shortDescription: { text }, fullDescription: { text }, help: { text } },
  ]);
  expect(whole.results[0].locations[0].physicalLocation.region).toMatchObject({ startLine: 1, endLine: 1 });

  const fingerprints = (source) =>
    sarifLog(findingsIn(source)).runs[0].results.map((result) => result.partialFingerprints.primaryLocationLineHash);
  expect(fingerprints("\n\n  @\n@")).toEqual(fingerprints("@\n@"));
  expect(new Set(fingerprints("@\n@")).size).toBe(2);
});
