import type { Library } from "../../runtime/core/library/model.js";
import type { MovieSettings } from "../../runtime/core/settings.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { StageSymbol, SymbolRef, TimelineRef } from "../prepare/program.js";

export interface AssetFile {
  /** Relative, with forward slashes. No two paths differ only by case. */
  path: string;
  contents: Uint8Array | string;
  /** It does not replace a file that the output already has. */
  isStandIn?: boolean;
}

/** Where the movie has bytecode, which only source can replace. */
export type ScriptPlace =
  | { kind: "frame"; timeline: TimelineRef; frame: number }
  | { kind: "class"; name: string }
  | { kind: "init"; symbol: SymbolRef }
  | { kind: "button"; symbol: SymbolRef }
  | { kind: "instance"; timeline: TimelineRef; frame: number; depth: number; name?: string };

export interface ImportedMovie {
  settings: Pick<MovieSettings, "swfVersion" | "fps" | "width" | "height" | "backgroundColor">;
  library: Library;
  /** Images, sounds and video. A path is the URL by which the library names the file: `assets/images/logo.png`. */
  files: AssetFile[];
  stage: StageSymbol[];
  scripts: ScriptPlace[];
}

export interface MovieImport {
  /** Absent where the movie was refused; a diagnostic then says why. */
  movie?: ImportedMovie;
  diagnostics: Diagnostic[];
}
