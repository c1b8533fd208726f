/** Decides which timelines are written as classes, and where each script goes. */
import { append } from "../../collections.js";
import type { CallExpression, Node } from "../../parse/ast.js";
import { isFunction } from "../../parse/nodes.js";
import { walk } from "../../parse/walk.js";
import { ModuleIds } from "../../prepare/module-ids.js";
import type { HandWrittenCode } from "../../prepare/program.js";
import type { ClassInfo, Unit } from "../model.js";
import { lastName } from "../syntax.js";
import type { World } from "../world.js";
import { nameTimelines } from "./names.js";

/** The module that declares the timelines which are no classes. */
const TYPES_MODULE = "clip-types";

/** Its name in version 0.1, when it declared every timeline. A port that relies on it keeps it. */
export const RELEASED_TYPES_MODULE = "timeline-types";

/** The fewest statements, those that only stop or jump aside, that are worth a module. */
const SUBSTANCE = 2;

export function chooseForms(world: World, handWritten: HandWrittenCode | undefined): void {
  const { timelines, units } = world;
  const isReliedOn = (module: string): boolean =>
    handWritten !== undefined && (handWritten.modules.has(module) || handWritten.imports.has(module));
  const keepsTypes = isReliedOn(RELEASED_TYPES_MODULE);
  timelines.typesModule = keepsTypes ? RELEASED_TYPES_MODULE : TYPES_MODULE;
  const names = nameTimelines(world);
  const ids = new ModuleIds();
  for (const { id } of units) ids.claim(id);

  // Edited declarations describe the functions of version 0.1, so those must all stay.
  const movable = handWritten?.modules.has(RELEASED_TYPES_MODULE) ? [] : units.filter(isStartedByPlayer);
  const byTimeline = new Map<ClassInfo, Unit[]>();
  for (const unit of movable) append(byTimeline, unit.timeline, unit);
  for (const [timeline, scripts] of byTimeline) {
    const name = names.get(timeline);
    const free = scripts.filter(({ id }) => !isReliedOn(id));
    if (name === undefined) {
      for (const unit of free)
        if (weightOf(unit) <= SUBSTANCE || unit.script!.role.kind === "button") unit.form = "shared";
      continue;
    }
    const module = ids.claim(timeline === timelines.root ? name : `symbols/${name}`);
    const own = scripts.filter((unit) => !isLongInitScript(unit));
    if (!isReliedOn(module) && own.some(({ id }) => isReliedOn(id))) continue;
    const isClass = timeline === timelines.root || isReliedOn(module) || sum(own.map(weightOf)) >= SUBSTANCE;
    for (const unit of own) unit.form = isClass ? "method" : "shared";
    if (isClass && own.length > 0) Object.assign(timeline, { name, module, isClass });
  }
  for (const timeline of timelines.ofSymbols) {
    if (!timeline.isClass)
      Object.assign(timeline, { module: timelines.typesModule }, !keepsTypes && { name: names.get(timeline) });
  }
}

function isStartedByPlayer({ script }: Unit): boolean {
  return script !== undefined && script.role.kind !== "include" && script.role.kind !== "loose";
}

/** It runs on the main timeline, but is about its symbol, and has enough to say for a module of its own. */
function isLongInitScript(unit: Unit): boolean {
  return unit.script!.role.kind === "init" && weightOf(unit) > 2 * SUBSTANCE;
}

const sum = (numbers: number[]): number => numbers.reduce((total, one) => total + one, 0);

/** How many statements and functions the script has, besides those that only stop or jump. */
function weightOf({ script }: Unit): number {
  let weight = 0;
  walk(script!.program, (node) => {
    const isStatement = /Statement$|^VariableDeclaration$/.test(node.type) && !/^(Block|Empty)/.test(node.type);
    if (isFunction(node)) weight += SUBSTANCE;
    else if (isStatement && !isOwnJump(node)) weight++;
  });
  return weight;
}

/** The call, where the statement only stops, plays or jumps to a frame that it spells out. */
export function jumpIn(node: Node): CallExpression | undefined {
  const call = node.type === "ExpressionStatement" ? node.expression : undefined;
  const isJump =
    call?.type === "CallExpression" &&
    /^(stop|play|gotoAndPlay|gotoAndStop|nextFrame|prevFrame)$/.test(lastName(call.callee) ?? "") &&
    call.arguments.every(({ type }) => type === "Literal");
  return isJump ? call : undefined;
}

/** Steering a child is work of the symbol's own. */
function isOwnJump(node: Node): boolean {
  const callee = jumpIn(node)?.callee;
  if (callee?.type !== "MemberExpression") return callee !== undefined;
  return callee.object.type === "ThisExpression" || /^_(root|parent)$/.test(lastName(callee.object) ?? "");
}
