import type { Report } from "../diagnostics/diagnostic.js";
import { cloneTree } from "../parse/walk.js";
import { assignModuleIds } from "./module-ids.js";
import type { SourceProgram } from "./program.js";

/** Rewrites parsed code into the form that analysis starts from. The trees that it is given stay as they are. */
export function prepare(parsed: SourceProgram, _report: Report): SourceProgram {
  const scripts = parsed.scripts.map((script) => ({ ...script, program: cloneTree(script.program) }));
  return assignModuleIds({ ...parsed, scripts });
}
