import { join } from "node:path";
import type { CompiledModule, CompileResult } from "../compile-result.js";
import { compile } from "../compile.js";
import { reportMissingScripts } from "../assets/missing-scripts.js";
import { fileOf, type Diagnostic } from "../diagnostics/diagnostic.js";
import { laterDialect } from "../diagnostics/parse.js";
import { movieModule } from "../emit/project/movie-module.js";
import type { TextFile } from "../emit/project/output-file.js";
import type { SourceFile } from "../parse/ast.js";
import { survive } from "../survive.js";
import { scriptsAmong, type Scripts } from "./finished/last-scripts.js";
import { Port } from "./finished/port.js";
import type { ProjectOptions } from "./options.js";
import { displayPath } from "./paths.js";
import { loadSources, type LoadedSources, SourceCache } from "./sources/load-sources.js";
import type { OtherDialect } from "./sources/request.js";
import { layoutsOf } from "./stage/layouts.js";
import { loadStage } from "./stage/load-stage.js";
import type { Stage } from "./stage/stage.js";

/** A project that has been read and analysed. Its modules are converted as they are asked for. */
export interface Project {
  options: ProjectOptions;
  stage: Stage;
  sources: SourceFile[];
  /** Those of the sources that are no classes. */
  scripts: Scripts;
  /** Why some input could not be read. */
  inputErrors: Diagnostic[];
  compiled: CompileResult;
  /** Those of the compiled modules that are not finished. */
  modules: CompiledModule[];
  /** Absent where there is no output folder. */
  port?: Port;
  /** No ActionScript is left: the output folder holds all of the code. */
  isFinished: boolean;
  /**
   * Once a module is finished, the program is whole only with the output folder. These are the modules there that
   * replace or add to `codeFiles`, by path.
   */
  portFiles: Map<string, string>;
  /** Whether a file in the output folder is part of the program, though nothing generates it. */
  outlivesSource(path: string): boolean;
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

/** What was ported by hand may need the runtime of ActionScript 3 after its sources have gone. */
export function usesAs3({ compiled, portFiles }: Project): boolean {
  return compiled.hasAs3 === true || [...portFiles.values()].some((text) => text.includes("#flash/as3"));
}

export function mentions({ sources, portFiles }: Project, pattern: RegExp): boolean {
  return [...sources.map(({ text }) => text), ...portFiles.values()].some((text) => pattern.test(text));
}

function codeFiles(
  converted: CompiledModule[],
  compiled: CompileResult,
  { settings, library, movie }: Stage,
): TextFile[] {
  const modules = converted.map((module) => ({
    path: modulePath(module),
    sources: module.sourcePaths,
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

function readSources(
  options: ProjectOptions,
  stage: Stage,
  port?: Port,
  cache?: SourceCache,
  otherDialect?: OtherDialect,
): LoadedSources {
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
      scripts: stage.scripts,
      stage: stage.symbols,
      initOrder,
      otherDialect,
      extraction: stage.extraction,
      finished: port?.isAllGenerated ? undefined : port,
    },
    cache,
  );
}

export interface LoadOptions {
  cache?: SourceCache;
  /** Hand edits are about to be overwritten. */
  force?: boolean;
  /** The analysis takes most of the time, and holds up the thread while it runs. */
  beforeAnalysis?: (loaded: LoadedSources) => Promise<void> | void;
}

export async function loadProject(
  options: ProjectOptions,
  { cache = new SourceCache(), force, beforeAnalysis }: LoadOptions = {},
): Promise<Project> {
  const port = options.out === undefined ? undefined : new Port(options.out, options, force);
  const early = [...options.configDiagnostics];
  const stage = await loadStage(options, (diagnostic) => early.push(diagnostic));
  const first = readSources(options, stage, port, cache);
  const mayHaveAs3 = options.dialect === "as3" || first.diagnostics.some(({ code }) => code === laterDialect.code);
  const as3 = mayHaveAs3 ? (await import("../as3/index.js")).as3Dialect(options) : undefined;
  const loaded = as3 ? readSources(options, stage, port, cache, as3.claim) : first;
  const { program, sources, files, folders } = loaded;
  program.handWritten = port?.describe();
  program.layouts =
    stage.library && layoutsOf(stage.library, { ...stage.extraction?.symbolNames, ...options.symbolNames });
  // `--exact` takes nothing on trust.
  if (options.profile !== undefined && !options.exact) {
    program.profile = (await import("../profile/profile-file.js")).readProfile(options.profile);
    files.push(options.profile);
  }
  await beforeAnalysis?.(loaded);
  const failures: Diagnostic[] = [];
  const earlier = survive(program, (diagnostic) => failures.push(diagnostic), compile);
  const compiled = as3?.join(earlier) ?? earlier;

  const isFinished = port?.isFinished([...sources.keys()], options.main) ?? false;
  const matters = (diagnostic: Diagnostic): boolean => !isFinished && !port?.isStandIn(fileOf(diagnostic));
  const inputDiagnostics = [...early, ...loaded.diagnostics.filter(matters)];
  const missingScripts =
    stage.movie && options.assets ? reportMissingScripts(stage.movie, program, displayPath(options.assets)) : [];
  const outlivesSource = (path: string): boolean =>
    isFinished ? /^(src\/.*|movie)\.ts$/.test(path) : (port?.standsIn(path) ?? false);
  const modules = compiled.modules.filter((module) => !outlivesSource(modulePath(module)));
  const generated = isFinished ? [] : codeFiles(modules, compiled, stage);
  const portFiles = port?.filesBeside(generated, outlivesSource) ?? new Map<string, string>();
  return {
    options,
    stage,
    sources: isFinished ? [] : [...sources.values()],
    scripts: scriptsAmong(loaded),
    inputErrors: inputDiagnostics.filter(({ severity }) => severity === "error"),
    compiled,
    modules,
    codeFiles: generated,
    port,
    isFinished,
    portFiles,
    outlivesSource,
    dependencies: [
      ...files,
      ...folders,
      ...stage.dependencies,
      ...(options.configFile ? [options.configFile] : []),
      ...[...portFiles.keys()].map((path) => join(options.out!, path)),
    ],
    diagnostics: () => [
      ...inputDiagnostics,
      ...[...missingScripts, ...failures, ...compiled.diagnostics].filter(matters),
    ],
  };
}
