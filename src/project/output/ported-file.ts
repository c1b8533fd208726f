import type { Report } from "../../diagnostics/diagnostic.js";
import { editConflict, foreignFile } from "../../diagnostics/output.js";
import { displayPath } from "../paths.js";
import { generatedHash, type ManifestEntry } from "./manifest.js";
import { readBase } from "./merge-base.js";
import { mergeThreeWays, type Merge } from "./merge.js";
import { contentHash } from "./output-folder.js";
import type { OutputUpdate } from "./output-update.js";

/** What as2ts would write, were a person's version of the file not in the way. */
export interface Conversion {
  path: string;
  entry: ManifestEntry;
  contents: string | Uint8Array;
}

export interface Settlement {
  /** Takes every conflict as settled. */
  merged?: boolean;
  /** Files that stay as they are, whatever has become of their sources. */
  keep?: string[];
}

/** What lies beside a file in conflict: the new conversion, and the merge with its overlaps marked. */
export const conflictFiles = (path: string): [string, string] => [`${path}.new`, `${path}.merge`];

export function removeConflictFiles(update: OutputUpdate, path: string): void {
  for (const aside of conflictFiles(path)) if (update.folder.manifest.has(aside)) update.remove(aside);
}

/** From now on the file's edits count from this conversion. */
export function rebase(update: OutputUpdate, { path, entry, contents }: Conversion, written = contentHash(contents)) {
  // With no style, the entry cannot vouch that the last written version is still current.
  update.manifest.set(path, { ...entry, written, style: "ported" });
  if (typeof contents === "string") update.bases.set(path, contents);
}

/** Keeps a file that a person has taken over, and brings into it what has changed in its source. */
export function reconcile(update: OutputUpdate, conversion: Conversion, given: Settlement, report: Report): void {
  const { folder } = update;
  const { path, entry, contents } = conversion;
  const previous = folder.manifest.get(path);
  update.changes.ported.push(path);
  if (!previous) report(foreignFile(folder.locate(path)));

  // A module that changes although its source did not, as after an upgrade of as2ts, is left alone.
  const hasMoved =
    previous !== undefined &&
    generatedHash(previous) !== entry.generated &&
    (entry.source === undefined || previous.sourceHash !== entry.sourceHash);
  const wasShown = generatedHash(folder.manifest.get(conflictFiles(path)[0])) === entry.generated;
  if (!hasMoved) {
    rebase(update, conversion);
    update.manifest.get(path)!.written = previous?.written;
  } else if (given.keep?.includes(path) || (given.merged && wasShown)) {
    rebase(update, conversion);
  } else {
    const [edited, base] = [folder.read(path), readBase(folder, path)];
    const merge = edited && base !== undefined ? mergeThreeWays(edited, base, contents.toString()) : undefined;
    if (merge?.overlaps.length === 0) update.writeMerged(path, merge.text);
    else if (!given.merged) return showConflict(update, conversion, merge, report);
    rebase(update, conversion);
  }
  removeConflictFiles(update, path);
}

function showConflict(update: OutputUpdate, conversion: Conversion, merge: Merge | undefined, report: Report): void {
  const { folder } = update;
  const { path, entry } = conversion;
  const [newPath, mergePath] = conflictFiles(path);
  writeAside(update, { ...conversion, path: newPath });
  if (merge) writeAside(update, { path: mergePath, entry: {}, contents: merge.text });
  else if (folder.manifest.has(mergePath)) update.remove(mergePath);
  update.leave(path);
  update.changes.conflicts.push(path);

  const sources = folder.sourcesOf(entry);
  const cause = sources.length === 1 ? displayPath(sources[0]) : "what it is generated from";
  report(editConflict(folder.locate(path), cause, folder.locate(path).path, merge?.overlaps));
}

/** A person may be working in such a file, so it is written again only when there is something new to say. */
function writeAside(update: OutputUpdate, { path, entry, contents }: Conversion): void {
  const { folder } = update;
  const written = contentHash(contents);
  if (folder.obstacle(path)) return;
  if (folder.manifest.get(path)?.written === written && folder.read(path)) update.changes.unchanged.push(path);
  else update.write(path, contents, written);
  update.manifest.set(path, { ...entry, written });
}
