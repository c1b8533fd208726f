import type { Diagnostic, Report } from "../../diagnostics/diagnostic.js";
import type { Extraction } from "../../extract/extraction.js";
import type { SourceFile } from "../../parse/ast.js";
import type { LanguageOptions, ScriptRole, SourceProgram, StageSymbol, SymbolRef } from "../../prepare/program.js";
import type { InputFile } from "./inputs.js";
import type { Source, SourceReader } from "./source-reader.js";

/** Reads the files of another dialect, among the inputs and from the folders, and says which those are. */
export type OtherDialect = (
  inputs: InputFile[],
  folders: string[],
  reader: SourceReader,
  report: Report,
) => { sources: Set<Source>; definesMain: boolean };

/** What stands in for sources that were deleted once their modules were finished. Paths are absolute. */
export interface FinishedCode {
  deletedSources: string[];
  /** The last text of the deleted scripts that go on running. */
  scripts: Map<string, string>;
  /** The names of the classes that are part of the program whether or not it uses them. */
  classes: string[];
  /** ActionScript that declares what the module of a class does, where that class has no source. */
  sketch(name: string, isConverted: (source: string) => boolean): SourceFile | undefined;
}

/** Relative paths start at the working folder. */
export interface SourceRequest extends LanguageOptions {
  /** Files and folders. */
  inputs: string[];
  classpath?: string[];
  entry?: string;
  otherDialect?: OtherDialect;
  /** Of the files that are not Unicode. */
  encoding?: string;
  /**
   * Scripts whose place is known. One with the role `include` is not started: it stands in for any missing `#include`
   * of its file name.
   */
  scripts?: { path: string; role: ScriptRole }[];
  stage?: StageSymbol[];
  finished?: FinishedCode;
  /** The symbols that have init scripts, in the order in which the movie runs them. A JPEXS export does not record it. */
  initOrder?: SymbolRef[];
  /** Stands for the input that is a movie. */
  extraction?: Extraction;
}

export interface LoadedSources {
  program: SourceProgram;
  diagnostics: Diagnostic[];
  /** Every file that was read as text, by its absolute path. Includes and files with errors are among them. */
  sources: Map<string, SourceFile>;
  /** The absolute path of every file that was read or looked for. */
  files: string[];
  /** The absolute path of every folder that was listed: a new file in one of them can change the result. */
  folders: string[];
}
