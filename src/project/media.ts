import { readFileSync } from "node:fs";
import { join, posix, relative, resolve } from "node:path";
import { globSync } from "tinyglobby";
import { missingMedia } from "../diagnostics/config.js";
import type { Report } from "../diagnostics/diagnostic.js";
import type { SourceFile } from "../parse/ast.js";
import type { ProjectOptions } from "./options.js";
import { displayPath, isFile, isFolder, isInside, slashed } from "./paths.js";

const mediaName = /\.(xml|txt|css|json|csv|jpe?g|png|gif|svg|mp3|wav|flv|mp4|webm)$/i;
const movieName = /\.swf$/i;
const listingName = /\.(xml|txt|json|csv)$/i;
/** What could be a relative path, between quotes, tags or separators. */
const pathInText = /(?<=^|["'>=,\n])[\p{L}\p{N}_.-][\p{L}\p{N}_ ./\\-]{0,200}(?=["'<?&,\r\n]|$)/gu;

/** The files that the movie loads while it runs. */
export class Media {
  /** URL path to path on disk. */
  readonly files = new Map<string, string>();
  /** Every file and folder whose change, or appearance, could change the list. */
  readonly dependencies = new Set<string>();

  constructor(private readonly options: ProjectOptions) {}

  addConfigured(report: Report): this {
    const { media = [], baseFolder, configFile } = this.options;
    for (const entry of media) {
      const from = typeof entry === "string" ? entry : entry.from;
      const path = resolve(baseFolder, from);
      const url = typeof entry === "string" ? slashed(relative(baseFolder, path)) : entry.to;
      const inSite = (below: string): string => posix.join(url, below).replace(/^(\.\.\/|\/)+/, "");
      this.dependencies.add(path);
      if (isFile(path)) this.add(inSite(""), path);
      else if (isFolder(path)) for (const file of this.filesBelow(path)) this.add(inSite(file), join(path, file));
      else report(missingMedia({ path: displayPath(configFile ?? baseFolder) }, from));
    }
    return this;
  }

  /**
   * Adds what the code names in a string, whole (`"intro.flv"`) or by its start (`"songs/" + name`), and what the
   * data files among them name in turn. Nothing else is copied, since the site is there to be published.
   */
  addMentioned(sources: SourceFile[]): this {
    const texts = sources.map(({ text }) => text);
    const seen = new Set<string>();
    for (const text of texts) {
      for (const [match] of text.matchAll(pathInText)) {
        if (seen.has(match) || ![mediaName, movieName, /[/\\]/].some((pattern) => pattern.test(match))) continue;
        seen.add(match);
        for (const [url, path] of this.filesNamedBy(posix.normalize(match.replaceAll("\\", "/")))) {
          if (this.files.has(url)) continue;
          this.add(url, path);
          if (listingName.test(url)) texts.push(readFileSync(path, "utf8"));
        }
      }
    }
    return this;
  }

  private *filesNamedBy(mention: string): Iterable<[url: string, path: string]> {
    if (movieName.test(mention)) return yield* this.movieNamedBy(mention);
    const isWhole = mediaName.test(mention);
    if (mention.startsWith(".") || !(isWhole || mention.includes("/"))) return;
    const subfolder = mention.slice(0, mention.lastIndexOf("/") + 1);
    for (const folder of this.options.movieFolders) {
      const path = join(folder, isWhole ? mention : subfolder);
      this.dependencies.add(path);
      if (isWhole && isFile(path)) yield [mention, path];
      for (const file of isFolder(path) ? this.filesBelow(path) : []) {
        if (mediaName.test(file) && (subfolder + file).startsWith(mention)) yield [subfolder + file, join(path, file)];
      }
    }
  }

  /** `loadMovie("pong.swf")` fetches the built site of another converted movie, from the folder `pong`. */
  private *movieNamedBy(mention: string): Iterable<[url: string, path: string]> {
    const site = mention.replace(movieName, "");
    for (const folder of mention.startsWith(".") ? [] : this.options.movieFolders) {
      const path = join(folder, site);
      this.dependencies.add(join(path, "movie.js"));
      if (!isFile(join(path, "movie.js"))) continue;
      for (const file of this.filesBelow(path)) yield [`${site}/${file}`, join(path, file)];
    }
  }

  private add(url: string, path: string): void {
    this.files.set(url, path);
    this.dependencies.add(path);
  }

  private filesBelow(folder: string): string[] {
    const { out } = this.options;
    const paths = globSync("**", { cwd: folder, onlyFiles: false, ignore: ["**/node_modules"] })
      .filter((path) => out === undefined || !isInside(out, join(folder, path)))
      .sort();
    for (const path of paths) if (path.endsWith("/")) this.dependencies.add(resolve(folder, path));
    return paths.filter((path) => !path.endsWith("/"));
  }
}
