import { readFileSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { readBinaryFla } from "./binary.js";
import { damaged, LIMITS, type FlaDocument } from "./document.js";
import { readXflFolder, readXflZip } from "./xfl.js";

/** `path` is a FLA, an XFL folder, or the `.xfl` file in one. Throws a `Refusal`. */
export function readFla(path: string, encoding?: string): FlaDocument {
  const stats = statSync(path);
  if (stats.isDirectory()) return readXflFolder(path);
  if (stats.size > LIMITS.fileBytes) throw damaged("is larger than 512 MB");
  const bytes = readFileSync(path);
  // In a folder, the `.xfl` file only marks it. Flash CS4 gave the same extension to a zip.
  return /\.xfl$/i.test(path) && !isZip(bytes) ? readXflFolder(dirname(path)) : parseFla(bytes, encoding);
}

const isZip = (bytes: Buffer): boolean => bytes.toString("latin1", 0, 2) === "PK";

export function parseFla(bytes: Buffer, encoding?: string): FlaDocument {
  if (isZip(bytes)) return readXflZip(bytes);
  if (bytes.toString("hex", 0, 4) === "d0cf11e0") return readBinaryFla(bytes, encoding);
  throw damaged("is neither a zip nor a compound file, so Flash did not write it");
}
