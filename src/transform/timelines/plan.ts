/** Which scripts each module holds, and under which names. Scripts that convert to the same code are written once. */
import type { Analysis } from "../../analyze/analyze.js";
import type { ClassInfo, FunctionInfo, ScriptFunction, Unit } from "../../analyze/model.js";
import { append } from "../../collections.js";
import { printModule } from "../../emit/print.js";
import { functionNode } from "../../emit/tree.js";
import { Context } from "../context.js";
import { nameScripts } from "./names.js";
import { hasOwnBody, looseComments, lowerScriptMethod, lowerSharedFunction, methodsOf } from "./scripts.js";
import { hasOwnThis } from "./self.js";

/** No class can have a name with a dash in it. */
const SHARED_MODULE = "small-scripts";

export interface WrittenScript {
  /** The script, and then those that are the same. */
  copies: ScriptFunction[];
  /** Absent where nothing is left of it but its methods. */
  name?: string;
  methods: FunctionInfo[];
  /** Those of its methods that have a `this` of their own. */
  lent: FunctionInfo[];
}

export interface ScriptsModule {
  id: string;
  /** The timeline whose class it holds. Without one, it holds functions. */
  timeline?: ClassInfo;
  units: Unit[];
  scripts: WrittenScript[];
}

export function planScriptModules(analysis: Analysis): ScriptsModule[] {
  const groups = new Map<ClassInfo | undefined, Unit[]>();
  for (const unit of analysis.units) {
    if (unit.form !== "module") append(groups, unit.form === "method" ? unit.timeline : undefined, unit);
  }
  const quiet = { ...analysis, report: () => {} };
  return [...groups].map(([timeline, unordered]) => {
    const id = timeline?.module ?? SHARED_MODULE;
    const units = timeline ? unordered.toSorted((a, b) => rankOf(a) - rankOf(b)) : unordered;
    const cx = new Context(quiet, id, units);
    const scripts = withoutRepeats(units, id, quiet).map((copies): WrittenScript => ({
      copies,
      methods: methodsOf(copies[0].fn, cx),
      lent: methodsOf(copies[0].fn, cx).filter((fn) => hasOwnThis(fn, cx)),
    }));
    nameScripts(
      scripts.filter(({ copies }) => hasOwnBody(copies[0], cx)),
      timeline,
      analysis,
    );
    return { id, timeline, units, scripts };
  });
}

/** Init scripts, then frames in their order, then handlers. */
function rankOf({ script }: Unit): number {
  const { role } = script!;
  return role.kind === "init" ? 0 : role.kind === "frame" ? role.frame : Number.MAX_SAFE_INTEGER;
}

function withoutRepeats(units: Unit[], module: string, analysis: Analysis): ScriptFunction[][] {
  const entries = units.flatMap((unit) => unit.entries);
  const bySource = new Map<string, ScriptFunction[]>();
  for (const entry of entries) append(bySource, sourceOf(entry), entry);
  // The same text may need other guards in another place, so it is the converted code that counts.
  const byCode = new Map<unknown, ScriptFunction[]>();
  for (const entry of entries) {
    const source = sourceOf(entry);
    const code = bySource.get(source)!.length > 1 && codeOf(entry.fn, module, analysis);
    append(byCode, code ? source + code : entry, entry);
  }
  return [...byCode.values()];
}

/** What two scripts must have in common to be worth comparing. */
function sourceOf({ fn, handler }: ScriptFunction): string {
  const unit = fn.unit!;
  const { sourceFile, start, end } = handler?.body ?? unit.script!.program;
  const comments = [looseComments(unit), handler?.trivia?.leading, handler?.trivia?.trailing];
  if (unit.form === "shared") return JSON.stringify(comments);
  // A method is named for its events.
  const events = handler?.events.map(({ name, key }) => [name, key]);
  return JSON.stringify([sourceFile.text.slice(start, end).replace(/\s+/g, ""), comments, events]);
}

function codeOf(fn: FunctionInfo, module: string, analysis: Analysis): string | undefined {
  const cx = new Context(analysis, module, [fn.unit!]);
  try {
    if (methodsOf(fn, cx).length > 0) return undefined;
    const content = fn.unit!.form === "method" ? lowerScriptMethod(fn, cx) : lowerSharedFunction(fn, cx);
    return printModule(cx.finish([functionNode("FunctionDeclaration", content, "script")]));
  } catch {
    // The failure is reported when the module is converted.
    return undefined;
  }
}
