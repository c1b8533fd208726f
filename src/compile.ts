import { isDeepStrictEqual } from "node:util";
import { type Analysis, analyze } from "./analyze/analyze.js";
import type { Unit } from "./analyze/model.js";
import { revise } from "./analyze/revise.js";
import { RELEASED_TYPES_MODULE } from "./analyze/timelines/forms.js";
import { SHAPES_MODULE } from "./analyze/types/named-shapes.js";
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
import {
  EXTENSIONS_MODULE,
  isInterface,
  lowerExtensions,
  lowerShapes,
  lowerTimelines,
} from "./transform/modules/declarations.js";
import { GLOBALS_MODULE, globalSetUp, planEntry } from "./transform/modules/entry-plan.js";
import { lowerScriptModule } from "./transform/modules/script-module.js";
import { exportName } from "./transform/names.js";
import { lowerScriptsModule } from "./transform/timelines/modules.js";
import { planScriptModules, type ScriptsModule } from "./transform/timelines/plan.js";

/** Analyses the whole program at once; each module is then transformed when its text is first asked for. */
export function compile(program: SourceProgram): CompileResult {
  const diagnostics: Diagnostic[] = [];
  const analysis = analyze(program, (diagnostic) => diagnostics.push(diagnostic));
  const gathered = planScriptModules(analysis);
  const modules = [
    ...analysis.units.filter(({ form }) => form === "module").map((unit) => unitModule(unit, analysis)),
    ...gathered
      .filter(({ timeline, scripts }) => timeline || scripts.some(({ name }) => name))
      .map((module) => scriptsModule(module, analysis)),
    ...supportModules(analysis),
  ];
  return {
    modules,
    entry: planEntry(analysis, gathered),
    analysis,
    get diagnostics() {
      for (const module of modules) void module.code;
      return diagnostics;
    },
    draft: (edited) => (program.profile ? undefined : draftModule(program, edited, analysis)),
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
  const build = (): TsNode[] => lowerClassModule(unit, new Context(analysis, unit.id, [unit]));
  return lazyModule(unit.id, analysis, build, [source.declaration.sourceFile.path]);
}

/** The tree is built again for its origins, since keeping every tree would take too much memory. */
function lazyModule(
  name: string,
  analysis: Analysis,
  build: (analysis: Analysis) => TsNode[],
  sourcePaths: string[] = [],
): CompiledModule {
  let code: string | undefined;
  const printed = <Result>(print: (body: TsNode[]) => Result, context: Analysis): Result => {
    try {
      return print(build(context));
    } catch (error) {
      context.report(conversionFailed({ path: sourcePaths[0] ?? `src/${name}.ts` }, String(error)));
      return print([throwing(construct(id("Error"), [value(`${name} could not be converted.`)])), line("export {}")]);
    }
  };
  return {
    path: `${name}.ts`,
    sourcePath: sourcePaths[0],
    sourcePaths,
    get code() {
      return (code ??= printed(printModule, analysis));
    },
    get origins() {
      return printed(printOrigins, { ...analysis, report: () => {} });
    },
  };
}

function unitModule(unit: Unit, analysis: Analysis): CompiledModule {
  const lower = unit.script ? lowerScriptModule : lowerClassModule;
  return sourceModule(unit.id, [unit], [], (cx) => lower(unit, cx), analysis);
}

function scriptsModule(module: ScriptsModule, analysis: Analysis): CompiledModule {
  const exports = module.timeline ? [] : module.scripts.flatMap(({ name }) => name ?? []);
  return sourceModule(module.id, module.units, exports, (cx) => lowerScriptsModule(module, cx), analysis);
}

function sourceModule(
  name: string,
  units: Unit[],
  exports: string[],
  lower: (cx: Context) => TsNode[],
  shared: Analysis,
): CompiledModule {
  const paths = new Set(units.map((unit) => (unit.script?.program ?? unit.classUnit!.declaration).sourceFile.path));
  const build = (analysis: Analysis): TsNode[] => lower(new Context(analysis, name, units, exports));
  return lazyModule(name, shared, build, [...paths]);
}

function supportModules(analysis: Analysis): CompiledModule[] {
  const { classes, timelines, extensions, loadOrder, namedShapes } = analysis;
  const setUp = globalSetUp(analysis);
  const module = (name: string, exports: string[], build: (cx: Context) => TsNode[]): CompiledModule =>
    lazyModule(name, analysis, () => build(new Context(analysis, name, [], exports)));
  const declared = timelines.ofClips.filter(isInterface);
  const hasTimelines =
    [timelines.root, timelines.globals, ...declared].some(isInterface) ||
    timelines.typesModule === RELEASED_TYPES_MODULE;
  return [
    ...classes.placeholders.map((info) =>
      module(info.module!, [exportName(info)], (cx) => cx.finish(lowerPlaceholder(info, cx))),
    ),
    hasTimelines && module(timelines.typesModule, declared.map(exportName), lowerTimelines),
    namedShapes.length > 0 && module(SHAPES_MODULE, namedShapes.flat().map(exportName), lowerShapes),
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
