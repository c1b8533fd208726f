import type { Expression, Identifier, Span } from "../../parse/ast.js";
import { reference, runtimeReference, thisReference } from "../bound.js";
import { freeName } from "../../collections.js";
import { type ClassInfo, type FunctionInfo, type Unit, Variable } from "../model.js";
import type { Type } from "../types/type.js";
import type { World } from "../world.js";

/** Makes a fresh node for the same value at each use, since bound nodes carry findings of their own. */
export type ExpressionMaker = (at: Span) => Expression;

/** One link of the scope chain: the names of a function or a block, or the object of a `with`. */
export type Frame = { variables: Map<string, Variable> } | { object: ExpressionMaker };

/** Everything that decides what a name means at one place. */
export interface Scope {
  world: World;
  unit: Unit;
  fn: FunctionInfo;
  /** Innermost first. */
  frames: Frame[];
  /** The timeline that bare names refer to: the script's own, or the target of `tellTarget`. */
  timeline: ExpressionMaker;
  /** The script's own timeline. */
  home: ExpressionMaker;
  /** Inside `tellTarget`, where nothing is known of the timeline's variables. */
  retargeted?: boolean;
  /** Where bare variables live, if that need not be `timeline`. */
  variables?: ExpressionMaker;
  /** The variable whose initialiser this is. */
  declaring?: Variable;
  /** The names of a script's top-level functions. */
  declaredFunctions?: ReadonlySet<string>;
  /** Those of them that nothing can replace. */
  scriptFunctions?: Map<string, Variable>;
}

export function rootTimeline(at: Span): Expression {
  return runtimeReference(at, "_root");
}

export function useVariable(at: Span, variable: Variable, scope: Scope): Identifier {
  if (variable.owner !== scope.fn) variable.captured = true;
  return reference(at, variable.name, { kind: "local", variable });
}

export function useClass(at: Span, info: ClassInfo, { unit }: Scope): Identifier {
  unit.uses.add(info);
  unit.mentions.add(info);
  return reference(at, info.name, { kind: "class", info });
}

export function useThis(at: Span, scope: Scope): Expression {
  const { host } = scope.fn;
  if (host.kind === "script" || host.kind === "initialiser") return scope.home(at);
  host.usesThis = true;
  return thisReference(at);
}

export function addVariable(name: string, kind: Variable["kind"], fn: FunctionInfo, declared?: Type): Variable {
  const variable = new Variable(name, kind, fn, declared);
  fn.variables.push(variable);
  return variable;
}

/** A name for a variable that the source does not have, and that hides none which it has. */
export function unusedName(wanted: string, scope: Scope, isApart?: (other: Variable) => boolean): string {
  const taken = new Set<string>();
  for (let fn: FunctionInfo | undefined = scope.fn; fn; fn = fn.parent)
    for (const other of [...fn.parameters, ...fn.variables]) if (!isApart?.(other)) taken.add(other.name);
  return freeName(wanted, (name) => taken.has(name));
}

export function findVariable(name: string, scope: Scope): Variable | undefined {
  for (const frame of scope.frames) {
    const variable = "variables" in frame ? frame.variables.get(name) : undefined;
    if (variable) return variable;
  }
  return undefined;
}

export function withFrame(scope: Scope, frame: Frame): Scope {
  return { ...scope, frames: [frame, ...scope.frames] };
}

/** The scope as it would be outside every `with`. */
export function withoutObjects(scope: Scope): Scope {
  return { ...scope, frames: scope.frames.filter((frame) => "variables" in frame) };
}
