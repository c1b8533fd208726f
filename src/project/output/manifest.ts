import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { displayPath } from "../paths.js";
import { UsageError } from "../usage-error.js";

export const manifestName = "as2ts.manifest.json";

export interface ManifestEntry {
  /** The hash of the file as as2ts wrote it. A file with another hash was edited. Absent if as2ts never wrote it. */
  written?: string;
  /** The hash of the generated contents before formatting, where it differs from `written`. */
  generated?: string;
  /** The hash of the options that it was formatted with. */
  style?: string;
  /** The `.as` file, relative to the output folder. */
  source?: string;
  sourceHash?: string;
}

/** By path below the output folder. */
export type Manifest = Map<string, ManifestEntry>;

export function readManifest(out: string): Manifest {
  const path = join(out, manifestName);
  if (!existsSync(path)) return new Map();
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
  return new Map(entries);
}

function parse(text: string): { version?: unknown; files?: Record<string, ManifestEntry> } | undefined {
  try {
    return JSON.parse(text.trimStart());
  } catch {
    return undefined;
  }
}

/** One sorted line a file, so that version control merges it well. */
export function printManifest(manifest: Manifest): string {
  const lines = [...manifest.keys()]
    .sort()
    .map((path) => `    ${JSON.stringify(path)}: ${JSON.stringify(manifest.get(path))}`);
  return `{\n  "version": 1,\n  "files": {\n${lines.join(",\n")}\n  }\n}\n`;
}
