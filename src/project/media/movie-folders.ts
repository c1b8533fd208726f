import { join, resolve } from "node:path";
import { globSync } from "tinyglobby";
import type { ProjectOptions } from "../options.js";
import { isFolder, isInside } from "../paths.js";
import { FolderIndex } from "../sources/folders.js";

const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

/** The folders in which a movie's relative URLs are looked up, in any letter case, as Windows and macOS did. */
export class MovieFolders {
  private readonly index = new FolderIndex();
  private readonly visited = new Set<string>();

  constructor(private readonly options: ProjectOptions) {}

  /** Every file and folder whose change, or appearance, could change an answer. */
  get dependencies(): string[] {
    return [...this.visited, ...this.index.listed];
  }

  findFile(url: string): string | undefined {
    for (const folder of this.options.movieFolders) {
      const path = this.index.findFile(folder, url);
      if (path) return path;
    }
    return undefined;
  }

  /** The files whose URL is `parts` with anything between them, each under the URL that the code would ask for. */
  *matching(parts: string[]): Iterable<[url: string, path: string]> {
    const subfolder = parts[0].slice(0, parts[0].lastIndexOf("/") + 1);
    const pattern = new RegExp(`^${parts.map(escaped).join("(.*)")}$`, "iu");
    // A name with no folder in it would otherwise search the whole project.
    const depth = subfolder ? Infinity : parts.join("").split("/").length - 1;
    for (const root of this.options.movieFolders) {
      const folder = this.findFolder(root, subfolder);
      for (const file of folder ? this.filesBelow(folder, depth) : []) {
        const gaps = pattern.exec(subfolder + file)?.slice(1);
        if (gaps) yield [parts.map((part, i) => part + (gaps[i] ?? "")).join(""), join(folder!, file)];
      }
    }
  }

  private findFolder(root: string, url: string): string | undefined {
    const step = (folder: string, name: string): string => join(folder, this.index.matches(folder, name)[0] ?? name);
    const folder = url.split("/").filter(Boolean).reduce(step, root);
    return isFolder(folder) ? folder : undefined;
  }

  filesBelow(folder: string, deep = Infinity): string[] {
    const { out } = this.options;
    const paths = globSync("**", { cwd: folder, onlyFiles: false, deep, ignore: ["**/node_modules"] })
      .filter((path) => out === undefined || !isInside(out, join(folder, path)))
      .sort();
    for (const path of ["./", ...paths]) if (path.endsWith("/")) this.visited.add(resolve(folder, path));
    return paths.filter((path) => !path.endsWith("/"));
  }
}
