import { readFileSync } from "node:fs";
import { closest, distance } from "fastest-levenshtein";
import { parse, printParseErrorCode, type ParseError } from "jsonc-parser";
import type { z } from "zod";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { SourceFile } from "../../parse/ast.js";
import { positionAt } from "../findings/positions.js";
import { displayPath } from "../paths.js";
import { isKnownEncoding } from "../sources/charsets.js";
import { decode } from "../sources/decode.js";
import { UsageError } from "../usage-error.js";
import { configSchema, type Config } from "./schema.js";

type Issue = z.core.$ZodIssue;

/** `encoding` is for a config that is not Unicode. Without it, the one that the config names serves for itself too. */
export function readConfig(path: string, encoding?: string): { config: Config; diagnostics: Diagnostic[] } {
  const name = displayPath(path);
  const { file, diagnostics } = decode(name, readFileSync(path), usable(encoding));
  if (!file) throw new UsageError(`${name} is not a text file.`);
  const data = parseJson(file) as { version?: unknown } | null;
  if (typeof data?.version === "number" && data.version > 1) {
    throw new UsageError(`${name} has format version ${data.version}, which needs a newer as2ts.`);
  }
  const config = validate(configSchema, data, `${name} is not valid:`);
  const isMisread = diagnostics.length > 0 && !encoding && usable(config.encoding);
  return isMisread ? readConfig(path, config.encoding) : { config, diagnostics };
}

/** An unknown encoding is reported with the sources. */
const usable = (encoding?: string): string | undefined =>
  encoding && isKnownEncoding(encoding) ? encoding : undefined;

export function parseJson(file: SourceFile): unknown {
  const errors: ParseError[] = [];
  const data: unknown = parse(file.text, errors, { allowTrailingComma: true });
  if (errors.length === 0) return data;
  const reason = printParseErrorCode(errors[0].error)
    .replace(/\B[A-Z]/g, " $&")
    .toLowerCase();
  const { line, column } = positionAt(file, errors[0].offset);
  throw new UsageError(`${file.path} is not valid JSON: ${reason} on line ${line}, column ${column}.`);
}

export function validate<Schema extends z.ZodObject>(schema: Schema, data: unknown, heading: string): z.infer<Schema> {
  const result = schema.safeParse(data);
  if (result.success) return result.data;
  const problems = result.error.issues.flatMap((issue) => describe(issue, [], Object.keys(schema.shape)));
  throw new UsageError([heading, ...problems].join("\n  "));
}

function describe(issue: Issue, parent: PropertyKey[], options: string[]): string[] {
  const path = [...parent, ...issue.path];
  const place = path.length > 0 ? `${path.map(String).join(".")}: ` : "";
  if (issue.code === "invalid_union") {
    // The alternative that the user meant is the one of the right type with the fewest faults.
    const [meant] = issue.errors
      .filter((issues) => !issues.some(({ code, path }) => code === "invalid_type" && path.length === 0))
      .sort((a, b) => a.length - b.length);
    if (meant) return meant.flatMap((inner) => describe(inner, path, options));
  }
  if (issue.code === "unrecognized_keys") {
    return issue.keys.map(
      (key) => `${place}Unknown option "${key}".${path.length === 0 ? suggestion(key, options) : ""}`,
    );
  }
  return [place + issue.message];
}

function suggestion(key: string, options: string[]): string {
  const known = closest(key, options);
  return distance(key, known) <= 3 ? ` Did you mean "${known}"?` : "";
}
