import { join, relative } from "node:path";
import { Project as TypeScriptProject, ts } from "ts-morph";
import type { CompiledModule } from "../compile-result.js";
import type { Diagnostic, Location } from "../diagnostics/diagnostic.js";
import { typeError } from "../diagnostics/output.js";
import { originAt } from "../emit/origin.js";
import { compilerOptions } from "../emit/project/scaffolding.js";
import { packageFile } from "../project/package-files.js";
import { displayPath, isFile, slashed } from "../project/paths.js";
import { countAny, type AnyCount } from "./any-share.js";

/** A file as the converter would write it, which counts in place of the one on disk. */
export interface CheckedFile {
  /** Below the output folder. */
  path: string;
  text: string;
  /** Absent where the text is not what the converter made of a source. */
  module?: CompiledModule;
}

/** An output folder whose tsconfig and files are to be checked with the converted ones. */
export interface OutputOnDisk {
  /** Paths below it that a conversion would delete. */
  deleted: string[];
  hasCurrentRuntime: boolean;
}

export interface TypeCheck {
  diagnostics: Diagnostic[];
  /** By path below the output folder. */
  anyCounts: Map<string, AnyCount>;
}

function locate({ file, start = 0, length = 0 }: ts.Diagnostic, module?: CompiledModule): Location | undefined {
  if (!file) return undefined;
  const { line, character } = file.getLineAndCharacterOfPosition(start);
  const origin = module && originAt(module, line + 1, character);
  const inFile = (offset: number): number => file.text.slice(0, offset).replaceAll("\r\n", "\n").length;
  const sourceFile = { path: displayPath(file.fileName), text: file.text.replaceAll("\r\n", "\n") };
  return origin ?? { sourceFile, start: inFile(start), end: inFile(start + length) };
}

/** The options and the files that `tsc -p` would take. */
function readTsconfig(path: string): ts.ParsedCommandLine {
  const errors: ts.Diagnostic[] = [];
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (error: ts.Diagnostic) => errors.push(error) };
  const parsed = ts.getParsedCommandLineOfConfigFile(path, undefined, host);
  return parsed
    ? { ...parsed, errors: [...ts.getConfigFileParsingDiagnostics(parsed)] }
    : { options: {}, fileNames: [], errors };
}

/** Checks files as `tsc -p` would if they lay in `root`. It writes nothing. */
export function typeCheck(
  files: CheckedFile[],
  root: string,
  onDisk: OutputOnDisk | undefined,
  onProgress: (done: number, total: number) => void,
): TypeCheck {
  const tsconfig = join(root, "tsconfig.json");
  const config = onDisk && isFile(tsconfig) ? readTsconfig(tsconfig) : undefined;
  const options = config?.options ?? ts.convertCompilerOptionsFromJson(compilerOptions, root).options;
  const runtime = {
    "#flash": [packageFile("dist/runtime/index.d.ts")],
    "#flash/*": [packageFile("dist/runtime/*.d.ts")],
  };
  const project = new TypeScriptProject({
    compilerOptions: onDisk?.hasCurrentRuntime ? options : { ...options, paths: { ...options.paths, ...runtime } },
  });

  const pathOf = (fileName: string): string => slashed(relative(root, fileName));
  const included = new Set(config?.fileNames.map(pathOf));
  const isExcluded = (path: string): boolean => config !== undefined && !included.has(path) && isFile(join(root, path));
  const converted = new Map(files.filter(({ path }) => !isExcluded(path)).map((file) => [file.path, file]));
  for (const { path, text } of converted.values())
    project.createSourceFile(join(root, path), text, { overwrite: true });
  for (const path of included) {
    if (!converted.has(path) && !onDisk?.deleted.includes(path)) project.addSourceFileAtPath(join(root, path));
  }

  const program = project.getProgram().compilerObject;
  const result: TypeCheck = { diagnostics: [], anyCounts: new Map() };
  const report = (errors: readonly ts.Diagnostic[], path: string): void => {
    for (const error of errors) {
      const [text] = ts.flattenDiagnosticMessageText(error.messageText, "\n").split("\n");
      const module = converted.get(path)?.module;
      const location = locate(error, module) ?? { path: displayPath(tsconfig) };
      result.diagnostics.push(typeError(location, error.code, text, module && path));
    }
  };
  report([...(config?.errors ?? []), ...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()], "");
  const sourceFiles = program.getSourceFiles().filter((file) => !program.isSourceFileDefaultLibrary(file));
  sourceFiles.forEach((file, index) => {
    const path = pathOf(file.fileName);
    report([...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)], path);
    if (path.startsWith("src/")) result.anyCounts.set(path, countAny(program.getTypeChecker(), file));
    onProgress(index + 1, sourceFiles.length);
  });
  return result;
}
