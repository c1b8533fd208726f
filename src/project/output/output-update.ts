import { existsSync } from "node:fs";
import { join } from "node:path";
import { noChanges, type FileChanges } from "./file-changes.js";
import type { Manifest, PortFacts } from "./manifest.js";
import { saveBases } from "./merge-base.js";
import { backupFolder, contentHash, type OutputFolder } from "./output-folder.js";

/** One run's changes to an output folder. Whatever a person wrote is copied aside before it is touched. */
export class OutputUpdate {
  readonly changes = noChanges();
  /** The manifest that the run leaves behind. */
  readonly manifest: Manifest = new Map();
  /** For ported files: the conversion that their edits start from after this run, where that is a new one. */
  readonly bases = new Map<string, string>();
  /** The text of what was written, which a dry run cannot read back. */
  private readonly texts = new Map<string, string>();
  private backups?: string;

  constructor(
    readonly folder: OutputFolder,
    /** Works out the changes and makes none. */
    private readonly dryRun = false,
  ) {}

  /** A file as it is by now. */
  textOf(path: string): string | undefined {
    return this.texts.get(path) ?? this.folder.read(path)?.toString();
  }

  /** Writes a file that is as2ts's own from now on. */
  write(path: string, contents: string | Uint8Array, hash = contentHash(contents)): void {
    this.backUp(path);
    if (typeof contents === "string") this.texts.set(path, contents);
    if (!this.dryRun) this.folder.write(path, contents, hash);
    this.changes.written.push(path);
  }

  /** Writes a file that holds a person's edits. */
  writeMerged(path: string, text: string): void {
    this.backUp(path);
    this.texts.set(path, text);
    if (!this.dryRun) this.folder.replace(path, text);
    this.changes.merged.push(path);
  }

  remove(path: string): void {
    this.manifest.delete(path);
    if (!this.folder.read(path)) return;
    this.backUp(path);
    if (!this.dryRun) this.folder.remove(path);
    this.changes.deleted.push(path);
  }

  /** Carries a file's record over as it is. */
  leave(path: string): void {
    const entry = this.folder.manifest.get(path);
    if (entry) this.manifest.set(path, entry);
  }

  private backUp(path: string): void {
    const bytes = this.folder.read(path);
    if (!bytes || this.folder.wrote(path, contentHash(bytes))) return;
    const copy = `${(this.backups ??= this.newBackupFolder())}/${path}`;
    if (!this.dryRun) {
      this.folder.replace(`${backupFolder}/.gitignore`, "*\n");
      this.folder.replace(copy, bytes);
    }
    this.changes.backups.push(copy);
  }

  private newBackupFolder(): string {
    const time = `${backupFolder}/${new Date().toISOString().slice(0, 19).replace(/[T:]/g, "-")}`;
    let name = time;
    for (let count = 2; existsSync(join(this.folder.root, name)); count++) name = `${time}-${count}`;
    return name;
  }

  finish(facts: PortFacts = this.folder.facts): FileChanges {
    if (!this.dryRun) {
      saveBases(this.folder, this.manifest, this.bases);
      this.folder.save(this.manifest, facts);
    }
    for (const paths of Object.values(this.changes) as string[][]) paths.sort();
    return this.changes;
  }
}
