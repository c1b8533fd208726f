import { posix } from "node:path";
import type { Report } from "../../diagnostics/diagnostic.js";
import { editsCarried } from "../../diagnostics/output.js";
import { isGone } from "../paths.js";
import { generatedHash } from "./manifest.js";
import { readBase } from "./merge-base.js";
import { mergeThreeWays, renameThreshold, similarity } from "./merge.js";
import type { OutputUpdate } from "./output-update.js";
import { rebase } from "./ported-file.js";

const nameOf = (path: string): string => posix.basename(path, ".ts");

/** The generated module that an edited one, which is generated no more, seems to have been renamed to. */
export function findSuccessor(update: OutputUpdate, path: string, isDropped: boolean): string | undefined {
  const { folder, manifest } = update;
  const entry = folder.manifest.get(path)!;
  if (entry.successor && manifest.get(entry.successor)?.source) return entry.successor;
  // A module that was finished earlier, and is still in use, is not what a new class came from.
  if (!entry.source || (entry.finished && !isDropped)) return undefined;

  const hasLostSource = folder.sourcesOf(entry).every(isGone);
  const before = (readBase(folder, path) ?? update.textOf(path) ?? "").replaceAll(nameOf(path), "");
  const scored = update.changes.written.flatMap((other) => {
    const { source } = manifest.get(other) ?? {};
    const isNew = source !== undefined && !folder.manifest.get(other)?.source && other.endsWith(".ts");
    if (!isNew || !(hasLostSource || source === entry.source)) return [];
    return { other, score: similarity(before, update.textOf(other)!.replaceAll(nameOf(other), "")) };
  });
  return scored.filter(({ score }) => score >= renameThreshold).sort((a, b) => b.score - a.score)[0]?.other;
}

/** Moves the edits of a renamed module into its successor. False where they do not merge cleanly. */
export function carryEdits(update: OutputUpdate, from: string, to: string, report: Report): boolean {
  const { folder, changes } = update;
  const [edited, base, contents] = [folder.read(from), readBase(folder, from), update.textOf(to)];
  if (!edited || base === undefined || contents === undefined || changes.ported.includes(to)) return false;

  // An edit just below the heading would otherwise overlap with the new name.
  const renamed = (text: string): string =>
    text.replace(/^(export (?:class|interface) )([\w$]+)/gm, (heading, keywords: string, name: string) =>
      name === nameOf(from) && /^[\w$]+$/.test(nameOf(to)) ? keywords + nameOf(to) : heading,
    );
  const merge = mergeThreeWays(Buffer.from(renamed(edited.toString("latin1")), "latin1"), renamed(base), contents);
  if (merge?.overlaps.length !== 0) return false;

  const entry = update.manifest.get(to)!;
  update.writeMerged(to, merge.text);
  rebase(update, { path: to, entry: { ...entry, generated: generatedHash(entry) }, contents });
  update.remove(from);
  changes.written = changes.written.filter((path) => path !== to);
  changes.unchanged = changes.unchanged.filter((path) => path !== to);
  changes.ported.push(to);
  report(editsCarried(folder.locate(to), folder.locate(from).path));
  return true;
}
