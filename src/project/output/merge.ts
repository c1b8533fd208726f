import { isUtf8 } from "node:buffer";
import { diff3Merge } from "node-diff3";

export interface Merge {
  /** With Git's markers around each overlap. */
  text: string;
  /** The line of the edited file at which each overlap starts. */
  overlaps: number[];
}

const linesOf = (text: string): string[] => text.replace(/^\ufeff/, "").split(/\r?\n/);

/**
 * Applies to `edited` what changed from `base` to `converted`, in the edited file's line ends. Undefined where that
 * file is not UTF-8, since it could not be written back as it was.
 */
export function mergeThreeWays(edited: Buffer, base: string, converted: string): Merge | undefined {
  if (!isUtf8(edited) || edited.includes(0)) return undefined;
  const mine = edited.toString();
  const regions = diff3Merge(linesOf(mine), linesOf(base), linesOf(converted));
  const lines = regions.flatMap(({ ok, conflict }) =>
    conflict
      ? ["<<<<<<< edited", ...conflict.a, "||||||| base", ...conflict.o, "=======", ...conflict.b, ">>>>>>> converted"]
      : (ok ?? []),
  );
  return {
    text: (mine.startsWith("\ufeff") ? "\ufeff" : "") + lines.join(mine.includes("\r\n") ? "\r\n" : "\n"),
    overlaps: regions.flatMap(({ conflict }) => (conflict ? conflict.aIndex + 1 : [])),
  };
}

/** The share of two texts' lines that they have in common, from 0 to 1. Lines without a word do not count. */
export function similarity(first: string, second: string): number {
  const [ours, theirs] = [first, second].map(
    (text) => new Set(linesOf(text).flatMap((line) => (/\w/.test(line) ? line.trim() : []))),
  );
  return (2 * [...ours].filter((line) => theirs.has(line)).length) / (ours.size + theirs.size || 1);
}

/** From this similarity on, Git takes a deleted and an added file for one that was renamed. */
export const renameThreshold = 0.5;
