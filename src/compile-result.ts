import type { Analysis } from "./analyze/analyze.js";
import type { Diagnostic } from "./diagnostics/diagnostic.js";
import type { HandlerEvent, Span } from "./parse/ast.js";
import type { Script, SourceProgram, TimelineRef } from "./prepare/program.js";

/** Says that the output from this place on came from `source`. Lines count from 1, columns from 0. */
export interface Origin {
  line: number;
  column: number;
  source: Span;
}

export interface CompiledModule {
  /** Below the output's source folder, with its extension: `shop/Cart.ts`. */
  path: string;
  /** The `.as` file that it came from. Absent for a placeholder or a file of shared declarations. */
  sourcePath?: string;
  /** All that it came from, that one first. A timeline's class has one for each script. */
  sourcePaths: string[];
  /** Valid TypeScript that Prettier has not seen. Produced on first use. */
  readonly code: string;
  /** In the order of `code`. Produced on first use, at the cost of transforming again. */
  readonly origins: Origin[];
}

export interface ModuleExport {
  /** A `CompiledModule.path`. */
  module: string;
  name: string;
}

/** What the player must call: a function `(timeline) => void`, or a part of a timeline's class. */
export interface ScriptExport extends Pick<ModuleExport, "module"> {
  /** Of the function or the class. Absent for an empty script, which only shows that its frame exists. */
  name?: string;
  /** The method that runs the script, those that are its functions, and which of these other objects borrow. */
  inClass?: { method?: string; functions: string[]; lent: string[] };
  script: Script;
  /** For a handler. A button or instance script has one export a handler. */
  handler?: { kind: "on" | "onClipEvent"; events: HandlerEvent[] };
}

/** What the entry module must do to start the program. */
export interface EntryPlan {
  /** Modules to import, in this order, for what they do as they load. */
  preload: string[];
  /** The class whose `main(_root)` is called. */
  main?: ModuleExport;
  /** The class of ActionScript 3 that is constructed. */
  documentClass?: ModuleExport;
  scripts: ScriptExport[];
  timelineClasses: (ModuleExport & { timeline: TimelineRef })[];
  /** Classes that the library links to symbols, by linkage name. */
  linkedClasses: Record<string, ModuleExport>;
  /** Built-in components that the program attaches: linkage name to runtime export. */
  components: Record<string, string>;
}

export interface CompileResult {
  modules: CompiledModule[];
  entry: EntryPlan;
  analysis: Analysis;
  /** Some modules import `#flash/as3`. */
  hasAs3?: boolean;
  /** Complete only with every module transformed, which reading this brings about. */
  readonly diagnostics: Diagnostic[];
  /**
   * Where `edited` differs from this program within one class: that class's module, from this analysis and in a
   * fraction of the time of a new one. A new one may give other code. This result is of no more use afterwards.
   */
  draft(edited: SourceProgram): CompiledModule | undefined;
}
