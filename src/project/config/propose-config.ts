import { dirname, join, relative } from "node:path";
import { globSync } from "tinyglobby";
import type { ClassDeclaration } from "../../parse/ast.js";
import { isInside, slashed } from "../paths.js";
import { classesIn, packageRoot } from "../sources/class-finder.js";
import { listSourceFiles } from "../sources/folders.js";
import { SourceCache, SourceReader } from "../sources/source-reader.js";
import { proposeMovie } from "./propose-movie.js";
import type { Config } from "./schema.js";

export interface Proposal {
  config: Config;
  /** What was found, a line each. */
  notes: string[];
}

interface Survey {
  /** The folders that packages or an export start from, and those of loose scripts. */
  roots: string[];
  mainClasses: string[];
  scripts: string[];
  isExport: boolean;
}

const exportedScript = /^(.*?)[/\\](frame_\d+|DefineSprite_\d+[^/\\]*|DefineButton2?_\d+[^/\\]*|__Packages)[/\\]/;
const entryName = /(^|[/\\])(main|index|app|game|frame_?1)\.as$/i;

function hasMain({ body }: ClassDeclaration): boolean {
  return body.some((member) => member.type === "MethodDefinition" && member.static && member.key.name === "main");
}

function survey(files: string[]): Survey {
  const reader = new SourceReader(undefined, new SourceCache(), () => {});
  const found: Survey = { roots: [], mainClasses: [], scripts: [], isExport: false };
  for (const path of files) {
    const exportRoot = exportedScript.exec(path)?.[1];
    const classes = classesIn(reader.read(path).parsed.program);
    found.isExport ||= exportRoot !== undefined;
    found.roots.push(exportRoot ?? (classes[0] && packageRoot(path, classes[0])) ?? dirname(path));
    found.mainClasses.push(...classes.filter(hasMain).map(({ id }) => id.name));
    if (classes.length === 0) found.scripts.push(path);
  }
  const roots = [...new Set(found.roots)];
  return { ...found, roots: roots.filter((root) => !roots.some((other) => other !== root && isInside(other, root))) };
}

/** A config for the ActionScript below a folder, or undefined where there is none. */
export function proposeConfig(folder: string): Proposal | undefined {
  const files = listSourceFiles([folder]);
  const fromMovie = proposeMovie(folder, files);
  if (fromMovie || files.length === 0) return fromMovie;
  const { roots, mainClasses, scripts, isExport } = survey(files);
  const local = (path: string): string => slashed(relative(folder, path)) || ".";
  const config: Config = { version: 1, input: roots.map(local), out: "web" };
  const notes = [`input: ${roots.map(local).join(", ")}${isExport ? ", a JPEXS export" : ""}`];

  const choose = (key: "main" | "entry" | "assets", candidates: string[]): void => {
    if (candidates.length === 1) config[key] = candidates[0];
    if (candidates.length === 1) notes.push(`${key}: ${candidates[0]}`);
    if (candidates.length > 1) notes.push(`${key}: not set; choose one of ${candidates.slice(0, 8).join(", ")}`);
  };
  if (!isExport) {
    const entries = scripts.length === 1 ? scripts : scripts.filter((path) => entryName.test(path));
    if (mainClasses.length > 0) choose("main", mainClasses);
    else choose("entry", entries.map(local));
  }
  const movies = globSync("**/*.swf", { cwd: folder, caseSensitiveMatch: false, ignore: ["**/node_modules"] });
  choose(
    "assets",
    movies.sort().map((path) => local(join(folder, path))),
  );
  return { config, notes };
}
