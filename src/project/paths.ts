import { statSync, type Stats } from "node:fs";
import { dirname, isAbsolute, relative, resolve, sep } from "node:path";

export function slashed(path: string): string {
  return path.replaceAll(sep, "/");
}

/** A path as the user would type it: relative to the working folder where it lies below it. */
export function displayPath(path: string): string {
  return slashed(isInside(".", path) ? relative(".", path) || "." : resolve(path));
}

/** Whether `path` is `folder` or lies below it. Links are not followed. */
export function isInside(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route.split(sep)[0] !== ".." && !isAbsolute(route);
}

/** An absolute path and all that lie above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

/** Undefined for whatever cannot be reached, be it missing, forbidden or no valid name. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Nothing has that name. A path that leads into a file, as a script's does into its movie, is not gone. */
export function isGone(path: string): boolean {
  return !statOf(path) && !foldersUpFrom(resolve(path)).some(isFile);
}

export function isFile(path: string): boolean {
  return statOf(path)?.isFile() ?? false;
}

export function isFolder(path: string): boolean {
  return statOf(path)?.isDirectory() ?? false;
}

/** A time in the future comes from a file server's clock, and says nothing. */
export function changedSince(path: string, time: number): boolean {
  const changed = Math.floor(statOf(path)?.ctimeMs ?? 0);
  return changed >= time && changed <= Date.now();
}
