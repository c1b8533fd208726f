import type { Manifest } from "./manifest.js";
import { baseFolder, contentHash, type OutputFolder } from "./output-folder.js";

/** Makes Git and GitHub fold the copies away in a diff. */
const attributes = { path: `${baseFolder}/.gitattributes`, text: "* linguist-generated -diff\n" };

/** The extension keeps formatters, linters and "go to file" away from it. */
const basePath = (path: string): string => `${baseFolder}/${path}.base`;

/** Data and the runtime are large, and seldom edited. */
const hasBase = (path: string): boolean => !/^(runtime\/|public\/|library[/.])|\.(new|merge)$/.test(path);

/** The conversion that a file's edits start from. The manifest's hash vouches for the copy. */
export function readBase(folder: OutputFolder, path: string, entry = folder.manifest.get(path)): string | undefined {
  const bytes = folder.read(basePath(path));
  return bytes && contentHash(bytes) === entry?.written ? bytes.toString() : undefined;
}

/**
 * Keeps a copy of every conversion in a folder that is committed. It cannot wait for a file's first edit, which may be
 * made and pushed without as2ts running. `conversions` are those that may differ from the file itself.
 */
export function saveBases(folder: OutputFolder, manifest: Manifest, conversions: Map<string, string>): void {
  for (const [path, entry] of manifest) {
    if (!hasBase(path) || readBase(folder, path, entry) !== undefined || folder.obstacle(basePath(path))) continue;
    const contents = conversions.get(path) ?? folder.read(path);
    if (contents !== undefined && contentHash(contents) === entry.written) folder.replace(basePath(path), contents);
  }
  if (!folder.read(attributes.path)) folder.replace(attributes.path, attributes.text);
  for (const path of folder.manifest.keys()) {
    if (!manifest.has(path) && hasBase(path) && folder.read(basePath(path))) folder.remove(basePath(path));
  }
}
