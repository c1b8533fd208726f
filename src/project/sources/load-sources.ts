import { resolve, sep } from "node:path";
import type { Diagnostic, Report } from "../../diagnostics/diagnostic.js";
import { mainNotFound, unknownEncoding, unusedFragment } from "../../diagnostics/sources.js";
import { holdsMembers } from "../../parse/parse.js";
import { prepare } from "../../prepare/prepare.js";
import type { SourceProgram } from "../../prepare/program.js";
import { survive } from "../../survive.js";
import { isKnownEncoding } from "./charsets.js";
import { classesIn, ClassFinder, packageRoot } from "./class-finder.js";
import { IncludeExpander } from "./includes.js";
import { collectInputs, isFolder, type InputFile, type Inputs } from "./inputs.js";
import type { LoadedSources, SourceRequest } from "./request.js";
import { buildScripts, type ScriptFile } from "./scripts.js";
import { shareIncludes } from "./shared-includes.js";
import { SourceCache, SourceReader } from "./source-reader.js";

export type { LoadedSources, SourceRequest };
export { SourceCache };

/** Finds, reads and parses the program that a request describes. Whatever is wrong with a file is a diagnostic. */
export function loadSources(request: SourceRequest, cache = new SourceCache()): LoadedSources {
  const diagnostics = new Map<string, Diagnostic>();
  // A file that is included twice has its problems twice.
  const report: Report = (diagnostic) => void diagnostics.set(identity(diagnostic), diagnostic);
  const reader = new SourceReader(checkedEncoding(request, report), cache, report, request.finished);
  const program = survive(gather(request, reader, report), report, prepare);
  return {
    program,
    diagnostics: [...diagnostics.values()],
    sources: new Map([...reader.sources].flatMap(([path, { file }]) => (file ? [[path, file] as const] : []))),
    files: [...new Set([...reader.sources.keys(), ...reader.missing])],
    folders: reader.folders.listed,
  };
}

function gather(request: SourceRequest, reader: SourceReader, report: Report): SourceProgram {
  const { swfVersion, exact, compiler, stage } = request;
  const inputs = collectInputs(request, reader, report);
  const classpath = (request.classpath ?? [])
    .map((path) => resolve(path))
    .filter((path) => isFolder(path, reader, report));
  const other = request.otherDialect?.(inputs.files, [...inputs.folders, ...classpath], reader, report);
  const main = other?.definesMain ? undefined : request.main;
  inputs.files = inputs.files.filter(({ source }) => !other?.sources.has(source));
  const standIns = (request.scripts ?? [])
    .filter(({ role }) => role.kind === "include")
    .map(({ path }) => resolve(path));
  const includes = new IncludeExpander(reader, [...inputs.folders, ...classpath], standIns, report);
  const files = expandInputs(
    inputs.files.filter(({ source }) => !standIns.includes(source.path)),
    includes,
    reader,
  );

  const finder = new ClassFinder(reader, includes, searchRoots(request, inputs, classpath), report);
  for (const { source, program } of files) finder.add(source, program);
  const scripts = buildScripts(files, request, report);
  scripts.push(...shareIncludes(scripts, includes.inclusions));
  const named = [main, ...(stage ?? []).map(({ className }) => className)].filter((name) => name !== undefined);
  finder.complete(
    scripts.map(({ program }) => program),
    named,
  );

  for (const { source } of inputs.files) {
    if (source.parsed.program || includes.included.has(source)) continue;
    const isFragment = source.file && holdsMembers(source.file);
    reader.use(source, isFragment ? { diagnostics: [unusedFragment(source.file)] } : source.parsed);
  }
  const classes = finder.units;
  if (main && !classes.some(({ declaration }) => declaration.id.name === main)) {
    report(mainNotFound({ path: request.inputs[0] ?? "." }, main));
  }
  const placesWithSource = [...files, ...scripts].flatMap(({ role }) => role ?? []);
  return {
    options: { swfVersion, exact, ...(main && { main }), ...(compiler && { compiler }) },
    classes,
    scripts,
    placesWithSource,
    ...(stage && { stage }),
  };
}

/** The input files that stand by themselves, in their order, with the others included into them. */
function expandInputs(files: readonly InputFile[], includes: IncludeExpander, reader: SourceReader): ScriptFile[] {
  const targets = new Set(files.flatMap(({ source }) => includes.targetsOf(source)));
  const expanded = new Map<InputFile, ScriptFile>();
  const expand = (file: InputFile): void => {
    const { source } = file;
    if (!source.parsed.program) return;
    reader.use(source);
    expanded.set(file, { ...file, program: includes.expand(source, source.parsed.program) });
  };
  for (const file of files) if (!targets.has(file.source) || (file.role && file.role.kind !== "init")) expand(file);
  // Files that only include each other have not been reached.
  for (const file of files) if (!expanded.has(file) && !includes.included.has(file.source)) expand(file);
  return files.flatMap((file) => expanded.get(file) ?? []);
}

/** Where a class may be that is not an input itself. All that lies in an input folder is. */
function searchRoots(request: SourceRequest, inputs: Inputs, classpath: readonly string[]): string[] {
  const packageRoots = inputs.files.flatMap(({ source }) =>
    classesIn(source.parsed.program).flatMap((declaration) => packageRoot(source.path, declaration) ?? []),
  );
  const covered = request.inputs.map((input) => resolve(input) + sep);
  const isCovered = (folder: string): boolean => covered.some((input) => (folder + sep).startsWith(input));
  return [...new Set([...packageRoots, ...inputs.folders, ...classpath])].filter((folder) => !isCovered(folder));
}

function checkedEncoding({ encoding, inputs }: SourceRequest, report: Report): string | undefined {
  if (!encoding || isKnownEncoding(encoding)) return encoding;
  report(unknownEncoding({ path: inputs[0] ?? "." }, encoding));
  return undefined;
}

function identity({ code, message, location }: Diagnostic): string {
  return [code, message, "path" in location ? location.path : `${location.sourceFile.path}:${location.start}`].join();
}
