import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

/** A reader, or the run after a kill, finds the old contents or the new and never a part. */
export function writeAtomically(
  path: string,
  contents: string | Uint8Array,
  temporary = `${path}.${process.pid}.tmp`,
): void {
  inFolderOf(temporary, () => writeFileSync(temporary, contents));
  inFolderOf(path, () => renameSync(temporary, path));
}

/** Makes the file's folder only if the write turns out to need it, which most do not. */
export function inFolderOf(path: string, write: () => void): void {
  try {
    write();
  } catch {
    mkdirSync(dirname(path), { recursive: true });
    write();
  }
}
