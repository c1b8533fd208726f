import { readdirSync, realpathSync, type Dirent, type Stats } from "node:fs";
import { dirname, join, parse, resolve } from "node:path";
import { statOf } from "../paths.js";

export const SOURCE_EXTENSION = /\.as$/i;

/** The `.as` files below some folders, as absolute paths. It reads no file. */
export function listSourceFiles(folders: readonly string[]): string[] {
  const index = new FolderIndex();
  return folders.flatMap((folder) => index.sourcesBelow(resolve(folder)));
}

/** Compares two paths as `sourcesBelow` orders them. */
export function byListingOrder(a: string, b: string): number {
  return a.replace(/[/\\]/g, "\0") < b.replace(/[/\\]/g, "\0") ? -1 : 1;
}

/** Windows and macOS ignore case, and macOS stores accents as separate characters. */
const fold = (name: string): string => name.normalize().toLowerCase();

const isIgnored = (name: string): boolean => name.startsWith(".") || name === "node_modules" || name === "__MACOSX";

interface Listing {
  entries: Dirent[];
  byFoldedName: Map<string, string[]>;
}

/** Lists each folder once, and finds files in them as the machines that ActionScript was written on did. */
export class FolderIndex {
  private readonly listings = new Map<string, Listing>();
  private readonly files = new Map<string, string | undefined>();

  constructor(private readonly onError?: (folder: string, error: NodeJS.ErrnoException) => void) {}

  get listed(): string[] {
    return [...this.listings.keys()];
  }

  /** In a fixed order. A file or folder that several links lead to comes once, under its own path where it has one. */
  sourcesBelow(root: string): string[] {
    const found: string[] = [];
    const seen = new Set<string>();
    const links = [root];
    const visit = (path: string, realPath: string, kind: Dirent | Stats): void => {
      if (seen.has(realPath)) return;
      seen.add(realPath);
      if (kind.isFile() && SOURCE_EXTENSION.test(path)) found.push(path);
      if (!kind.isDirectory()) return;
      for (const entry of this.list(path).entries) {
        if (isIgnored(entry.name)) continue;
        if (entry.isSymbolicLink()) links.push(join(path, entry.name));
        else visit(join(path, entry.name), join(realPath, entry.name), entry);
      }
    };
    for (const link of links) {
      const target = statOf(link);
      if (target) visit(link, realpathSync(link), target);
      // Reading a broken link reports it.
      else if (SOURCE_EXTENSION.test(link)) found.push(link);
    }
    return found;
  }

  /** The names in a folder that match but for case, the exact one first. */
  matches(folder: string, name: string): string[] {
    const names = this.list(folder).byFoldedName.get(fold(name)) ?? [];
    return names.length < 2 ? names : names.toSorted((a, b) => Number(b === name) - Number(a === name));
  }

  /** The file that a path with either kind of slash and in any case leads to from `base`. */
  findFile(base: string, written: string): string | undefined {
    const exact = resolve(base, written.replaceAll("\\", "/"));
    if (!this.files.has(exact)) {
      const found = this.findEntry(exact);
      this.files.set(exact, found && statOf(found)?.isFile() ? found : undefined);
    }
    return this.files.get(exact);
  }

  private findEntry(path: string): string | undefined {
    if (statOf(path)) return path;
    const folder = path === parse(path).root ? undefined : this.findEntry(dirname(path));
    const name = folder && this.matches(folder, parse(path).base)[0];
    return name && join(folder, name);
  }

  private list(folder: string): Listing {
    let listing = this.listings.get(folder);
    if (listing) return listing;
    listing = { entries: this.read(folder), byFoldedName: new Map() };
    for (const { name } of listing.entries) {
      listing.byFoldedName.set(fold(name), [...(listing.byFoldedName.get(fold(name)) ?? []), name]);
    }
    this.listings.set(folder, listing);
    return listing;
  }

  private read(folder: string): Dirent[] {
    try {
      return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    } catch (error) {
      const failure = error as NodeJS.ErrnoException;
      if (failure.code !== "ENOTDIR" && failure.code !== "ENOENT") this.onError?.(folder, failure);
      return [];
    }
  }
}
