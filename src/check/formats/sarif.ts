import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import type { Log, ReportingDescriptor, Result } from "sarif";
import { explanationOf } from "../../diagnostics/diagnostic.js";
import { sourceLine, type Finding } from "../../project/findings/finding.js";
import { hashOf } from "../../project/hash.js";
import { ownPackage } from "../../project/package-files.js";

const uriOf = (path: string): string =>
  isAbsolute(path) ? pathToFileURL(path).href : path.split("/").map(encodeURIComponent).join("/");

const levelOf = ({ severity }: Finding): Result.level => (severity === "info" ? "note" : severity);

/** GitHub requires both descriptions and the help, and takes up to 1024 characters for a description. */
function ruleOf(finding: Finding): ReportingDescriptor {
  // The links lead to other pages of the manual.
  const markdown = (explanationOf(finding.code) ?? finding.message).replace(/\[([^\]]*)\]\([^)]*\)/g, "$1");
  const text = markdown.replaceAll("`", "");
  return {
    id: finding.code,
    shortDescription: { text: text.split(/(?<=\.)\s/)[0].slice(0, 1024) },
    fullDescription: { text: text.slice(0, 1024) },
    help: { text, markdown },
    defaultConfiguration: { level: levelOf(finding) },
  };
}

/** As in a baseline, a finding stays the same when its line moves. `seen` numbers those that are alike. */
function fingerprintOf(finding: Finding, seen: Map<string, number>): string {
  const hash = hashOf([finding.code, sourceLine(finding)?.replace(/\s+/g, "") ?? finding.message].join("\n"));
  const count = (seen.get(hash + finding.file) ?? 0) + 1;
  seen.set(hash + finding.file, count);
  return `${hash}:${count}`;
}

function resultOf(finding: Finding, codes: string[], seen: Map<string, number>): Result {
  const { code, message, fix, file, range } = finding;
  // GitHub requires a region, also of a finding about a whole file.
  const { start, end } = range ?? { start: { line: 1, column: 1 }, end: { line: 1, column: 1 } };
  const region = { startLine: start.line, startColumn: start.column, endLine: end.line, endColumn: end.column };
  return {
    ruleId: code,
    ruleIndex: codes.indexOf(code),
    level: levelOf(finding),
    message: { text: `${message} ${fix}` },
    locations: [{ physicalLocation: { artifactLocation: { uri: uriOf(file) }, region } }],
    partialFingerprints: { primaryLocationLineHash: fingerprintOf(finding, seen) },
  };
}

/** A log in SARIF 2.1.0. */
export function sarifLog(findings: Finding[]): Log {
  const codes = [...new Set(findings.map(({ code }) => code))].sort();
  const rules = codes.map((code) => ruleOf(findings.find((finding) => finding.code === code)!));
  const seen = new Map<string, number>();
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "as2ts", version: ownPackage().version, rules } },
        columnKind: "utf16CodeUnits",
        results: findings.map((finding) => resultOf(finding, codes, seen)),
      },
    ],
  };
}
