import { append } from "../collections.js";
import type { CompiledModule, EntryPlan } from "../compile-result.js";
import { conversionFailed } from "../diagnostics/conversion.js";
import type { Report } from "../diagnostics/diagnostic.js";
import { printModule, printOrigins } from "../emit/print.js";
import {
  construct,
  id,
  line,
  lineComments,
  object,
  property,
  spaced,
  throwing,
  type TsNode,
  value,
  withTrivia,
} from "../emit/tree.js";
import { Facts } from "./analyze/facts.js";
import { Plan } from "./analyze/plan.js";
import { AS3_RUNTIME, type CodeFile, qualify, type Type } from "./model/model.js";
import { type As3Options, As3Program } from "./model/program.js";
import type { As3Sources } from "./sources.js";
import { Context } from "./transform/context.js";
import { CONFIG_MODULE } from "./transform/expressions/expression.js";
import { lowerModule } from "./transform/module.js";

const HOST_MODULE = "as3-host";

export interface As3Result {
  modules: CompiledModule[];
  entry: Pick<EntryPlan, "preload" | "documentClass">;
}

function moduleOf(name: string, build: () => TsNode[], sourcePath?: string): CompiledModule {
  let code: string | undefined;
  return {
    path: `${name}.ts`,
    sourcePath,
    sourcePaths: sourcePath ? [sourcePath] : [],
    get code() {
      return (code ??= printModule(build()));
    },
    get origins() {
      return printOrigins(build());
    },
  };
}

/** Surveys the whole program at once, with all its diagnostics. A module is lowered again when its text is asked for. */
export function compileAs3({ files, entries }: As3Sources, options: As3Options, report: Report): As3Result {
  const program = new As3Program(files, options, report);
  const facts = new Facts();
  const lower = (file: CodeFile, plan: Plan, isSurvey: boolean): TsNode[] => {
    try {
      return lowerModule(new Context(program, file, facts, plan, isSurvey));
    } catch (error) {
      report(conversionFailed({ path: file.program.sourceFile.path }, String(error)));
      return [throwing(construct(id("Error"), [value(`${file.id} could not be converted.`)])), line("export {}")];
    }
  };
  const unsurveyed = new Plan(program, new Facts());
  for (const file of files) lower(file, unsurveyed, true);
  const plan = new Plan(program, facts);

  const main = options.main === undefined ? undefined : program.byQualifiedName(options.main);
  const documentClass =
    main?.kind === "class" && main.file ? { module: `${main.file.id}.ts`, name: main.key } : undefined;
  const hasConstants = Object.keys(options.constants).length > 0;
  return {
    modules: [
      ...files.map((file) => moduleOf(file.id, () => lower(file, plan, false), file.program.sourceFile.path)),
      ...[...program.missing.values()].map((type) => moduleOf(type.module!, () => standIn(type))),
      ...(hasConstants ? [moduleOf(CONFIG_MODULE, () => configConstants(options))] : []),
      moduleOf(HOST_MODULE, hostModule),
    ],
    entry: { preload: [HOST_MODULE, ...entries.map((file) => file.id)].map((name) => `${name}.ts`), documentClass },
  };
}

const commented = (node: TsNode, text: string): TsNode => spaced(withTrivia(node, { leading: lineComments(text) }));

function hostModule(): TsNode[] {
  return [
    line('import { scriptHost } from "#flash"'),
    line(`import { useHost } from "${AS3_RUNTIME}"`),
    commented(
      line("useHost(scriptHost)"),
      "Without this, trace, the timers and URLLoader use the console, setTimeout and fetch.",
    ),
  ];
}

function standIn({ key, name, packageName }: Type): TsNode[] {
  const made = `unavailable(${JSON.stringify(qualify(packageName, name))})`;
  return [
    line(`import { unavailable } from "${AS3_RUNTIME}"`),
    commented(
      line(`export const ${key}: any = ${made}`),
      "Neither the sources nor the runtime have this. Using it throws.",
    ),
    line(`export type ${key} = any`),
  ];
}

function configConstants({ constants }: As3Options): TsNode[] {
  const groups = new Map<string, TsNode[]>();
  for (const [name, content] of Object.entries(constants)) {
    const [namespace, key] = name.split("::");
    append(groups, namespace, property(key, value(content)));
  }
  return [...groups].map(([namespace, properties]) => line(`export const ${namespace}`, object(properties, true)));
}
