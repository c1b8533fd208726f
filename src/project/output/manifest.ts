import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { displayPath } from "../paths.js";
import { UsageError } from "../usage-error.js";

export const manifestName = "as2ts.manifest.json";

export interface ManifestEntry {
  /**
   * The hash of the conversion that the file is, or that its edits start from. A file with another hash was edited.
   * Absent if as2ts never wrote it.
   */
  written?: string;
  /** The hash of the generated contents before formatting, where it differs from `written`. */
  generated?: string;
  /** The hash of the options that it was formatted with. */
  style?: string;
  /** The `.as` file, relative to the output folder. */
  source?: string;
  /** The others, where it has several. */
  moreSources?: string[];
  sourceHash?: string;
  /** Its sources were deleted, and it stands in for them. */
  finished?: true;
  /** It was edited, and the program has stopped using it. */
  sidelined?: true;
  /** The module that a sidelined one seems to have been renamed to. */
  successor?: string;
}

/** By path below the output folder. */
export type Manifest = Map<string, ManifestEntry>;

/** What the manifest says of the port as a whole. */
export interface PortFacts {
  /** The page's title, where it came from the name of a folder that a clone may call otherwise. */
  title?: string;
  /** `CODE PATH` for each error in an input that the output was made in spite of. Absent in a manifest of 0.1.0. */
  broken?: string[];
}

export function readManifest(out: string): { files: Manifest; facts: PortFacts } {
  const path = join(out, manifestName);
  if (!existsSync(path)) return { files: new Map(), facts: {} };
  const data = parse(readFileSync(path, "utf8"));
  if (typeof data?.version === "number" && data.version > 1) {
    throw new UsageError(`${displayPath(path)} has format version ${data.version}, which needs a newer as2ts.`);
  }
  const entries = Object.entries(data?.files ?? {});
  if (data?.version !== 1 || entries.some(([, entry]) => typeof entry !== "object" || entry === null)) {
    throw new UsageError(
      `${displayPath(path)} is damaged. Restore it, or delete it: every file that differs from a fresh conversion ` +
        "then counts as edited by hand.",
    );
  }
  return { files: new Map(entries), facts: { title: data.title, broken: data.broken } };
}

function parse(text: string): (PortFacts & { version?: unknown; files?: Record<string, ManifestEntry> }) | undefined {
  try {
    return JSON.parse(text.trimStart());
  } catch {
    return undefined;
  }
}

/** One sorted line a file, so that version control merges it well. */
export function printManifest(manifest: Manifest, facts: PortFacts): string {
  const line = (key: string, value: unknown): string => `${JSON.stringify(key)}: ${JSON.stringify(value)}`;
  const head = Object.entries({ version: 1, title: facts.title, broken: facts.broken })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `  ${line(key, value)},\n`);
  const files = [...manifest.keys()].sort().map((path) => `    ${line(path, manifest.get(path))}`);
  return `{\n${head.join("")}  "files": {\n${files.join(",\n")}\n  }\n}\n`;
}

export function generatedHash(entry: ManifestEntry | undefined): string | undefined {
  return entry?.generated ?? entry?.written;
}
