import { readFileSync } from "node:fs";
import { dirname, join, posix, relative, resolve } from "node:path";
import { missingMedia } from "../../diagnostics/config.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import { fileNotInSite } from "../../diagnostics/media.js";
import type { ProjectOptions } from "../options.js";
import { displayPath, isFile, isFolder, slashed } from "../paths.js";
import type { Project } from "../project.js";
import { decode } from "../sources/decode.js";
import { mentionsInCode, mentionsInData, pathParts, type Mention } from "./mentions.js";
import { MovieFolders } from "./movie-folders.js";

const mediaName = /\.(xml|txt|css|json|csv|jpe?g|png|gif|svg|mp3|wav|flv|mp4|webm)$/i;
const movieName = /\.swf$/i;
const listingName = /\.(xml|txt|json|csv|dat)$/i;
const anyFileName = /[^/.]\.[a-z][a-z\d]{0,4}$/i;
/** Sources, and programs that a server ran. The site is there to be published. */
const privateName = /\.(as|asc|fla|xfl|swc|[cm]?[jt]s|php\d?|aspx?|as[hm]x|jsp|cfm|cgi|pl|py|rb|exe|bat|sh)$/i;
const loader = /^(load(Variables|Movie|Sound|Clip)?(Num)?|sendAndLoad)$/;
/** These take a linkage name, which is often the name of the file that was imported. */
const attacher = /^(attach\w+|loadBitmap|registerClass)$/;

/** The files that the movie loads while it runs. */
export class Media {
  /** URL path to path on disk. */
  readonly files = new Map<string, string>();
  private readonly folders: MovieFolders;
  private readonly listed: string[] = [];
  /** The URLs of `files` by their lower case. A site cannot hold two that differ only by case. */
  private readonly spellings = new Map<string, string>();
  private readonly searched = new Set<string>();

  constructor(private readonly options: ProjectOptions) {
    this.folders = new MovieFolders(options);
  }

  /** Every file and folder whose change, or appearance, could change the list. */
  get dependencies(): string[] {
    return [...this.listed, ...this.files.values(), ...this.folders.dependencies];
  }

  /** Where `run` finds a URL: in the site, or else in the movie's folders. */
  find(url: string): string | undefined {
    return this.files.get(url) ?? this.folders.findFile(url);
  }

  addConfigured(report: Report): this {
    const { media = [], baseFolder, configFile } = this.options;
    for (const entry of media) {
      const from = typeof entry === "string" ? entry : entry.from;
      const path = resolve(baseFolder, from);
      const url = typeof entry === "string" ? slashed(relative(baseFolder, path)) : entry.to;
      const inSite = (below: string): string => posix.join(url, below).replace(/^(\.\.\/|\/)+/, "");
      this.listed.push(path);
      if (isFile(path)) this.files.set(inSite(""), path);
      else if (!isFolder(path)) report(missingMedia({ path: displayPath(configFile ?? baseFolder) }, from));
      else for (const file of this.folders.filesBelow(path)) this.files.set(inSite(file), join(path, file));
    }
    return this;
  }

  /**
   * Adds what a string names whole (`"intro.flv"`) or by its start (`"level" + n + ".xml"`, `"songs/" + name`), and
   * what the data files among them name in turn.
   */
  addMentioned(url: string[]): void {
    const parts = pathParts(url);
    if (!parts?.[0] || this.searched.has(parts.join("\0"))) return;
    this.searched.add(parts.join("\0"));
    const [start] = parts;
    const hasExtension = (parts.length > 1 ? /\.[a-z][a-z\d]{0,4}$/i : anyFileName).test(parts.at(-1)!);
    if (parts.length === 1 && movieName.test(start)) return this.addMovie(start.replace(movieName, ""));
    if (parts.length === 1 && hasExtension) return this.add(start, this.folders.findFile(start));
    if (!hasExtension && !start.includes("/")) return;
    for (const [found, path] of this.folders.matching(hasExtension ? parts : [start, ""])) {
      if (mediaName.test(found) || (hasExtension && !movieName.test(found))) this.add(found, path);
    }
  }

  private add(url: string, path: string | undefined): void {
    if (!path || privateName.test(url) || this.spellings.has(url.toLowerCase())) return;
    this.files.set(url, path);
    this.spellings.set(url.toLowerCase(), url);
    const text = listingName.test(url) ? decode(path, readFileSync(path), this.options.encoding).file?.text : undefined;
    for (const named of mentionsInData(text ?? "")) this.addMentioned([named]);
  }

  /** `loadMovie("pong.swf")` fetches the built site of another converted movie, from the folder `pong`. */
  private addMovie(site: string): void {
    const bundle = this.folders.findFile(`${site}/movie.js`);
    for (const file of bundle ? this.folders.filesBelow(dirname(bundle)) : []) {
      this.files.set(`${site}/${file}`, join(dirname(bundle!), file));
    }
  }
}

/** The URL that a mention surely asks the site for, or the pattern of a load whose start is computed. */
function demandOf({ parts: url, callee = "" }: Mention): string | undefined {
  const parts = pathParts(url);
  if (!parts || attacher.test(callee) || privateName.test(parts.at(-1)!)) return undefined;
  const shown = parts.join("*");
  if (loader.test(callee)) return anyFileName.test(shown) ? shown : undefined;
  return parts.length === 1 && mediaName.test(shown) && anyFileName.test(shown) && !/\s/.test(shown)
    ? shown
    : undefined;
}

/** What the site holds besides the library. It reports each file that the code names and the site lacks. */
export function mediaOf({ options, sources, port, portFiles, stage }: Project, report: Report): Media {
  const media = new Media(options).addConfigured(report);
  const mentions = sources.map((sourceFile) => ({ sourceFile, found: mentionsInCode(sourceFile.text) }));
  if (!options.media) {
    const ported = [...new Map([...(port?.handWritten ?? []), ...portFiles]).values()].flatMap(mentionsInCode);
    for (const { parts } of [...mentions.flatMap(({ found }) => found), ...ported]) media.addMentioned(parts);
  }

  const urls = [...media.files.keys(), ...stage.files.map(({ path }) => path)];
  const linkages = new Set(stage.symbols?.map(({ ref }) => ref !== "root" && ref.name));
  const isServed = (demand: string, isLoaded: boolean): boolean => {
    const url = demand.replace(movieName, "/movie.js");
    const [start, end] = [url.split("*")[0], url.split("*").at(-1)!];
    if (url.includes("*")) return urls.some((one) => one.startsWith(start) && one.endsWith(end));
    // A name that is not loaded on the spot may get a folder put before it.
    if (!isLoaded && (linkages.has(url) || urls.some((one) => one.endsWith(`/${url}`)))) return true;
    return urls.includes(url) || (options.out !== undefined && port?.folder.isEdited(`public/${url}`) === true);
  };
  for (const { sourceFile, found } of mentions) {
    for (const mention of found) {
      const demand = demandOf(mention);
      if (demand === undefined || isServed(demand, loader.test(mention.callee ?? ""))) continue;
      const twin = urls.find((url) => url.toLowerCase() === demand.toLowerCase());
      report(fileNotInSite({ sourceFile, start: mention.start, end: mention.end }, demand, twin));
    }
  }
  return media;
}
