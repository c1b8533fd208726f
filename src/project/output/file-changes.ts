/** Paths below the output folder, by what became of them. */
export interface FileChanges {
  written: string[];
  unchanged: string[];
  deleted: string[];
  /** Edited by hand or not written by as2ts, and kept. */
  ported: string[];
  /** Those of `ported` that have taken in a change of their source. */
  merged: string[];
  /** Those of `ported` whose source has changed in a way that could not be merged. */
  conflicts: string[];
  /** Those of `ported` that the program has stopped using. */
  sidelined: string[];
  /** Modules that stand in for sources that were deleted. */
  finished: string[];
  /** Left as they were, since an input is broken. */
  held: string[];
  /** The copies of a person's files that were made before those were overwritten or deleted. */
  backups: string[];
}

export function noChanges(): FileChanges {
  return {
    written: [],
    unchanged: [],
    deleted: [],
    ported: [],
    merged: [],
    conflicts: [],
    sidelined: [],
    finished: [],
    held: [],
    backups: [],
  };
}
