import { statSync } from "node:fs";
import { basename, dirname, extname, join, relative, resolve, sep } from "node:path";
import type { Report } from "../../diagnostics/diagnostic.js";
import { exportedTwice, movieAsInput, noSources } from "../../diagnostics/sources.js";
import type { Extraction } from "../../extract/extraction.js";
import type { ScriptRole } from "../../prepare/program.js";
import { movieKind } from "../movie-input.js";
import { displayPath, isInside } from "../paths.js";
import { byListingOrder } from "./folders.js";
import { exportDepth, JpexsLayout } from "./jpexs-layout.js";
import type { SourceRequest } from "./request.js";
import { unreadable, type Source, type SourceReader } from "./source-reader.js";

/** A file that the user named, or that lies in a folder that they named. */
export interface InputFile {
  source: Source;
  /** The module id that a script from it would like. */
  id: string;
  /** Absent where only the other files can tell what it is for. */
  role?: ScriptRole;
  /** Named by itself, not through a folder. */
  lone: boolean;
}

export interface Inputs {
  files: InputFile[];
  /** The input folders, and those of the lone files. */
  folders: string[];
}

export const FIRST_FRAME: ScriptRole = { kind: "frame", timeline: "root", frame: 1 };

const NATURAL_ORDER = (path: string): string => path.replace(/\d+/g, (digits) => digits.padStart(8, "0"));

/** Turns the request's paths into files, each with what its path or the request says about it. */
export function collectInputs(request: SourceRequest, reader: SourceReader, report: Report): Inputs {
  const found = new Map<string, InputFile>();
  const folders = new Set<string>();
  const loneFile = (path: string): InputFile[] => {
    const movie = movieKind(path);
    if (movie) report(movieAsInput({ path: displayPath(path) }, displayPath(path), movie));
    else folders.add(dirname(path));
    return movie ? [] : [{ source: reader.read(path), id: withoutExtension(basename(path)), lone: true }];
  };

  for (const path of request.inputs.map((input) => resolve(input))) {
    if (path === request.extraction?.root) {
      for (const file of extractedFiles(request.extraction, request, reader)) found.set(file.source.path, file);
      for (const each of request.extraction.folders) folders.add(each);
      continue;
    }
    const folder = isFolder(path, reader, report);
    if (folder === undefined) continue;
    if (folder) folders.add(path);
    for (const file of folder ? filesOfFolder(path, request, reader, report) : loneFile(path)) {
      const earlier = found.get(file.source.path);
      found.set(file.source.path, earlier ? { ...earlier, lone: earlier.lone || file.lone } : file);
    }
  }

  const entry = request.entry ? [{ path: request.entry, role: FIRST_FRAME }] : [];
  const placed = [...entry, ...(request.scripts ?? [])]
    .filter(({ role }) => role.kind !== "include")
    .flatMap(({ path, role }) => {
      const files = found.has(resolve(path)) ? [found.get(resolve(path))!] : loneFile(resolve(path));
      return files.map((file) => ({ ...file, role }));
    });
  for (const { source } of placed) found.delete(source.path);
  return { files: [...placed, ...found.values()], folders: [...folders] };
}

/** Undefined, with a diagnostic, where there is nothing at the path. */
export function isFolder(path: string, reader: SourceReader, report: Report): boolean | undefined {
  try {
    return statSync(path).isDirectory();
  } catch (error) {
    reader.missing.add(path);
    if (reader.finished?.scripts.has(path)) return false;
    if (reader.finished?.deletedSources.includes(path)) return undefined;
    // Git keeps no empty folder.
    if (wasEmptied(path, reader)) return true;
    report(unreadable(path, error));
    return undefined;
  }
}

const wasEmptied = (folder: string, { finished }: SourceReader): boolean =>
  finished?.deletedSources.some((source) => isInside(folder, source)) ?? false;

function filesOfFolder(folder: string, request: SourceRequest, reader: SourceReader, report: Report): InputFile[] {
  const paths = reader.folders.sourcesBelow(folder);
  const finished = [...(reader.finished?.scripts.keys() ?? [])].filter((path) => isInside(folder, path));
  paths.push(...finished);
  if (finished.length > 0) paths.sort(byListingOrder);
  if (paths.length === 0 && !wasEmptied(folder, reader))
    report(noSources({ path: displayPath(folder) }, displayPath(folder)));
  const files = withoutSecondExports(paths, report).map((path): InputFile => {
    const id = withoutExtension(relative(folder, path)).split(sep).join("/");
    return { source: reader.read(path), id, lone: false };
  });
  return placeExports(files, request);
}

function extractedFiles(
  { root, files, classFiles }: Extraction,
  request: SourceRequest,
  reader: SourceReader,
): InputFile[] {
  const inputs = files.map(({ path, text }) => ({
    source: reader.adopt(join(root, path), text),
    id: withoutExtension(path),
    lone: false,
  }));
  const classes = classFiles.map((path) => ({
    source: reader.read(path),
    id: withoutExtension(basename(path)),
    lone: false,
  }));
  return [...placeExports(inputs, request), ...classes];
}

/** A handler that is there under the file names of two JPEXS versions would run twice. */
function withoutSecondExports(paths: readonly string[], report: Report): string[] {
  const all = new Set(paths);
  return paths.filter((path) => {
    const names = ["BUTTONCONDACTION", "CLIPACTIONRECORD"].map((prefix) => `${prefix} ${basename(path)}`);
    const twin = names.find((name) => all.has(join(dirname(path), name)));
    if (twin) report(exportedTwice({ path: displayPath(path) }, twin));
    return !twin;
  });
}

/** Gives their roles to the files that lie in a JPEXS export, and puts them in the order of their frames. */
function placeExports(files: InputFile[], { initOrder }: SourceRequest): InputFile[] {
  const roots = new Set<string>();
  for (const segments of files.map(({ id }) => id.split("/"))) {
    const depth = exportDepth(segments);
    if (depth !== undefined) roots.add(segments.slice(0, depth).reduce((path, name) => `${path}${name}/`, ""));
  }
  if (roots.size === 0) return files;
  files.sort((a, b) => (NATURAL_ORDER(a.id) < NATURAL_ORDER(b.id) ? -1 : 1));
  for (const root of [...roots].sort((a, b) => b.length - a.length)) {
    const members = files.filter(({ id, role }) => !role && id.startsWith(root));
    const paths = members.map(({ id }) => id.slice(root.length).split("/"));
    const layout = new JpexsLayout(paths, initOrder);
    members.forEach((file, i) => Object.assign(file, layout.place(paths[i])));
  }
  return files;
}

function withoutExtension(path: string): string {
  return path.slice(0, path.length - extname(path).length);
}
