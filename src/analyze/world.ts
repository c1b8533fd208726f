import type { Report } from "../diagnostics/diagnostic.js";
import type { Probes } from "../learn/probes.js";
import type { MethodDefinition } from "../parse/ast.js";
import type { LanguageOptions } from "../prepare/program.js";
import type { Lessons } from "../profile/lessons.js";
import type { ClassIndex } from "./classes/class-index.js";
import type { FunctionInfo, Unit } from "./model.js";
import type { Survey } from "./survey.js";
import type { Timelines } from "./timelines.js";
import type { Parents } from "./timelines/parents.js";

/** The declarations of a whole program, which every pass shares. */
export interface World {
  options: LanguageOptions;
  classes: ClassIndex;
  timelines: Timelines;
  parents: Parents;
  survey: Survey;
  units: Unit[];
  /** The function that each method definition became. */
  methods: Map<MethodDefinition, FunctionInfo>;
  report: Report;
  /** What a profile says of the bound code. */
  lessons?: Lessons;
  probes?: Probes;
  /** The program has a start of its own, so the calls that it holds are all the calls there are. */
  isApplication: boolean;
  /** Somewhere a name is looked up at run time, so classes must be reachable under `_global`. */
  looksUpClasses: boolean;
}

/** MTASC differs from Flash's compiler in a few places. A program that starts at `main` is taken to be built by it. */
export function isForMtasc({ info }: Unit, { options }: World): boolean {
  const { compiler = options.main === undefined ? "flash" : "mtasc" } = options;
  return compiler === "mtasc" && info?.prototypal === false;
}
