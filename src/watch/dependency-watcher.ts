import { basename, dirname, resolve } from "node:path";
import { watch, type FSWatcher } from "chokidar";
import { isFolder, statOf } from "../project/paths.js";

/** What editors make beside a file while it is open or being saved. */
const editorFile = /^[.#]|~$|\.(tmp|swp|bak)\b|___jb_/i;
const folderCheckTime = 500;

const nearestFolder = (path: string): string =>
  isFolder(path) || dirname(path) === path ? path : nearestFolder(dirname(path));

/** Tells a folder from another that has taken its name. */
function identityOf(folder: string): string {
  const stats = statOf(folder);
  return stats ? `${stats.dev} ${stats.ino}` : "";
}

/** Watches the files and folders that a conversion read or looked for, and those of its files that must stay. */
export class DependencyWatcher {
  private dependencies = new Set<string>();
  private outputs = new Set<string>();
  /** The identity of each folder when the watcher took it on. */
  private readonly folders = new Map<string, string>();
  private watcher = this.newWatcher();
  private closing: Promise<unknown> = Promise.resolve();
  private readonly timer = setInterval(() => this.checkFolders(), folderCheckTime).unref();

  constructor(
    private readonly onChange: (path: string) => void,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** Folders are watched and not files, since an editor that saves atomically replaces the file. */
  private newWatcher(): FSWatcher {
    return watch([], { depth: 0, ignoreInitial: true, atomic: false, ignorePermissionErrors: true })
      .on("error", (error) => this.onError(error))
      .on("all", (event, changed) => {
        const path = resolve(changed);
        if (event === "unlinkDir") this.folders.delete(path);
        const isInListedFolder =
          event !== "change" && !editorFile.test(basename(path)) && this.dependencies.has(dirname(path));
        const isLostOutput = event === "unlink" && this.outputs.has(path);
        if (this.dependencies.has(path) || isInListedFolder || isLostOutput || event === "addDir") this.onChange(path);
      });
  }

  /** The system watches a folder and not its name, and chokidar does not notice one that is swapped for another. */
  private checkFolders(): void {
    const [replaced] = [...this.folders].find(([folder, identity]) => identityOf(folder) !== identity) ?? [];
    if (replaced === undefined) return;
    this.closing = Promise.all([this.closing, this.watcher.close()]);
    this.watcher = this.newWatcher();
    this.folders.clear();
    this.follow([...this.dependencies], [...this.outputs]);
    this.onChange(replaced);
  }

  /** Of `outputs`, only a deletion counts. */
  follow(dependencies: string[], outputs: string[]): void {
    this.dependencies = new Set(dependencies);
    this.outputs = new Set(outputs);
    const wanted = new Set([...dependencies, ...outputs].map(nearestFolder));
    const fresh = [...wanted].filter((folder) => !this.folders.has(folder));
    for (const folder of fresh) this.folders.set(folder, identityOf(folder));
    if (fresh.length > 0) this.watcher.add(fresh);
  }

  async close(): Promise<void> {
    clearInterval(this.timer);
    await Promise.all([this.closing, this.watcher.close()]);
  }
}
