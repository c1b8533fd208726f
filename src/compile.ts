import { isDeepStrictEqual } from "node:util";
import { type Analysis, analyze } from "./analyze/analyze.js";
import type { Unit } from "./analyze/model.js";
import { revise } from "./analyze/revise.js";
import { TIMELINES_MODULE } from "./analyze/timelines.js";
import type { CompiledModule, CompileResult } from "./compile-result.js";
import { conversionFailed } from "./diagnostics/conversion.js";
import type { Diagnostic } from "./diagnostics/diagnostic.js";
import { printModule, printOrigins } from "./emit/print.js";
import { construct, id, line, statement, throwing, type TsNode, value } from "./emit/tree.js";
import type { SourceProgram } from "./prepare/program.js";
import { lowerPlaceholder } from "./transform/classes/interface.js";
import { Context } from "./transform/context.js";
import { lowerClassModule } from "./transform/modules/class-module.js";
import { CYCLES_MODULE, lowerCycles } from "./transform/modules/cycles.js";
import { EXTENSIONS_MODULE, lowerExtensions, lowerTimelines } from "./transform/modules/declarations.js";
import { GLOBALS_MODULE, globalSetUp, planEntry } from "./transform/modules/entry-plan.js";
import { lowerScriptModule } from "./transform/modules/script-module.js";
import { exportName } from "./transform/names.js";

/** Analyses the whole program at once; each module is then transformed when its text is first asked for. */
export function compile(program: SourceProgram): CompileResult {
  const diagnostics: Diagnostic[] = [];
  const analysis = analyze(program, (diagnostic) => diagnostics.push(diagnostic));
  const modules = [...analysis.units.map((unit) => unitModule(unit, analysis)), ...supportModules(analysis)];
  return {
    modules,
    entry: planEntry(analysis),
    get diagnostics() {
      for (const module of modules) void module.code;
      return diagnostics;
    },
    draft: (edited) => draftModule(program, edited, analysis),
  };
}

function draftModule(program: SourceProgram, edited: SourceProgram, analysis: Analysis): CompiledModule | undefined {
  const isSameSetting =
    edited.classes.length === program.classes.length && isDeepStrictEqual(edited.options, program.options);
  const [source, ...others] = edited.classes.filter(
    ({ declaration }, i) => declaration.sourceFile !== program.classes[i]?.declaration.sourceFile,
  );
  const unit = isSameSetting && others.length === 0 && analysis.classes.units.find(({ id }) => id === source?.id);
  if (!unit || !revise(analysis, unit, source)) return undefined;
  const build = (): TsNode[] => lowerClassModule(unit, new Context(analysis, unit.id, unit));
  return lazyModule(unit.id, analysis, build, source.declaration.sourceFile.path);
}

/** The tree is built again for its origins, since keeping every tree would take too much memory. */
function lazyModule(
  name: string,
  analysis: Analysis,
  build: (analysis: Analysis) => TsNode[],
  sourcePath?: string,
): CompiledModule {
  let code: string | undefined;
  return {
    path: `${name}.ts`,
    sourcePath,
    get code() {
      return (code ??= printModule(build(analysis)));
    },
    get origins() {
      return printOrigins(build({ ...analysis, report: () => {} }));
    },
  };
}

function unitModule(unit: Unit, shared: Analysis): CompiledModule {
  const lower = unit.script ? lowerScriptModule : lowerClassModule;
  const { sourceFile } = unit.script?.program ?? unit.classUnit!.declaration;
  const build = (analysis: Analysis): TsNode[] => {
    try {
      return lower(unit, new Context(analysis, unit.id, unit));
    } catch (error) {
      analysis.report(conversionFailed({ path: sourceFile.path }, String(error)));
      return [throwing(construct(id("Error"), [value(`${unit.id} could not be converted.`)])), line("export {}")];
    }
  };
  return lazyModule(unit.id, shared, build, sourceFile.path);
}

function supportModules(analysis: Analysis): CompiledModule[] {
  const { classes, timelines, extensions, loadOrder } = analysis;
  const setUp = globalSetUp(analysis);
  const module = (name: string, exports: string[], build: (cx: Context) => TsNode[]): CompiledModule =>
    lazyModule(name, analysis, () => build(new Context(analysis, name, undefined, exports)));
  const hasTimelines = [timelines.root, timelines.globals, ...timelines.ofSymbols].some(
    (info) => info.members.size > 0,
  );
  return [
    ...classes.placeholders.map((info) =>
      module(info.module!, [exportName(info)], (cx) => cx.finish(lowerPlaceholder(info, cx))),
    ),
    hasTimelines && module(TIMELINES_MODULE, timelines.ofSymbols.map(exportName), lowerTimelines),
    extensions.length > 0 && module(EXTENSIONS_MODULE, [], lowerExtensions),
    loadOrder.cycles.length > 0 &&
      module(
        CYCLES_MODULE,
        loadOrder.cycles.map(({ name }) => name),
        lowerCycles,
      ),
    setUp.length > 0 && module(GLOBALS_MODULE, [], (cx) => cx.finish(setUp.map((name) => statement(cx.helper(name))))),
  ].filter((one) => one !== false);
}
