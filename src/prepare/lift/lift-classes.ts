import type { Report } from "../../diagnostics/diagnostic.js";
import type { FunctionNode } from "../../parse/ast.js";
import { someNode } from "../../parse/walk.js";
import * as build from "../build.js";
import { isFunction } from "../match.js";
import type { ClassUnit, Script, SourceProgram } from "../program.js";
import { chainIn } from "./assignments.js";
import { parentOf, type Candidate } from "./candidates.js";
import { ancestorsOf, chooseClasses } from "./choose.js";
import { dropSpentScripts } from "./epilogue.js";
import { Exposure } from "./exposure.js";
import { NameIndex } from "./name-index.js";
import { ScriptLifter, type LiftContext } from "./script-lifter.js";
import { callBorrowedConstructors, rewriteSuperCalls, type Parent } from "./super-calls.js";

/** Turns constructor functions and their prototypes into classes. It changes the trees of the scripts. */
export function liftClasses(program: SourceProgram, report: Report): SourceProgram {
  if (!program.scripts.some((script) => someNode(script.program, isFunction))) return program;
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

  const units = new Map<Script, ClassUnit[]>();
  for (const script of new Set([...chosen.values()].map((candidate) => candidate.script))) {
    const lifter = new ScriptLifter(script, runsOnce(script, program.scripts), context);
    lifter.run();
    for (const { candidate, members } of lifter.builders.values()) {
      const parent = parentFor(candidate, context);
      for (const member of members) {
        if (parent && member.type === "MethodDefinition" && !member.static)
          rewriteSuperCalls(member.value, false, parent, index);
      }
    }
    units.set(
      script,
      [...lifter.builders.values()].map((builder) => builder.build()),
    );
  }
  spellOutReferences(context);
  const scripts = dropSpentScripts(program.scripts, units, context);
  return {
    ...program,
    classes: [...program.classes, ...program.scripts.flatMap((script) => units.get(script) ?? [])],
    scripts,
  };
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
