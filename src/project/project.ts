import { resolve } from "node:path";
import type { CompiledModule, CompileResult } from "../compile-result.js";
import { compile } from "../compile.js";
import { reportMissingScripts } from "../assets/missing-scripts.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { movieModule } from "../emit/project/movie-module.js";
import type { TextFile } from "../emit/project/output-file.js";
import type { SourceFile } from "../parse/ast.js";
import { survive } from "../survive.js";
import type { ProjectOptions } from "./options.js";
import { describeHandWritten, handWrittenFiles } from "./output/hand-written.js";
import { OutputFolder } from "./output/output-folder.js";
import { displayPath } from "./paths.js";
import { loadSources, type LoadedSources, type SourceCache } from "./sources/load-sources.js";
import { layoutsOf } from "./stage/layouts.js";
import { loadStage } from "./stage/load-stage.js";
import type { Stage } from "./stage/stage.js";

/** A project that has been read and analysed. Its modules are converted as they are asked for. */
export interface Project {
  options: ProjectOptions;
  stage: Stage;
  sources: SourceFile[];
  /** Absolute paths of the sources that could not be read or parsed. */
  brokenSources: Set<string>;
  compiled: CompileResult;
  /** The converted modules, and `movie.ts`, which ties them together. */
  codeFiles: TextFile[];
  /** Every file and folder that was read or looked for. */
  dependencies: string[];
  /** Converts whatever is not converted yet. */
  diagnostics(): Diagnostic[];
}

/** The path of a module below the output folder. */
export function modulePath(module: CompiledModule): string {
  return `src/${module.path}`;
}

/** Such a movie shares the whole runtime with those that it loads. */
export function loadsMovies(project: Project): boolean {
  return mentions(project, /\bload(Movie|MovieNum|Clip)\b/i);
}

export function mentions({ sources }: Project, pattern: RegExp): boolean {
  return sources.some(({ text }) => pattern.test(text));
}

function codeFiles(compiled: CompileResult, { settings, library, movie }: Stage): TextFile[] {
  const modules = compiled.modules.map((module) => ({
    path: modulePath(module),
    source: module.sourcePath,
    format: true,
    get text() {
      return module.code;
    },
  }));
  const facts = { swfVersion: settings.swfVersion, hasLibrary: library !== undefined, hasSwf: movie !== undefined };
  const movieFile = {
    path: "movie.ts",
    format: true,
    get text() {
      return movieModule(compiled.entry, facts);
    },
  };
  return [...modules, movieFile];
}

function readSources(options: ProjectOptions, stage: Stage, cache: SourceCache | undefined): LoadedSources {
  const { input, classpath, entry, main, encoding, exact = false } = options;
  const initOrder = stage.movie?.scripts.flatMap((place) => (place.kind === "init" ? place.symbol : []));
  return loadSources(
    {
      inputs: input.map(displayPath),
      classpath,
      entry,
      main,
      compiler: options.compiler,
      encoding,
      exact,
      swfVersion: stage.settings.swfVersion,
      isFlash4: (options.swfVersion ?? stage.movie?.settings.swfVersion ?? stage.settings.swfVersion) < 5,
      scripts: stage.scripts,
      stage: stage.symbols,
      initOrder,
      extraction: stage.extraction,
    },
    cache,
  );
}

export interface LoadOptions {
  cache?: SourceCache;
  /** The analysis takes most of the time, and holds up the thread while it runs. */
  beforeAnalysis?: (loaded: LoadedSources) => Promise<void> | void;
}

export async function loadProject(
  options: ProjectOptions,
  { cache, beforeAnalysis }: LoadOptions = {},
): Promise<Project> {
  const early = [...options.configDiagnostics];
  const stage = await loadStage(options, (diagnostic) => early.push(diagnostic));
  const loaded = readSources(options, stage, cache);
  const { program, diagnostics, sources, files, folders } = loaded;
  if (stage.movie && options.assets) {
    early.push(...reportMissingScripts(stage.movie, program, displayPath(options.assets)));
  }
  if (options.out !== undefined) {
    const folder = new OutputFolder(options.out);
    program.handWritten = describeHandWritten(handWrittenFiles(folder), folder);
  }
  program.layouts = stage.library && layoutsOf(stage.library);
  await beforeAnalysis?.(loaded);
  const compiled = survive(program, (diagnostic) => early.push(diagnostic), compile);
  const broken = diagnostics
    .filter(({ severity }) => severity === "error")
    .map(({ location }) => resolve("path" in location ? location.path : location.sourceFile.path));
  return {
    options,
    stage,
    sources: [...sources.values()],
    brokenSources: new Set(broken),
    compiled,
    codeFiles: codeFiles(compiled, stage),
    dependencies: [...files, ...folders, ...stage.dependencies, ...(options.configFile ? [options.configFile] : [])],
    diagnostics: () => [...early, ...diagnostics, ...compiled.diagnostics],
  };
}
