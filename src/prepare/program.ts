/** What analysis starts from: parsed code, with includes expanded and prototype classes lifted. */
import type { Probes } from "../learn/probes.js";
import type { ClassDeclaration, ImportDeclaration, Program, Statement } from "../parse/ast.js";
import type { Profile } from "../profile/profile.js";

/** A symbol of the movie's library: its linkage name, its character id in a SWF, or both. */
export interface SymbolRef {
  id?: number;
  name?: string;
}

export type TimelineRef = "root" | SymbolRef;

export type ScriptRole =
  | { kind: "frame"; timeline: TimelineRef; frame: number; label?: string }
  /** Runs once, on `_root`, before the first frame. Init scripts are listed in the order in which they run. */
  | { kind: "init"; symbol?: SymbolRef }
  /** The `on()` handlers of a button symbol. They run on the timeline that holds the button. */
  | { kind: "button"; symbol: SymbolRef }
  /** The handlers of one placed instance, which is known by its depth or its name. */
  | { kind: "instance"; timeline: TimelineRef; frame: number; depth?: number; name?: string; symbol?: SymbolRef }
  /** A file that several scripts include. They call it with their own timeline. */
  | { kind: "include"; timelines: TimelineRef[] }
  /** A script that nothing starts: converted, exported and left for the user to call. */
  | { kind: "loose" };

export interface Script {
  /** Unique, and the path of its module below the output's source folder, without an extension. */
  id: string;
  role: ScriptRole;
  /** Statements, imports and, for a button or an instance, EventHandlers. It holds no class and no InitClipBlock. */
  program: Program;
}

export interface ClassUnit {
  /** The path of its module below the output's source folder, without an extension. */
  id: string;
  declaration: ClassDeclaration;
  imports: ImportDeclaration[];
  /** The whole file, for its comments. Absent for a lifted class. */
  program?: Program;
  /** It came from a decompiler, which cannot know of a field that has no first value. */
  decompiled?: boolean;
  /** For a lifted class: its prototype's members from oldest to newest, unless that is methods first as in a class. */
  memberOrder?: string[];
  /** For a lifted class: statements that run on `_root` as its module loads, such as `Object.registerClass`. */
  epilogue?: Statement[];
}

export interface StageInstance {
  name: string;
  type: "MovieClip" | "Button" | "TextField" | "Video";
  symbol?: SymbolRef;
  /** It is on every frame of its timeline. */
  permanent: boolean;
}

export interface StageSymbol {
  ref: TimelineRef;
  kind: "clip" | "button" | "sound" | "bitmap" | "font" | "other";
  instances: StageInstance[];
  /** The names of children that have no one type, and the variables that text fields show. */
  otherNames?: string[];
  /** A class that the library itself links to the symbol. */
  className?: string;
}

/** An instance, from the frame that places it to the last one that has it. */
export interface PlacedChild {
  symbol?: SymbolRef;
  name?: string;
  depth: number;
  from: number;
  to: number;
}

/** What a timeline or a button holds, named or not. */
export interface Layout {
  ref: TimelineRef;
  /** What the FLA or the config calls it. */
  libraryName?: string;
  isButton?: boolean;
  length: number;
  /** Frame numbers by label. */
  labels: Map<string, number>;
  children: PlacedChild[];
}

/** Every name that a symbol's frames give to something. */
export function namesOn({ instances, otherNames = [] }: StageSymbol): string[] {
  return [...instances.map(({ name }) => name), ...otherNames];
}

export interface LanguageOptions {
  /** 4 to 8. */
  swfVersion: number;
  exact: boolean;
  /** The class whose static `main` starts the program. */
  main?: string;
  /** What built the classes, where `main` does not tell. */
  compiler?: "flash" | "mtasc";
}

/** What a person wrote in the output folder. A module is known by its id, as a `Script` or a `ClassUnit` is. */
export interface HandWrittenCode {
  /** The modules that were edited or added. */
  modules: Set<string>;
  /** The absolute paths of the `.as` files whose modules were edited. */
  sources: Set<string>;
  /** By module: the names that such code imports from it, with `*` for the module as a whole. */
  imports: Map<string, Set<string>>;
}

export interface SourceProgram {
  profile?: Profile;
  /** With these, the output is the program that `learn` plays. */
  probes?: Probes;
  options: LanguageOptions;
  classes: ClassUnit[];
  scripts: Script[];
  /** Every place for which there was source. A script that was empty, or held only classes, is not among `scripts`. */
  placesWithSource?: ScriptRole[];
  /** The symbols of the movie or of the config's library. Absent where the project has neither. */
  stage?: StageSymbol[];
  layouts?: Layout[];
  /** Absent where there is no output folder to look at. */
  handWritten?: HandWrittenCode;
}
