import { existsSync, readFileSync } from "node:fs";
import { dirname, relative } from "node:path";
import { editSidelined } from "../diagnostics/output.js";
import { sourceLine, type Finding } from "../project/findings/finding.js";
import { displayPath, slashed } from "../project/paths.js";
import { UsageError } from "../project/usage-error.js";
import { writeAtomically } from "../project/write-atomically.js";

/** A finding is known by the text of its line and not by its number, so that it survives being moved. */
interface Accepted {
  file: string;
  code: string;
  /** The line without its spacing or, for a finding about a whole file, the message. */
  text: string;
  count: number;
}

const keyOf = ({ file, code, text }: Omit<Accepted, "count">): string => JSON.stringify([file, code, text]);

function identify(finding: Finding, baseline: string): Omit<Accepted, "count"> {
  const text = sourceLine(finding)?.replace(/\s+/g, "").slice(0, 200) ?? finding.message;
  return { file: slashed(relative(dirname(baseline), finding.file)), code: finding.code, text };
}

export function writeBaseline(path: string, findings: Finding[]): void {
  const entries = new Map<string, Accepted>();
  // Accepting a sidelined edit along with the rest would hide it for good.
  for (const finding of findings.filter(({ code }) => code !== editSidelined.code)) {
    const identity = identify(finding, path);
    entries.set(keyOf(identity), { ...identity, count: (entries.get(keyOf(identity))?.count ?? 0) + 1 });
  }
  const lines = [...entries.keys()].sort().map((key) => `\n    ${JSON.stringify(entries.get(key))}`);
  writeAtomically(path, `{\n  "version": 1,\n  "findings": [${lines.join(",")}\n  ]\n}\n`);
}

export function readBaseline(path: string): Accepted[] {
  const name = displayPath(path);
  if (!existsSync(path)) throw new UsageError(`The baseline ${name} does not exist. Write it with --update-baseline.`);
  let data: { version?: unknown; findings?: (Accepted | null)[] } | undefined;
  try {
    data = JSON.parse(readFileSync(path, "utf8").trimStart());
  } catch {
    // Reported below, as any other damage is.
  }
  if (data?.version !== 1 || !Array.isArray(data.findings) || data.findings.some((entry) => !entry?.count)) {
    throw new UsageError(`${name} is not a baseline of format version 1. Restore it, or delete it and write it again.`);
  }
  return data.findings as Accepted[];
}

export interface BaselineComparison {
  /** How many findings the baseline accepts. */
  accepted: number;
  /** How many of the baseline's findings are gone. */
  fixed: number;
}

export function compareWithBaseline(path: string, findings: Finding[]): [fresh: Finding[], BaselineComparison] {
  const allowance = new Map(readBaseline(path).map((entry) => [keyOf(entry), entry.count]));
  const fresh = findings.filter((finding) => {
    const key = keyOf(identify(finding, path));
    const left = allowance.get(key) ?? 0;
    if (left > 0) allowance.set(key, left - 1);
    return left === 0;
  });
  const fixed = [...allowance.values()].reduce((sum, left) => sum + left, 0);
  return [fresh, { accepted: findings.length - fresh.length, fixed }];
}
