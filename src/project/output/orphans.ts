import type { Report } from "../../diagnostics/diagnostic.js";
import { editedOrphan, editSidelined, moduleKept } from "../../diagnostics/output.js";
import { isGone } from "../paths.js";
import { modulesIn } from "./hand-written.js";
import type { ManifestEntry } from "./manifest.js";
import { reachedFrom } from "./module-graph.js";
import type { OutputUpdate } from "./output-update.js";
import { conflictFiles } from "./ported-file.js";
import { carryEdits, findSuccessor } from "./renames.js";

/** The files of the manifest that this run does not generate. */
export class Orphans {
  private readonly edited = new Set<string>();
  private readonly unedited = new Set<string>();
  /** The modules on disk that are no orphans. */
  private readonly others: string[];
  private readonly usedBefore: Set<string>;

  /** Make it before anything is written. */
  constructor(
    private readonly update: OutputUpdate,
    generated: Set<string>,
    private readonly report: Report,
  ) {
    const { folder } = update;
    const accounted = new Set([...generated].flatMap((path) => [path, ...conflictFiles(path)]));
    for (const path of folder.manifest.keys()) {
      if (accounted.has(path) || folder.hashOnDisk(path) === undefined) continue;
      (folder.isEdited(path) ? this.edited : this.unedited).add(path);
    }
    const modules = this.edited.size + this.unedited.size > 0 ? modulesIn(folder) : [];
    const roots = modules.filter((path) => !this.edited.has(path));
    this.others = roots.filter((path) => !this.unedited.has(path));
    this.usedBefore = reachedFrom(this.edited.size > 0 ? roots : [], (path) => update.textOf(path));

    // Where case is ignored, a renamed file would find its old self in the way.
    const inLowerCase = new Set([...generated].map((path) => path.toLowerCase()));
    for (const path of this.unedited) {
      if (inLowerCase.has(path.toLowerCase()) && this.unedited.delete(path)) update.remove(path);
    }
  }

  /** Leaves them all as they are. */
  hold(): void {
    for (const path of [...this.edited, ...this.unedited]) {
      this.update.leave(path);
      this.update.changes.held.push(path);
    }
  }

  /**
   * Once the generated files are written: keeps those that were edited, that `isNeeded` or that code still imports,
   * and deletes the rest.
   */
  settle(isNeeded: (path: string) => boolean): void {
    const { update, edited, unedited } = this;
    if (edited.size + unedited.size === 0) return;
    const reach = (...more: string[]): Set<string> => {
      const roots = [...this.others, ...update.changes.written.filter((path) => path.endsWith(".ts")), ...more];
      return reachedFrom(roots, (path) => update.textOf(path));
    };
    const needed = [...unedited].filter(isNeeded);
    const used = reach(...needed);
    for (const path of edited) this.settleEdited(path, used.has(path));

    const kept = reach(...needed, ...edited);
    for (const path of unedited) {
      if (isNeeded(path) || (path.startsWith("src/") && kept.has(path))) this.keep(path, {}, moduleKept);
      else update.remove(path);
    }
  }

  private settleEdited(path: string, isUsed: boolean): void {
    const { update, report } = this;
    const { folder } = update;
    const entry = folder.manifest.get(path)!;
    const isDropped = !isUsed && (entry.sidelined === true || this.usedBefore.has(path));
    const successor = findSuccessor(update, path, isDropped);
    if (successor && !isUsed && carryEdits(update, path, successor, report)) {
      this.edited.delete(path);
      return;
    }

    update.changes.ported.push(path);
    if (!isDropped && !successor) return this.keep(path, { sidelined: undefined, successor: undefined }, editedOrphan);
    this.keep(path, { sidelined: true, successor });
    update.changes.sidelined.push(path);
    report(editSidelined(folder.locate(path), folder.locate(path).path, successor && folder.locate(successor).path));
  }

  /** `announce` is for the run in which the module becomes finished. */
  private keep(path: string, marks: ManifestEntry, announce?: typeof moduleKept): void {
    const { update } = this;
    const entry = update.folder.manifest.get(path)!;
    const sources = update.folder.sourcesOf(entry);
    const isFinished = sources.length > 0 && sources.every(isGone) && !marks.sidelined;
    update.manifest.set(path, { ...entry, ...marks, finished: isFinished || undefined });
    if (!isFinished) return;
    update.changes.finished.push(path);
    if (announce && !entry.finished) this.report(announce(update.folder.locate(path)));
  }
}
