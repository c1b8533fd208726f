import type { Report } from "../diagnostics/diagnostic.js";
import type { MethodDefinition } from "../parse/ast.js";
import type { SourceProgram } from "../prepare/program.js";
import { bindUnit } from "./bind/units.js";
import { Calls } from "./calls.js";
import { ClassIndex } from "./classes/class-index.js";
import { Construction } from "./classes/construction.js";
import { declareExtensions, findHostOverrides, type HostOverride } from "./classes/extensions.js";
import { declareMembers } from "./classes/members.js";
import { Effects } from "./effects.js";
import { analyzeEnumeration } from "./enumeration.js";
import { reportFindings } from "./findings.js";
import { analyzeNullability } from "./flow/nullability.js";
import { LoadOrder } from "./load-order.js";
import { type ClassInfo, type FunctionInfo, type Member, Unit } from "./model.js";
import { Presence } from "./presence.js";
import { Survey } from "./survey.js";
import { Timelines } from "./timelines.js";
import { inferTypes } from "./types/infer.js";
import { Typing } from "./types/typing.js";
import { collectUsage, type Usage } from "./usage.js";
import type { World } from "./world.js";

/** Everything that the transform asks about a program. */
export interface Analysis extends World {
  typing: Typing;
  effects: Effects;
  usage: Usage;
  construction: Construction;
  loadOrder: LoadOrder;
  methods: Map<MethodDefinition, FunctionInfo>;
  /** Members that the program adds to built-ins. */
  extensions: Member[];
  hostOverrides: HostOverride[];
}

export function analyze(program: SourceProgram, report: Report): Analysis {
  const { options } = program;
  const classes = new ClassIndex(program.classes, report);
  const timelines = new Timelines(classes, program.stage);
  for (const unit of classes.units) unit.timeline = timelines.root;
  const scripts = program.scripts.map((script) => {
    const unit = new Unit(
      script.id,
      script.program.body.filter((node) => node.type === "ImportDeclaration"),
    );
    return Object.assign(unit, { script, timeline: timelines.forRole(script.role) });
  });
  const units = [...classes.units, ...scripts];
  const survey = new Survey(units, timelines.root);
  classes.globalNames = survey.globalNames;
  const isApplication = options.main !== undefined || program.scripts.some(({ role }) => role.kind === "frame");
  const world: World = { options, classes, timelines, survey, units, report, isApplication, looksUpClasses: false };

  const methods = declareMembers(classes, report);
  timelines.declareMembers(survey);
  const extensions = declareExtensions(world);
  for (const unit of units) bindUnit(unit, methods, world);

  const declared = classes.units.map((unit) => unit.info!);
  const everyClass = (): ClassInfo[] => [
    ...declared,
    timelines.root,
    timelines.globals,
    ...timelines.ofSymbols,
    ...new Set(extensions.map(({ owner }) => owner)),
  ];
  noteMainCall(world);
  const typing = new Typing(world);
  const calls = new Calls(world, typing);
  inferTypes(world, typing, calls, everyClass);
  const effects = new Effects(world, typing, calls);
  analyzeNullability(world, typing, calls, effects);
  const usage = collectUsage(world, typing);
  analyzeEnumeration(world, typing);
  reportFindings(world, typing);
  const construction = new Construction(world, typing, usage);
  const loadOrder = new LoadOrder(
    declared.filter((info) => info.kind === "class"),
    calls,
  );
  const hostOverrides = findHostOverrides(world);
  return { ...world, typing, effects, usage, construction, loadOrder, methods, extensions, hostOverrides };
}

/** The player calls `main` with `_root`. */
function noteMainCall({ options, classes, timelines }: World): void {
  const main = options.main === undefined ? undefined : classes.get(options.main)?.find("main", true)?.fn;
  if (!main) return;
  const [root, ...others] = main.parameters;
  main.called = true;
  if (root && !root.fixed) root.type = timelines.anyClip.instanceType;
  for (const { incoming } of others) incoming.admit(Presence.missing);
}
