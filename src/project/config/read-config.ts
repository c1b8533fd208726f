import { readFileSync } from "node:fs";
import { closest, distance } from "fastest-levenshtein";
import type { z } from "zod";
import { displayPath } from "../paths.js";
import { UsageError } from "../usage-error.js";
import { configSchema, type Config } from "./schema.js";

type Issue = z.core.$ZodIssue;

export function readConfig(path: string): Config {
  const name = displayPath(path);
  const data = parseJson(readFileSync(path), name);
  const version = (data as { version?: unknown } | null)?.version;
  if (typeof version === "number" && version > 1) {
    throw new UsageError(`${name} has format version ${version}, which needs a newer as2ts.`);
  }
  const result = configSchema.safeParse(data);
  if (result.success) return result.data;
  const problems = result.error.issues.flatMap((issue) => describe(issue, []));
  throw new UsageError([`${name} is not valid:`, ...problems].join("\n  "));
}

function parseJson(bytes: Buffer, name: string): unknown {
  // Windows editors and PowerShell's `>` save UTF-16. The decoder drops a byte order mark.
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  const text = new TextDecoder(encoding).decode(bytes);
  try {
    return JSON.parse(text);
  } catch (error) {
    const reason = (error as Error).message.replace(
      /at position (\d+).*/,
      (_, offset: string) => `on line ${text.slice(0, Number(offset)).split(/\r\n?|\n/).length}`,
    );
    throw new UsageError(`${name} is not valid JSON: ${reason}`);
  }
}

function describe(issue: Issue, parent: PropertyKey[]): string[] {
  const path = [...parent, ...issue.path];
  const place = path.length > 0 ? `${path.map(String).join(".")}: ` : "";
  if (issue.code === "invalid_union") {
    // The alternative that the user meant is the one of the right type with the fewest faults.
    const [meant] = issue.errors
      .filter((issues) => !issues.some(({ code, path }) => code === "invalid_type" && path.length === 0))
      .sort((a, b) => a.length - b.length);
    if (meant) return meant.flatMap((inner) => describe(inner, path));
  }
  if (issue.code === "unrecognized_keys") {
    return issue.keys.map((key) => `${place}Unknown option "${key}".${path.length === 0 ? suggestion(key) : ""}`);
  }
  return [place + issue.message];
}

function suggestion(key: string): string {
  const known = closest(key, Object.keys(configSchema.shape));
  return distance(key, known) <= 3 ? ` Did you mean "${known}"?` : "";
}
