import { basename, dirname, join, resolve } from "node:path";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { FrameConfig } from "./config/library-schema.js";
import type { Config } from "./config/schema.js";
import { movieAmong, movieKind, publishedMovie } from "./movie-input.js";
import { readHistory } from "./output/history.js";
import { displayPath, foldersUpFrom, isFile, isFolder, isInside, statOf } from "./paths.js";
import { UsageError } from "./usage-error.js";

export const configFileName = "as2ts.config.json";

/** The options of the config file, which they override. Paths are relative to the working folder. */
export interface Options extends Omit<Config, "$schema" | "version"> {
  /** The config file, or `false` for none. Default: the one beside the first input, or else in or above the working folder. */
  config?: string | false;
}

/** Options and config merged. Every path is absolute but those inside `media`, `library`, `children` and `frames`. */
export interface ProjectOptions extends Omit<Options, "config" | "input" | "classpath" | "frames"> {
  input: string[];
  classpath: string[];
  /** The timeline of `_root`. */
  frames?: FrameConfig[];
  /** How many frames `run` plays. */
  frameCount: number;
  configFile?: string;
  /** What there is to say about the config's encoding. */
  configDiagnostics: Diagnostic[];
  /** What the remaining relative paths start from. */
  baseFolder: string;
  /** Where the files that the movie loads by a relative URL are looked for. */
  movieFolders: string[];
  title: string;
  /** The title, where it is the name of a folder. */
  folderTitle?: string;
  /** The sources that modules in the output folder have outlived. */
  deletedSources: string[];
}

const listOf = (paths: string | string[] | undefined): string[] => [paths ?? []].flat();

/** An input may be gone, once all of it is ported. */
const folderOf = (path: string): string => (isFile(path) || /\.as$/i.test(path) ? dirname(path) : path);

function withAbsolutePaths(options: Options, folder: string): Options {
  const resolved = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as Options;
  for (const key of ["out", "entry", "assets", "baseline", "profile"] as const) {
    if (options[key] !== undefined) resolved[key] = resolve(folder, options[key]);
  }
  for (const key of ["input", "classpath"] as const) {
    const paths = listOf(options[key]).map((path) => resolve(folder, path));
    if (paths.length > 0) resolved[key] = paths;
    else delete resolved[key];
  }
  if (options.plays) resolved.plays = options.plays.map((path) => resolve(folder, path));
  return resolved;
}

export function findConfigFile({ config, input }: Options): string | undefined {
  if (config === false) return undefined;
  if (config !== undefined) {
    if (!isFile(config)) throw new UsageError(`The config file ${displayPath(config)} does not exist.`);
    return resolve(config);
  }
  const folders = [...listOf(input).slice(0, 1).map(folderOf), ...foldersUpFrom(resolve())];
  return folders.map((folder) => join(folder, configFileName)).find(isFile);
}

export async function resolveOptions(given: Options): Promise<ProjectOptions> {
  const flags = withAbsolutePaths(given, ".");
  const configFile = findConfigFile(flags);
  const baseFolder = configFile ? dirname(configFile) : resolve();
  // The schema's library takes longer to load than a short script takes to run.
  const read = configFile
    ? (await import("./config/read-config.js")).readConfig(configFile, flags.encoding)
    : undefined;
  const config = withAbsolutePaths(read?.config ?? {}, baseFolder);
  const merged = { ...config, ...flags };

  // A folder with a config stands for the project that the config describes.
  const namesProject = config.input !== undefined && listOf(flags.input).every((path) => path === baseFolder);
  const input = listOf(namesProject ? config.input : (merged.input ?? merged.entry ?? (configFile && baseFolder)));
  if (input.length === 0) {
    throw new UsageError(
      `No input. Name a .swf, a .fla, .as files or folders, or run "as2ts init" to write ${configFileName}.`,
    );
  }

  merged.assets ??= publishedMovie(movieAmong(input));
  const history = merged.out === undefined ? undefined : readHistory(merged.out);
  const named = namesake(merged.assets ?? input[0]);
  const isFolderName = merged.title === undefined && !fileExtension.test(named);
  const folderTitle = isFolderName ? (history?.title ?? basename(named)) : undefined;
  const movieFolders = [folderOf(input[0]), merged.assets && dirname(merged.assets), configFile && baseFolder];
  const options: ProjectOptions = {
    ...merged,
    input,
    classpath: listOf(merged.classpath),
    // One name has two meanings, and `--frames 10` must not replace the config's timeline.
    frames: [flags.frames, config.frames].find((frames) => typeof frames === "object"),
    frameCount: [flags.frames, config.frames].find((frames) => typeof frames === "number") ?? 1,
    configFile,
    configDiagnostics: read?.diagnostics ?? [],
    baseFolder,
    movieFolders: [...new Set(movieFolders.filter((folder) => typeof folder === "string"))],
    title: merged.title ?? folderTitle ?? basename(named).replace(fileExtension, ""),
    folderTitle,
    deletedSources: history?.deletedSources ?? [],
  };
  checkPaths(options);
  return options;
}

const fileExtension = /\.(as|swf|fla|xfl)$/i;

/** The file or folder that a project is called after. */
function namesake(path: string): string {
  const name = basename(path).replace(fileExtension, "");
  return /^(src|source|scripts|classes|lib|main)$/i.test(name) ? namesake(dirname(path)) : path;
}

function checkPaths({ input, classpath, entry, assets, out, deletedSources }: ProjectOptions): void {
  const isPorted = (path: string): boolean => !movieKind(path) && deletedSources.some((one) => isInside(path, one));
  const demand = (paths: string[], holds: (path: string) => unknown, role: string, fault: string): void => {
    const wrong = paths.find((path) => !holds(path) && !isPorted(path));
    if (wrong !== undefined) throw new UsageError(`The ${role} ${displayPath(wrong)} ${fault}.`);
  };
  demand(input, statOf, "input", "does not exist");
  demand(classpath, isFolder, "classpath entry", "is not a folder");
  demand(listOf(entry), isFile, "entry script", "is not a file");
  demand(listOf(assets), isFile, "movie", "is not a file");
  demand(listOf(out), (path) => !isFile(path), "output folder", "is a file");
}

export function outputFolder({ out }: ProjectOptions): string {
  if (out === undefined) throw new UsageError(`No output folder. Give --out <dir>, or "out" in ${configFileName}.`);
  return out;
}
