import { append } from "../../collections.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import type { FunctionNode, Node } from "../../parse/ast.js";
import { isFunction } from "../../parse/nodes.js";
import { cloneTree, someNode } from "../../parse/walk.js";
import * as build from "../build.js";
import type { ClassUnit, Script, SourceProgram } from "../program.js";
import { chainIn } from "./assignments.js";
import { parentOf, type Candidate } from "./candidates.js";
import { ancestorsOf, chooseClasses } from "./choose.js";
import { dropSpentScripts } from "./epilogue.js";
import { Exposure } from "./exposure.js";
import { findGuards, isNeedless, openGuard, passesAtFirst, type Guard } from "./guards.js";
import { NameIndex } from "./name-index.js";
import { ScriptLifter, type LiftContext } from "./script-lifter.js";
import { callBorrowedConstructors, rewriteSuperCalls, type Parent } from "./super-calls.js";

/** Turns constructor functions and their prototypes into classes. It changes the trees of the scripts. */
export function liftClasses(program: SourceProgram, report: Report): SourceProgram {
  if (!program.scripts.some((script) => someNode(script.program, isFunction))) return program;
  needlessGuards(program, findGuards(program.scripts)).forEach(openGuard);
  return liftUnguarded(program, report);
}

/** Whether a guard can go shows only once the code in it is lifted, so that is tried on a copy. */
function needlessGuards(program: SourceProgram, guards: Guard[]): Guard[] {
  if (guards.length === 0) return guards;
  const scripts = program.scripts.map((script) => ({ ...script, program: cloneTree(script.program) }));
  const trial = { ...program, scripts };
  const index = new NameIndex(trial);
  const [originals, copies] = [findGuards(program.scripts), findGuards(scripts)];
  const copyOf = (guard: Guard): Guard => copies[originals.findIndex(({ block }) => block === guard.block)];
  const opened = guards.filter((guard) => passesAtFirst(copyOf(guard), index));
  if (opened.length === 0) return opened;
  for (const guard of opened) openGuard(copyOf(guard));
  const lifted = liftUnguarded(trial, () => {});
  const needless = opened.filter((guard) =>
    isNeedless(copyOf(guard), runsOnce(guard.script, program.scripts), lifted, index),
  );
  // A guard that stays keeps its classes functions, and their children with them.
  return needless.length === opened.length ? needless : needlessGuards(program, needless);
}

function liftUnguarded(program: SourceProgram, report: Report): SourceProgram {
  const index = new NameIndex(program);
  const chosen = chooseClasses(program, index, report);
  if (chosen.size === 0) return program;
  const context = { index, chosen, exposure: new Exposure(index) };

  callBorrowedConstructors(program.scripts, (path) => chosen.has(path ?? ""), index);
  // Parents first, since a constructor may gain parameters from its parent's.
  const depth = (candidate: Candidate): number => ancestorsOf(candidate, chosen).length;
  for (const candidate of [...chosen.values()].sort((a, b) => depth(a) - depth(b))) {
    const parent = parentFor(candidate, context);
    if (parent) rewriteSuperCalls(candidate.fn, true, parent, index);
  }

  const builders = sequencesOf(program.scripts).flatMap((sequence) => {
    if (![...chosen.values()].some(({ script }) => sequence.includes(script))) return [];
    const lifter = new ScriptLifter((script) => runsOnce(script, program.scripts), context);
    for (const [position, script] of sequence.entries()) {
      if (script.role.kind === "frame" && sequence[position - 1]?.role.kind === "init")
        lifter.enterFirstFrame(codeOfConstruction(program));
      lifter.run(script);
    }
    return [...lifter.builders.values()];
  });
  for (const { candidate, members } of builders) {
    const parent = parentFor(candidate, context);
    for (const member of members) {
      if (parent && member.type === "MethodDefinition" && !member.static)
        rewriteSuperCalls(member.value, false, parent, index);
    }
  }
  spellOutReferences(context);

  const units = builders.map((builder) => builder.build());
  const unitsFrom = (script: Script): ClassUnit[] => units.filter((_, i) => builders[i].sources.includes(script));
  return {
    ...program,
    classes: [...program.classes, ...units],
    scripts: dropSpentScripts(program.scripts, unitsFrom, context),
  };
}

/**
 * A class may be spread over scripts that run one after the other on `_root`: those of one frame, which for the first
 * frame begin with the init scripts. Any other script stands alone.
 */
function sequencesOf(scripts: readonly Script[]): Script[][] {
  const sequences = new Map<unknown, Script[]>([[1, scripts.filter(({ role }) => role.kind === "init")]]);
  for (const script of scripts) {
    const { role } = script;
    if (role.kind !== "init")
      append(sequences, role.kind === "frame" && role.timeline === "root" ? role.frame : script, script);
  }
  return [...sequences.values()];
}

/** What may run as the clips of a frame are constructed, besides the constructors of lifted classes. */
function codeOfConstruction({ scripts, classes }: SourceProgram): Node[] {
  const isEarly = (node: Node): boolean =>
    node.type === "EventHandler" && node.events.some(({ name }) => name === "initialize" || name === "construct");
  return [
    ...scripts.flatMap(({ program }) => program.body.filter(isEarly)),
    ...classes.map(({ declaration }) => declaration),
  ];
}

function parentFor(candidate: Candidate, { index, chosen }: LiftContext): Parent | undefined {
  const name = parentOf(candidate);
  if (!name) return undefined;
  const functionFor = (method?: string): FunctionNode | undefined => {
    if (!method) return chosen.get(name)?.fn;
    const writes = ancestorsOf(candidate, chosen)
      .map((owner) => index.references(`${owner.name}.prototype.${method}`).filter(({ written }) => written))
      .find((found) => found.length > 0);
    const value = writes?.length === 1 ? chainIn(writes[0].statement)?.value : undefined;
    return value?.type === "FunctionExpression" && !writes![0].scope ? value : undefined;
  };
  return { name, functionFor };
}

/** A frame runs again when its timeline loops, and for each instance of its symbol. */
function runsOnce({ role }: Script, scripts: readonly Script[]): boolean {
  const isLaterFrame = (other: Script): boolean =>
    other.role.kind === "frame" && other.role.timeline === "root" && other.role.frame > 1;
  if (role.kind === "frame") return role.timeline === "root" && !scripts.some(isLaterFrame);
  return role.kind === "init" || role.kind === "loose";
}

/** Analysis knows a lifted class by its name alone, so an alias of its prototype, or `this.Name`, must say that name. */
function spellOutReferences({ index, chosen }: LiftContext): void {
  for (const [node, path] of index.aliasUses) {
    if (chosen.has(path.slice(0, -".prototype".length))) build.become(node, build.path(node, path));
  }
  for (const name of chosen.keys()) {
    for (const { node } of index.references(name)) {
      if (someNode(node, ({ type }) => type === "ThisExpression")) build.become(node, build.path(node, name));
    }
  }
}
