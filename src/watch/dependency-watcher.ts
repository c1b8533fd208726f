import { basename, dirname, resolve } from "node:path";
import { watch } from "chokidar";
import { isFolder } from "../project/paths.js";

/** What editors make beside a file while it is open or being saved. */
const editorFile = /^[.#]|~$|\.(tmp|swp|bak)\b|___jb_/i;

const nearestFolder = (path: string): string =>
  isFolder(path) || dirname(path) === path ? path : nearestFolder(dirname(path));

/** Watches the files and folders that a conversion read or looked for. */
export class DependencyWatcher {
  private dependencies = new Set<string>();
  private readonly folders = new Set<string>();
  // Folders are watched and not files, since an editor that saves atomically replaces the file.
  private readonly watcher = watch([], { depth: 0, ignoreInitial: true, atomic: false, ignorePermissionErrors: true });

  constructor(onChange: (path: string) => void, onError: (error: unknown) => void) {
    this.watcher.on("error", onError).on("all", (event, changed) => {
      const path = resolve(changed);
      if (event === "unlinkDir") this.folders.delete(path);
      const isInListedFolder =
        event !== "change" && !editorFile.test(basename(path)) && this.dependencies.has(dirname(path));
      if (this.dependencies.has(path) || isInListedFolder || event === "addDir") onChange(path);
    });
  }

  follow(dependencies: string[]): void {
    this.dependencies = new Set(dependencies);
    const fresh = [...new Set(dependencies.map(nearestFolder))].filter((folder) => !this.folders.has(folder));
    for (const folder of fresh) this.folders.add(folder);
    if (fresh.length > 0) this.watcher.add(fresh);
  }

  close(): Promise<void> {
    return this.watcher.close();
  }
}
