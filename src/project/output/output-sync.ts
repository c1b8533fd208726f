import { join, relative, resolve } from "node:path";
import type { Report } from "../../diagnostics/diagnostic.js";
import { editConflict, editedOrphan, foreignFile, formatFailed, unwritablePath } from "../../diagnostics/output.js";
import type { Formatter } from "../../emit/format/formatter.js";
import type { OutputFile } from "../../emit/project/output-file.js";
import { hashOf } from "../hash.js";
import { displayPath, slashed } from "../paths.js";
import type { Manifest, ManifestEntry } from "./manifest.js";
import { contentHash, type OutputFolder } from "./output-folder.js";
import type { Style } from "./style.js";

/** Paths below the output folder, by what became of them. */
export interface FileChanges {
  written: string[];
  unchanged: string[];
  deleted: string[];
  /** Edited by hand or not written by as2ts, and left alone. */
  ported: string[];
  /** Those of `ported` whose source has changed since. */
  conflicts: string[];
}

export function noChanges(): FileChanges {
  return { written: [], unchanged: [], deleted: [], ported: [], conflicts: [] };
}

export interface SyncOptions {
  /** Absent where formatting is off. */
  formatting?: { style: Style; formatter: Formatter };
  /** Changes whenever a source, or what it includes, does. */
  sourceHash(source: string): string;
  report: Report;
  /** Overwrites hand edits. */
  force?: boolean;
  /** Takes every conflict as settled. */
  merged?: boolean;
  /** Works out the changes and makes none. */
  dryRun?: boolean;
}

/** A file that is ready to be compared and, if need be, formatted. */
interface Candidate {
  path: string;
  entry: ManifestEntry & { generated: string };
  finish(): Promise<string | Uint8Array>;
}

/** One run's work of bringing an output folder up to date without losing anything that a person wrote. */
export class OutputSync {
  private readonly changes = noChanges();
  private readonly manifest: Manifest = new Map();
  private readonly pathsInLowerCase = new Map<string, string>();

  constructor(
    private readonly folder: OutputFolder,
    private readonly options: SyncOptions,
  ) {}

  /**
   * Deletes what is no longer generated. Call it first: where case is ignored, a renamed file would find its old
   * self in the way. The last good output of a source that `isBroken` stays.
   */
  removeAllBut(paths: Set<string>, isBroken: (source: string) => boolean): void {
    for (const [path, entry] of this.folder.manifest) {
      if (paths.has(path) || paths.has(path.replace(/\.new$/, ""))) continue;
      if (entry.source && isBroken(resolve(this.folder.root, entry.source))) this.manifest.set(path, entry);
      else this.remove(path);
    }
  }

  private remove(path: string): void {
    const onDisk = this.folder.obstacle(path) ? undefined : this.folder.hashOnDisk(path);
    if (onDisk === undefined) return;
    if (this.folder.wrote(path, onDisk)) {
      if (!this.options.dryRun) this.folder.remove(path);
      this.changes.deleted.push(path);
    } else {
      this.options.report(editedOrphan(this.locate(path)));
    }
  }

  async add(file: OutputFile): Promise<void> {
    const twin = this.pathsInLowerCase.get(file.path.toLowerCase());
    const obstacle = twin ? `it collides with ${twin}` : this.folder.obstacle(file.path);
    if (obstacle) return this.options.report(unwritablePath(this.locate("."), file.path, obstacle));
    this.pathsInLowerCase.set(file.path.toLowerCase(), file.path);

    const candidate = await this.prepare(file);
    const isConflict = !(await this.update(candidate)) && this.keep(candidate);
    const newVersion = `${file.path}.new`;
    if (isConflict) await this.update({ ...candidate, path: newVersion });
    else if (this.folder.manifest.has(newVersion)) this.remove(newVersion);
  }

  private async prepare(file: OutputFile): Promise<Candidate> {
    const { path } = file;
    const contents = "text" in file ? file.text : file.bytes;
    const candidate: Candidate = { path, entry: { generated: contentHash(contents) }, finish: async () => contents };
    if (!("text" in file)) return candidate;

    const { formatting, sourceHash, report } = this.options;
    if (file.source) {
      candidate.entry.source = slashed(relative(this.folder.root, file.source));
      candidate.entry.sourceHash = sourceHash(file.source);
    }
    if (file.format && formatting) {
      const options = await formatting.style.optionsFor(path);
      candidate.entry.style = hashOf(JSON.stringify(options));
      let formatted: Promise<string> | undefined;
      candidate.finish = () =>
        (formatted ??= formatting.formatter.format(file.text, options).catch((error: Error) => {
          report(formatFailed(this.locate(path), error.message.split("\n")[0]));
          delete candidate.entry.style;
          return file.text;
        }));
    }
    return candidate;
  }

  /** False where a person's version of the file is in the way. */
  private async update({ path, entry, finish }: Candidate): Promise<boolean> {
    const previous = this.folder.manifest.get(path);
    const isSameInput = generatedHash(previous) === entry.generated && previous?.style === entry.style;
    let onDisk = this.folder.hashOnDisk(path);
    if (isSameInput && onDisk !== undefined && onDisk === previous?.written) {
      this.record(path, entry, onDisk);
      this.changes.unchanged.push(path);
      return true;
    }

    const contents = await finish();
    const hash = entry.style ? contentHash(contents) : entry.generated;
    // Formatting takes a while, and the user may have saved the file meanwhile.
    onDisk = this.folder.hashOnDisk(path);
    const isChanged = onDisk !== hash;
    if (isChanged && onDisk !== undefined && !this.folder.wrote(path, onDisk) && !this.options.force) return false;
    if (isChanged && !this.options.dryRun) this.folder.write(path, contents, hash);
    this.record(path, entry, hash);
    this.changes[isChanged ? "written" : "unchanged"].push(path);
    return true;
  }

  /** Leaves a ported file alone. True where its source has moved on. */
  private keep({ path, entry }: Candidate): boolean {
    const previous = this.folder.manifest.get(path);
    this.changes.ported.push(path);
    if (!previous) this.options.report(foreignFile(this.locate(path)));

    // A module that changes although its source did not, as after an upgrade of as2ts, is no conflict.
    const hasMoved =
      previous !== undefined &&
      generatedHash(previous) !== entry.generated &&
      (entry.source === undefined || previous.sourceHash !== entry.sourceHash);
    if (!hasMoved || this.options.merged) {
      // With no style, the entry cannot vouch that the last written version is still current.
      this.manifest.set(path, { written: previous?.written, ...entry, style: "ported" });
      return false;
    }

    const cause = entry.source ? displayPath(resolve(this.folder.root, entry.source)) : "what it is generated from";
    this.options.report(editConflict(this.locate(path), cause, `${this.locate(path).path}.new`));
    this.manifest.set(path, previous);
    this.changes.conflicts.push(path);
    return true;
  }

  private record(path: string, { generated, ...rest }: Candidate["entry"], written: string): void {
    this.manifest.set(path, { written, ...(generated !== written && { generated }), ...rest });
  }

  private locate(path: string): { path: string } {
    return { path: displayPath(join(this.folder.root, path)) };
  }

  finish(): FileChanges {
    if (!this.options.dryRun) this.folder.save(this.manifest);
    for (const paths of Object.values(this.changes) as string[][]) paths.sort();
    return this.changes;
  }
}

function generatedHash(entry: ManifestEntry | undefined): string | undefined {
  return entry?.generated ?? entry?.written;
}
