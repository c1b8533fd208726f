import type { Report } from "../diagnostics/diagnostic.js";
import type { SourceProgram } from "../prepare/program.js";
import { Lessons } from "../profile/lessons.js";
import { bindUnit } from "./bind/units.js";
import { Calls } from "./calls.js";
import { ClassIndex } from "./classes/class-index.js";
import { Construction } from "./classes/construction.js";
import { declareExtensions, findHostOverrides, type HostOverride } from "./classes/extensions.js";
import { FirstValues } from "./classes/first-values.js";
import { declareMembers } from "./classes/members.js";
import { Contents } from "./contents/contents.js";
import { KnownKinds } from "./contents/known-kinds.js";
import { findDetachedCalls } from "./detached-calls.js";
import { Effects } from "./effects.js";
import { analyzeEnumeration } from "./enumeration.js";
import { reportFindings } from "./findings.js";
import { Flow } from "./flow/context.js";
import { analyzeNullability } from "./flow/nullability.js";
import { Fractions } from "./fractions.js";
import { LoadOrder } from "./load-order.js";
import { type ClassInfo, type Member, Unit } from "./model.js";
import { Presence } from "./presence.js";
import { Survey } from "./survey.js";
import { Timelines } from "./timelines.js";
import { declareEmptyClips } from "./timelines/empty-clips.js";
import { chooseForms } from "./timelines/forms.js";
import { findLentFunctions } from "./timelines/lent-functions.js";
import { Parents } from "./timelines/parents.js";
import { Placements } from "./timelines/placements.js";
import { inferTypes } from "./types/infer.js";
import { nameShapes } from "./types/named-shapes.js";
import { Typing } from "./types/typing.js";
import { collectUsage, type Usage } from "./usage.js";
import type { World } from "./world.js";

/** What the passes over the code have found. They can be given more code later. */
export interface Knowledge {
  typing: Typing;
  calls: Calls;
  contents: Contents;
  effects: Effects;
  flow: Flow;
  usage: Usage;
}

/** What can be decided only once all code has been seen. */
export interface Conclusions {
  construction: Construction;
  firstValues: FirstValues;
  loadOrder: LoadOrder;
  fractions: Fractions;
  knownKinds: KnownKinds;
  /** The types of objects that are declared as interfaces, with those that share one together. */
  namedShapes: ClassInfo[][];
}

/** Everything that the transform asks about a program. */
export interface Analysis extends World, Knowledge, Conclusions {
  /** Members that the program adds to built-ins. */
  extensions: Member[];
  hostOverrides: HostOverride[];
}

export function analyze(program: SourceProgram, report: Report): Analysis {
  const { options } = program;
  const classes = new ClassIndex(program.classes, report);
  const timelines = new Timelines(classes, program.stage, new Placements(program.layouts));
  for (const unit of classes.units) unit.timeline = timelines.root;
  const scripts = program.scripts.map((script) => {
    const unit = new Unit(
      script.id,
      script.program.body.filter((node) => node.type === "ImportDeclaration"),
    );
    return Object.assign(unit, { script, timeline: timelines.forRole(script.role) });
  });
  const units = [...classes.units, ...scripts];
  const survey = new Survey(timelines, options.swfVersion);
  survey.add(units);
  classes.globalNames = survey.globalNames;
  const world: World = {
    options,
    classes,
    timelines,
    parents: new Parents(timelines, survey),
    survey,
    units,
    methods: new Map(),
    report,
    probes: program.probes,
    isApplication: options.main !== undefined || program.scripts.some(({ role }) => role.kind === "frame"),
    looksUpClasses: false,
  };

  declareMembers(world);
  timelines.declareMembers(survey);
  chooseForms(world, program.handWritten);
  const extensions = declareExtensions(world);
  for (const unit of units) bindUnit(unit, world);
  noteMainCall(world);
  world.lessons = program.profile && new Lessons(program.profile, world);
  declareEmptyClips(units, world);
  world.parents.declare(units);

  const knowledge = noKnowledge(world);
  const holders = [
    ...classes.units.map((unit) => unit.info!),
    timelines.root,
    timelines.globals,
    ...timelines.ofClips,
    ...new Set(extensions.map(({ owner }) => owner)),
  ];
  study(units, holders, world, knowledge);
  world.lessons?.trustPresence(units, knowledge.flow);
  const conclusions = conclude(world, knowledge);
  reportFindings(world, knowledge.typing);
  return { ...world, ...knowledge, ...conclusions, extensions, hostOverrides: findHostOverrides(world) };
}

function noKnowledge(world: World): Knowledge {
  const typing = new Typing(world);
  const calls = new Calls(typing);
  const effects = new Effects(typing, calls);
  const contents = new Contents(world, typing, calls);
  const flow = new Flow(world, typing, calls, effects, contents);
  return { typing, calls, contents, effects, flow, usage: { blindWrites: new Set(), prototypeNames: new Set() } };
}

/** Runs the passes over bound code. `holders` are the classes and timelines whose members it declares. */
export function study(units: Unit[], holders: ClassInfo[], world: World, knowledge: Knowledge): void {
  const { typing, calls, contents, effects, flow, usage } = knowledge;
  calls.add(units);
  findLentFunctions(units, world, calls);
  inferTypes(units, holders, world, typing, calls);
  contents.add(units, holders);
  findDetachedCalls(units, contents);
  effects.add(units);
  analyzeNullability(units, flow);
  collectUsage(units, usage, world, typing);
}

export function conclude(world: World, { typing, calls, usage }: Knowledge): Conclusions {
  analyzeEnumeration(world, typing);
  const classes = world.classes.units.map((unit) => unit.info!).filter((info) => info.kind === "class");
  return {
    construction: new Construction(world),
    firstValues: new FirstValues(world, typing, calls, usage),
    namedShapes: nameShapes(world, typing),
    knownKinds: new KnownKinds(world, typing),
    loadOrder: new LoadOrder(classes, calls),
    fractions: new Fractions(world.units, typing, calls),
  };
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
