import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { z } from "zod";
import { parseJson, validate } from "../project/config/read-config.js";
import { displayPath, isFile } from "../project/paths.js";
import { decode } from "../project/sources/decode.js";
import { UsageError } from "../project/usage-error.js";
import { writeAtomically } from "../project/write-atomically.js";
import { DIFFERENCES, type FunctionRecord, type Profile } from "./profile.js";

const version = 1;

const helper = z
  .string()
  .regex(new RegExp(`^(${Object.keys(DIFFERENCES).join("|")}): `), "Expected `difference: code`");
const record = z.strictObject({
  helpers: z.array(helper).optional(),
  hash: z.string().optional(),
  present: z.array(z.string()).optional(),
  scopes: z.record(z.string(), z.array(z.string())).optional(),
  types: z.record(z.string(), z.string()).optional(),
});
const schema = z.strictObject({
  version: z.literal(version),
  files: z.record(z.string(), z.record(z.string(), record)),
});

export function readProfile(path: string): Profile {
  const name = displayPath(path);
  if (!isFile(path)) throw new UsageError(`The profile ${name} does not exist. "as2ts learn" writes it.`);
  const { file } = decode(name, readFileSync(path));
  const data = Object(file && parseJson(file)) as { version?: unknown };
  if (typeof data.version === "number" && data.version > version) {
    throw new UsageError(`${name} has format version ${data.version}, which needs a newer as2ts.`);
  }
  const { files } = validate(schema, data, `${name} is not a profile:`);
  const entries = Object.entries(files).map(([source, records]) => [source, new Map(Object.entries(records))] as const);
  return { folder: dirname(path), files: new Map(entries) };
}

/** Sorted throughout, and one fact a line, so that a diff shows what was learned. */
export function writeProfile(path: string, { files }: Profile): void {
  const ordered = ({ helpers, hash, present, scopes, types }: FunctionRecord): FunctionRecord => ({
    helpers: helpers?.toSorted(),
    hash,
    present: present?.toSorted(),
    scopes: scopes && sorted(Object.entries(scopes), (names) => names.toSorted()),
    types: types && sorted(Object.entries(types), (type) => type),
  });
  const contents = { version, files: sorted(files, (records) => sorted(records, ordered)) };
  writeAtomically(path, `${JSON.stringify(contents, undefined, 2)}\n`);
}

function sorted<From, To>(entries: Iterable<[string, From]>, convert: (value: From) => To): Record<string, To> {
  return Object.fromEntries(
    [...entries].sort(([a], [b]) => (a < b ? -1 : 1)).map(([key, value]) => [key, convert(value)]),
  );
}
