import { readFileSync } from "node:fs";
import { settings as defaults } from "../../../runtime/core/settings.js";
import type { ImportedMovie } from "../../assets/imported-movie.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import { movieAmong } from "../movie-input.js";
import type { ProjectOptions } from "../options.js";
import { displayPath } from "../paths.js";
import type { Stage } from "./stage.js";

async function loadMovie(
  path: string,
  encoding: string | undefined,
  report: Report,
): Promise<ImportedMovie | undefined> {
  const { importMovie } = await import("../../assets/import-movie.js");
  const { movie, diagnostics } = importMovie(readFileSync(path), displayPath(path), encoding);
  diagnostics.forEach(report);
  return movie;
}

function settingsOf(options: ProjectOptions, movie: ImportedMovie | undefined): Stage["settings"] {
  const fallback = movie?.settings ?? defaults;
  return {
    swfVersion: Math.min(8, Math.max(4, options.swfVersion ?? fallback.swfVersion)),
    fps: options.fps ?? fallback.fps,
    width: options.width ?? fallback.width,
    height: options.height ?? fallback.height,
    backgroundColor: options.background ? parseInt(options.background.slice(1), 16) : fallback.backgroundColor,
    ...(options.flashVars && { flashVars: options.flashVars }),
    ...(options.allowJavaScriptUrls && { allowJavaScriptUrls: true }),
    ...(options.socketBridge && { socketBridge: options.socketBridge }),
  };
}

/** Reads the published movie, and lays the config's library over it. */
export async function loadStage(options: ProjectOptions, report: Report): Promise<Stage> {
  const movie = options.assets ? await loadMovie(options.assets, options.encoding, report) : undefined;
  const stage: Stage = {
    settings: settingsOf(options, movie),
    library: movie?.library,
    symbols: movie?.stage,
    files: [...(movie?.files ?? [])],
    scripts: [],
    movie,
    dependencies: options.assets ? [options.assets] : [],
  };
  const root = movieAmong(options.input);
  if (root) {
    const { extractScripts } = await import("../../extract/extract.js");
    stage.extraction = await extractScripts(root, options, stage, report);
  }
  if (options.library || options.children || options.frames) {
    const { addConfigLibrary } = await import("./config-library.js");
    addConfigLibrary(stage, options, report);
  }
  return stage;
}
