/** The scripts of a SWF or a FLA, as the text that the rest of as2ts reads. */
import { readFileSync } from "node:fs";
import { resolve, sep } from "node:path";
import { Refusal } from "../assets/errors.js";
import { describePlace } from "../assets/missing-scripts.js";
import type { Report } from "../diagnostics/diagnostic.js";
import { changedSincePublished, noPublishedMovie, notInDocument } from "../diagnostics/extract.js";
import { documentFolder, movieKind } from "../project/movie-input.js";
import type { ProjectOptions } from "../project/options.js";
import { displayPath, isFile, isFolder } from "../project/paths.js";
import { layoutsOf } from "../project/stage/layouts.js";
import type { Stage } from "../project/stage/stage.js";
import { decompileMovie } from "./decompile-movie.js";
import type { ExtractedFile, Extraction } from "./extraction.js";

/** `root` is the input, and `stage` has the published movie, if there is one. */
export async function extractScripts(
  root: string,
  options: ProjectOptions,
  stage: Stage,
  report: Report,
): Promise<Extraction> {
  const nothing: Extraction = { root, files: [], folders: [], classFiles: [], symbolNames: {} };
  stage.dependencies.push(root);
  // The import has said why it refuses a movie.
  if (options.assets && !stage.movie) return nothing;
  try {
    const found =
      movieKind(root) === "swf"
        ? { files: decompiled(root, options, report) }
        : await fromDocument(root, options, stage, report);
    return withoutTwins({ ...nothing, ...found }, options, stage);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    report(error.diagnose({ path: displayPath(root) }));
    return nothing;
  }
}

function decompiled(movie: string, { encoding }: ProjectOptions, report: Report): ExtractedFile[] {
  return decompileMovie(readFileSync(movie), displayPath(movie), encoding, report);
}

async function fromDocument(
  root: string,
  options: ProjectOptions,
  stage: Stage,
  report: Report,
): Promise<Partial<Extraction>> {
  const { IncludedFiles, readFla, unplacedScripts, withAuthoredText } = await import("./fla/index.js");
  const at = { path: displayPath(root) };
  const document = readFla(root, options.encoding);
  const home = documentFolder(root);
  const classpath = document.classpath
    .filter((path) => /^[^/\\:$]+(?:[/\\]|$)/.test(path))
    .map((path) => resolve(home, path.replaceAll("\\", "/")));
  const folders = [...new Set([home, ...classpath.filter(isFolder)])];
  stage.dependencies.push(...(document.files ?? []));
  if (!options.assets || !stage.library) {
    report(noPublishedMovie(at));
    return { folders, files: unplacedScripts(document) };
  }
  const includes = new IncludedFiles([...folders, ...options.classpath], options.encoding);
  const { files, symbolNames, unmatched, changed, written } = withAuthoredText(
    decompiled(options.assets, options, report),
    document,
    layoutsOf(stage.library),
    includes,
  );
  stage.dependencies.push(...includes.dependencies);
  for (const { place } of changed)
    report(changedSincePublished(at, describePlace(place!), displayPath(options.assets)));
  if (unmatched.length > 0)
    report(
      notInDocument(
        at,
        unmatched.map(({ place }) => describePlace(place!)),
        written,
      ),
    );
  return { folders, files, symbolNames };
}

/** A class that has a source file is taken from there. */
function withoutTwins(extraction: Extraction, { input, classpath }: ProjectOptions, stage: Stage): Extraction {
  const folders = [...input.filter(isFolder), ...classpath, ...extraction.folders];
  const classFiles: string[] = [];
  const files = extraction.files.filter(({ className }) => {
    if (!className) return true;
    const tail = `${className.replaceAll(".", sep)}.as`;
    const places = [
      ...input.filter((path) => path.endsWith(sep + tail)),
      ...folders.map((folder) => resolve(folder, tail)),
    ];
    stage.dependencies.push(...places);
    const source = places.find(isFile);
    if (source) classFiles.push(source);
    return !source;
  });
  return { ...extraction, files, classFiles };
}
