import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

/** A reader, or the run after a kill, finds the old contents or the new and never a part. */
export function writeAtomically(
  path: string,
  contents: string | Uint8Array,
  temporary = `${path}.${process.pid}.tmp`,
): void {
  for (const file of [temporary, path]) mkdirSync(dirname(file), { recursive: true });
  writeFileSync(temporary, contents);
  renameSync(temporary, path);
}
