import type { Expression } from "../../parse/ast.js";
import type { Reference } from "../bound.js";
import type { CreatedChild } from "../created-children.js";
import type { Variable } from "../model.js";
import { Presence } from "../presence.js";
import { memberName } from "../syntax.js";
import { ROOT_TYPE } from "../timelines.js";
import { MIXED, type Type } from "../types/type.js";

/** A place that code can name twice and mean the same: `a`, `this.b.c`, `list[i]`. */
export interface Path {
  key: string;
  variables: readonly Variable[];
  /** The members along it. */
  names: readonly string[];
  /** It passes through a clip that can be removed. */
  viaClip?: boolean;
}

export const ELEMENT = "[]";

export interface Fact {
  path: Path;
  presence: Presence;
  /** What holds where nothing more is known. */
  fallback: Presence;
  /** What a test has shown its type to be. */
  type?: Type;
  /** The only values that TypeScript thinks it can have here, which calls do not make it forget. */
  values?: readonly unknown[];
  /** It is of a child that a script made, at this depth. */
  child?: Pick<CreatedChild, "depth">;
  /** It already allows for what unseen code may do. */
  survivesCalls?: boolean;
}

export function pathOfVariable(variable: Variable): Path {
  return { key: variable.key, variables: [variable], names: [], viaClip: false };
}

export function pathOf(node: Expression): Path | undefined {
  if (node.place === undefined) node.place = findPath(node) ?? null;
  return node.place ?? undefined;
}

const THIS: Path = { key: "this", variables: [], names: [], viaClip: false };

function findPath(node: Expression): Path | undefined {
  if (node.type === "ThisExpression") return THIS;
  if (node.type === "AssignmentExpression" && node.operator === "=") return pathOf(node.left);
  if (node.type === "Identifier") {
    if (node.ref?.kind === "local") return pathOfVariable(node.ref.variable);
    if (node.ref?.kind === "scoped") return node.meaning ? pathOf(node.meaning) : pathOfLookUp(node.name, node.ref);
    const key =
      node.ref?.kind === "class"
        ? node.ref.info.qualifiedName
        : (node.ref?.kind === "runtime" || node.ref?.kind === "arguments") && node.name;
    return key ? { key, variables: [], names: [] } : undefined;
  }
  const base = node.type === "MemberExpression" && pathOf(node.object);
  if (!base) return undefined;
  const receiver = node.object.knownType;
  const viaClip =
    base.viaClip ||
    (receiver?.kind === "instance" && receiver.of.isA("MovieClip") && receiver.of.qualifiedName !== ROOT_TYPE);
  if (!node.computed) return pathBelow(base, memberName(node)!, viaClip);
  const index =
    node.property.type === "Literal"
      ? { key: String(node.property.value), variables: [], names: [] }
      : pathOf(node.property);
  return (
    index && {
      key: `${base.key}[${index.key}]`,
      variables: [...base.variables, ...index.variables],
      names: [...base.names, ELEMENT, ...index.names],
      viaClip,
    }
  );
}

/** The same name, looked for in the same objects. */
function pathOfLookUp(name: string, { candidates, fallback }: Reference & { kind: "scoped" }): Path | undefined {
  const paths = [...candidates, fallback].flatMap((place) => pathOf(place) ?? []);
  if (paths.length <= candidates.length || fallback.type !== "MemberExpression") return undefined;
  const variables = paths.flatMap((path) => path.variables);
  return { key: `(${paths.map(({ key }) => key).join("|")})`, variables, names: [name], viaClip: true };
}

export function pathBelow(base: Path, name: string, viaClip = base.viaClip): Path {
  return { key: `${base.key}.${name}`, variables: base.variables, names: [...base.names, name], viaClip };
}

/** What is known at one point of a function. */
export class State {
  constructor(
    readonly facts = new Map<string, Fact>(),
    public reachable = true,
    /** The clip that the code belongs to may have been removed by now. */
    public clipRemoved = false,
  ) {}

  static unreachable(): State {
    return new State(new Map(), false);
  }

  /** What holds whichever of the two ways the code came. */
  static merge(a: State, b: State): State {
    if (!a.reachable || !b.reachable) return (a.reachable ? a : b).copy();
    const merged = new State(new Map(), true, a.clipRemoved || b.clipRemoved);
    for (const [key, fact] of a.facts) {
      const other = b.facts.get(key);
      if (other === fact) merged.facts.set(key, fact);
      else if (other) merged.facts.set(key, mergeFacts(fact, other));
    }
    return merged;
  }

  copy(): State {
    return new State(new Map(this.facts), this.reachable, this.clipRemoved);
  }

  set(fact: Fact): void {
    this.facts.set(fact.path.key, fact);
  }

  forget(isAffected: (fact: Fact) => boolean): void {
    for (const fact of this.facts.values()) if (isAffected(fact)) this.facts.delete(fact.path.key);
  }

  /** Replaces each fact for which `change` returns another. */
  revise(change: (fact: Fact) => Fact | undefined): void {
    for (const fact of this.facts.values()) {
      const changed = change(fact);
      if (changed) this.set(changed);
    }
  }
}

function mergeFacts(a: Fact, b: Fact): Fact {
  return {
    path: a.path,
    fallback: a.fallback,
    presence: Presence.either(a.presence, b.presence),
    type: a.type && b.type && (a.type === b.type ? a.type : MIXED),
    values: a.values && b.values && [...new Set([...a.values, ...b.values])],
    child: (a.child ?? b.child) && {},
    survivesCalls: a.survivesCalls && b.survivesCalls,
  };
}
