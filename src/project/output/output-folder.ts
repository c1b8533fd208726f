import {
  appendFileSync,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmdirSync,
  rmSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { hashOf } from "../hash.js";
import { displayPath, isFile, isFolder, isInside, statOf } from "../paths.js";
import { inFolderOf, writeAtomically } from "../write-atomically.js";
import {
  manifestName,
  printManifest,
  readManifest,
  type Manifest,
  type ManifestEntry,
  type PortFacts,
} from "./manifest.js";

/** For what as2ts keeps between runs and nobody commits. */
export const stateFolder = ".as2ts";
/** For what merging needs, which is committed. */
export const baseFolder = ".merge-base";
/** For copies of a person's files. Unlike the state folder, it cannot be made again. */
export const backupFolder = ".backups";
const journalName = `${stateFolder}/journal`;

/** Ignores line ends and a byte order mark, which Git and editors change without anyone editing. */
export function contentHash(contents: string | Uint8Array): string {
  if (typeof contents !== "string" && contents.includes(0)) return hashOf(contents);
  const text = Buffer.from(contents).toString("latin1");
  return hashOf(text.replace(/^\xef\xbb\xbf/, "").replaceAll("\r\n", "\n"));
}

/**
 * The output folder on disk, with the record of what as2ts wrote there. Each write is atomic and is noted in a journal
 * first, so that the run after a kill still tells generated files from edited ones.
 */
export class OutputFolder {
  readonly manifest: Manifest;
  readonly facts: PortFacts;
  /** `HASH PATH` for each write since the manifest was saved. */
  private readonly journal: Set<string>;
  private readonly escapes = new Map<string, boolean>();

  constructor(readonly root: string) {
    ({ files: this.manifest, facts: this.facts } = readManifest(root));
    const journalPath = join(root, journalName);
    this.journal = new Set(existsSync(journalPath) ? readFileSync(journalPath, "utf8").split("\n") : []);
    for (const line of this.journal) {
      const path = /^\w+ (.+)/.exec(line)?.[1];
      if (path && !this.manifest.has(path)) this.manifest.set(path, {});
    }
  }

  /** Why a path must not be touched, if it must not. */
  obstacle(path: string): string | undefined {
    const isPlain = path.split("/").every((part) => !/^\.{0,2}$|[\\:\p{Cc}]/u.test(part));
    if (!isPlain) return "it is not a plain path below the output folder";
    if (this.leadsOutside(dirname(join(this.root, path)))) return "a link leads out of the output folder";
    return isFolder(join(this.root, path)) ? "a folder has that name" : undefined;
  }

  private leadsOutside(folder: string): boolean {
    if (folder === this.root) return false;
    let escapes = this.escapes.get(folder);
    if (escapes === undefined) {
      const isLink = lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink() ?? false;
      escapes =
        this.leadsOutside(dirname(folder)) ||
        (isLink && !(existsSync(folder) && isInside(realpathSync(this.root), realpathSync(folder))));
      this.escapes.set(folder, escapes);
    }
    return escapes;
  }

  /** Undefined where there is no such file, or none that may be touched. */
  read(path: string): Buffer | undefined {
    const file = join(this.root, path);
    return isFile(file) && !this.obstacle(path) ? readFileSync(file) : undefined;
  }

  hashOnDisk(path: string): string | undefined {
    const bytes = this.read(path);
    return bytes && contentHash(bytes);
  }

  /** The file is there, and is not as as2ts left it. */
  isEdited(path: string): boolean {
    const hash = this.hashOnDisk(path);
    return hash !== undefined && !this.wrote(path, hash);
  }

  /** As absolute paths. */
  sourcesOf({ source, moreSources = [] }: ManifestEntry = {}): string[] {
    return source === undefined ? [] : [source, ...moreSources].map((path) => resolve(this.root, path));
  }

  locate(path: string): { path: string } {
    return { path: displayPath(join(this.root, path)) };
  }

  wrote(path: string, hash: string): boolean {
    return this.manifest.get(path)?.written === hash || this.journal.has(`${hash} ${path}`);
  }

  write(path: string, contents: string | Uint8Array, hash: string): void {
    const journal = join(this.root, journalName);
    inFolderOf(journal, () => appendFileSync(journal, `${hash} ${path}\n`));
    this.replace(path, contents);
  }

  /** Writes a file that the manifest does not list. */
  replace(path: string, contents: string | Uint8Array): void {
    writeAtomically(join(this.root, path), contents, join(this.root, stateFolder, `${process.pid}.tmp`));
  }

  /** Also removes the folders that this leaves empty. */
  remove(path: string): void {
    rmSync(join(this.root, path));
    for (let folder = dirname(path); folder !== "."; folder = dirname(folder)) {
      const absolute = join(this.root, folder);
      if (readdirSync(absolute).length > 0 || lstatSync(absolute).isSymbolicLink()) break;
      rmdirSync(absolute);
    }
  }

  save(manifest: Manifest, facts: PortFacts): void {
    const text = printManifest(manifest, facts);
    if (this.hashOnDisk(manifestName) !== contentHash(text)) this.replace(manifestName, text);
    rmSync(join(this.root, journalName), { force: true });
    this.removeAbandonedFiles();
  }

  /** Those of a killed run. A recent one may belong to a run that is still going. */
  private removeAbandonedFiles(): void {
    const folder = join(this.root, stateFolder);
    for (const name of isFolder(folder) ? readdirSync(folder) : []) {
      const age = Date.now() - (statOf(join(folder, name))?.mtimeMs ?? Infinity);
      if (name.endsWith(".tmp") && age > 60_000) rmSync(join(folder, name), { force: true });
    }
  }
}
