import type { Library } from "../../runtime/core/library/model.js";
import { as3Movie } from "../diagnostics/assets.js";
import { Catalog } from "./catalog.js";
import { dropDanglingReferences } from "./dangling.js";
import { Refusal } from "./errors.js";
import type { ImportedMovie, MovieImport } from "./imported-movie.js";
import { Budget } from "./limits.js";
import { readMovie } from "./read-movie.js";
import { stageSymbols } from "./stage.js";
import { openMovie, type Header } from "./swf/container.js";
import { Code, type RawTag } from "./swf/tags.js";

const USES_AS3 = 0x08;
/** A rate of 0 has the player run as fast as it can. */
const FASTEST_FPS = 120;

/**
 * Reads a published movie. `path` only locates the diagnostics: no file is touched, and bad input does not throw.
 * `encoding` is the code page of text from before SWF 6.
 */
export function importMovie(bytes: Uint8Array, path: string, encoding?: string): MovieImport {
  try {
    const budget = new Budget();
    const { header, tags, length } = openMovie(bytes, budget);
    if (isAs3(header, tags)) throw new Refusal(as3Movie);

    const settings = movieSettings(header, tags);
    const catalog = new Catalog(path, header.swfVersion, settings.fps, budget, encoding);
    const root = readMovie(tags, catalog);
    const { characters, files, scripts, classNames, diagnostics } = catalog;
    dropDanglingReferences(characters, root);
    const library: Library = {
      version: 1,
      characters: Object.fromEntries(characters),
      root,
      bytes: length,
    };
    return { movie: { settings, library, files, stage: stageSymbols(library, classNames), scripts }, diagnostics };
  } catch (error) {
    if (error instanceof Refusal) return { diagnostics: [error.diagnose({ path })] };
    throw error;
  }
}

function isAs3({ swfVersion }: Header, tags: RawTag[]): boolean {
  const attributes = tags.find((tag) => tag.code === Code.FileAttributes);
  return swfVersion >= 9 && attributes !== undefined && (attributes.body[0] & USES_AS3) !== 0;
}

function movieSettings({ swfVersion, frameRate, width, height }: Header, tags: RawTag[]): ImportedMovie["settings"] {
  const [r, g, b] = tags.find((tag) => tag.code === Code.SetBackgroundColor)?.body ?? [255, 255, 255];
  return {
    swfVersion: Math.min(swfVersion, 8),
    fps: frameRate || FASTEST_FPS,
    width,
    height,
    backgroundColor: (r << 16) | (g << 8) | b,
  };
}
