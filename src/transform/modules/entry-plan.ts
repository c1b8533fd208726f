import type { Analysis } from "../../analyze/analyze.js";
import { COMPONENTS } from "../../analyze/classes/builtins.js";
import type { ClassInfo, ScriptFunction, Unit } from "../../analyze/model.js";
import type { EntryPlan, ModuleExport, ScriptExport } from "../../compile-result.js";
import { missingMain } from "../../diagnostics/conversion.js";
import { exportName, scriptFunctionNames } from "../names.js";
import type { ScriptsModule } from "../timelines/plan.js";

/** Fills `_global` before any converted code runs. */
export const GLOBALS_MODULE = "global-names";

/** The runtime functions that the module calls. */
export function globalSetUp({ looksUpClasses, classes, survey }: Analysis): string[] {
  const usesControls = [...classes.builtins.loaded].some(({ qualifiedName }) =>
    /^mx\.(controls|core|styles)\./.test(qualifiedName),
  );
  // A program with its own copy of the components makes the styles itself, unless it finds them there.
  const stylesControls =
    !classes.get("mx.styles.CSSStyleDeclaration")?.unit &&
    ["style", "styles"].some((name) => survey.memberNames.has(name)) &&
    (usesControls || [...COMPONENTS.keys()].some((name) => survey.strings.has(name)));
  return [...(looksUpClasses ? ["exposeBuiltins"] : []), ...(stylesControls ? ["installGlobalStyles"] : [])];
}

const exportOf = (info: ClassInfo): ModuleExport => ({ module: `${info.module}.ts`, name: exportName(info) });

export function planEntry(analysis: Analysis, modules: ScriptsModule[]): EntryPlan {
  const { units, timelines, survey } = analysis;
  const main = findMain(analysis);
  const started = units.filter(
    ({ script }) => script && script.role.kind !== "include" && script.role.kind !== "loose",
  );
  const linked = timelines.linkedClasses();
  const provided = new Set(survey.registrations.map(({ linkage }) => linkage));
  const named = new Set([
    ...survey.strings,
    ...(timelines.stage ?? []).flatMap(({ ref }) => (ref !== "root" && ref.name) || []),
  ]);
  return {
    preload: preload(analysis, [
      ...started,
      ...[...(main ? [main] : []), ...linked.map(([, info]) => info)].map((info) => info.unit!),
    ]),
    main: main && exportOf(main),
    scripts: planScripts(started, modules),
    timelineClasses: modules.flatMap(({ timeline }) =>
      timeline ? { ...exportOf(timeline), timeline: timelines.refOf(timeline) } : [],
    ),
    linkedClasses: Object.fromEntries(linked.map(([linkage, info]) => [linkage, exportOf(info)])),
    components: Object.fromEntries([...COMPONENTS].filter(([linkage]) => named.has(linkage) && !provided.has(linkage))),
  };
}

function planScripts(started: Unit[], modules: ScriptsModule[]): ScriptExport[] {
  const gathered = new Map<ScriptFunction, Omit<ScriptExport, "script">>();
  for (const { id, timeline, scripts } of modules) {
    for (const { copies, name, methods, lent } of scripts) {
      const inClass = timeline && {
        method: name,
        functions: methods.map((fn) => fn.name),
        lent: lent.map((fn) => fn.name),
      };
      const found = { module: `${id}.ts`, name: timeline ? exportName(timeline) : name, inClass };
      for (const entry of copies) gathered.set(entry, found);
    }
  }
  return started.flatMap((unit) =>
    unit.entries.map((entry, index) => ({
      ...(gathered.get(entry) ?? { module: `${unit.id}.ts`, name: scriptFunctionNames(unit)[index] }),
      script: unit.script!,
      handler: entry.handler && { kind: entry.handler.kind, events: entry.handler.events },
    })),
  );
}

function findMain({ options, classes, report }: Analysis): ClassInfo | undefined {
  if (options.main === undefined) return undefined;
  const info = classes.get(options.main);
  if (info?.kind === "class" && info.find("main", true)?.fn) return info;
  const at = info?.declaration?.id ?? { path: `${options.main.replaceAll(".", "/")}.as` };
  report(missingMain(at, options.main, info?.kind === "class"));
  return undefined;
}

/** Flash initialises every class that the program names, even as a type only, and imports alone would miss those. */
function preload(analysis: Analysis, roots: Unit[]): string[] {
  const { classes, effects, looksUpClasses } = analysis;
  const included = new Set([
    ...roots,
    ...classes.units.filter((unit) => unit.epilogue || (looksUpClasses && !unit.info!.prototypal)),
  ]);
  const imported = new Set(roots);
  for (const unit of included) for (const info of unit.mentions) if (info.unit) included.add(info.unit);
  for (const unit of imported) for (const info of unit.uses) if (info.unit) imported.add(info.unit);
  const actsOnLoad = (unit: Unit): boolean =>
    unit.epilogue !== undefined ||
    (looksUpClasses && unit.info!.kind !== "external") ||
    [...unit.fieldValues.values()].some(({ right }) => effects.hasEffects(right));
  const modules = classes.units
    .filter((unit) => included.has(unit) && (unit.epilogue || !imported.has(unit)) && actsOnLoad(unit))
    .map(({ id }) => id);
  return [...(globalSetUp(analysis).length > 0 ? [GLOBALS_MODULE] : []), ...modules].map((module) => `${module}.ts`);
}
