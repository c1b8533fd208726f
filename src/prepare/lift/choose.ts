import type { Report } from "../../diagnostics/diagnostic.js";
import { keptAsFunction } from "../../diagnostics/prepare.js";
import type { Node } from "../../parse/ast.js";
import { isFunction } from "../../parse/nodes.js";
import { walk } from "../../parse/walk.js";
import { isBuiltInGlobal, isExtensibleBuiltIn } from "../built-ins.js";
import { dottedName, receiverOf } from "../match.js";
import type { Script, SourceProgram } from "../program.js";
import { declaredBy, freeNames, scopeDeclaring } from "../scopes.js";
import { timelinesOf } from "../timelines.js";
import { chainIn } from "./assignments.js";
import { findCandidates, memberFunctions, parentOf, type Candidate, type Obstacle } from "./candidates.js";
import type { NameIndex } from "./name-index.js";
import { ObstacleFinder } from "./obstacles.js";

export type Chosen = ReadonlyMap<string, Candidate>;

/** The functions that become classes, by name. Each of the others is reported with its reason. */
export function chooseClasses(program: SourceProgram, index: NameIndex, report: Report): Chosen {
  const chosen = new Map(findCandidates(index).map((candidate) => [candidate.name, candidate]));
  const declared = new Set(program.classes.map(({ declaration }) => declaration.id.name));
  const candidateNames = new Set(chosen.keys());
  const refuseWhere = (find: (candidate: Candidate) => Obstacle | undefined): boolean => {
    const before = chosen.size;
    for (const candidate of chosen.values()) {
      const obstacle = find(candidate);
      if (!obstacle) continue;
      chosen.delete(candidate.name);
      report(keptAsFunction(obstacle.at, candidate.name, obstacle.reason));
    }
    return chosen.size < before;
  };

  const finder = new ObstacleFinder(index, program);
  refuseWhere((candidate) => finder.find(candidate) ?? nestedInClass(candidate, candidateNames));
  const isClass = (name: string): boolean => chosen.has(name) || declared.has(name);
  // One refusal can bring others: a child follows its parent, and a class follows the timeline functions that it uses.
  let changed = true;
  while (changed) {
    changed = refuseWhere((each) => inAncestry(each, chosen, declared) ?? boundToTimeline(each, index, isClass));
  }
  reportLocalClasses(index, report);
  return chosen;
}

function nestedInClass({ name, definition }: Candidate, names: Set<string>): Obstacle | undefined {
  const owner = name.slice(0, Math.max(0, name.lastIndexOf(".")));
  return names.has(owner) ? { at: definition.node, reason: `it is a static member of ${owner}` } : undefined;
}

function inAncestry(candidate: Candidate, chosen: Chosen, declared: Set<string>): Obstacle | undefined {
  const parent = parentOf(candidate);
  if (!parent) return undefined;
  const at = candidate.link!.value;
  if (!chosen.has(parent)) {
    const isClass = importedAs(parent, candidate.script).some(
      (name) => declared.has(name) || isExtensibleBuiltIn(name),
    );
    return isClass ? undefined : { at, reason: `its parent ${parent} is not a class that it can extend` };
  }
  return ancestorsOf(candidate, chosen).includes(candidate) ? { at, reason: "it inherits from itself" } : undefined;
}

/** Its parents among the chosen classes, the nearest first. */
export function ancestorsOf(candidate: Candidate, chosen: Chosen): Candidate[] {
  const ancestors: Candidate[] = [];
  let next = chosen.get(parentOf(candidate) ?? "");
  for (; next && !ancestors.includes(next); next = chosen.get(parentOf(next) ?? "")) ancestors.push(next);
  return ancestors;
}

/** The full names that a name may have in a script. */
function importedAs(name: string, { program }: Script): string[] {
  const imported = program.body.flatMap((node) => {
    if (node.type !== "ImportDeclaration") return [];
    return node.wildcard ? `${node.name}.${name}` : node.name.endsWith(`.${name}`) ? node.name : [];
  });
  return [name, ...imported];
}

/** A loose script is a library that was to be included somewhere, and that is nearly always on `_root`. */
export function runsOnRoot({ role }: Script): boolean {
  const onRoot = (timeline: unknown): boolean => timeline === "root";
  return role.kind === "loose" || timelinesOf(role).every(onRoot);
}

/** A class's bare names are those of `_root`, so code of another timeline may use only what is the same everywhere. */
function boundToTimeline(
  candidate: Candidate,
  index: NameIndex,
  isClass: (name: string) => boolean,
): Obstacle | undefined {
  const { script, fn } = candidate;
  if (runsOnRoot(script)) return undefined;
  const isEverywhere = (name: string): boolean =>
    isBuiltInGlobal(name) ||
    importedAs(name, script).some((each) => isClass(each) || (each !== name && isBuiltInGlobal(each.split(".")[0]))) ||
    index.references(name).some(({ node, written }) => written && dottedName(node) === `_global.${name}`);
  for (const code of [fn, ...memberFunctions(candidate, index)]) {
    let at: Node | undefined = freeNames(code).find(({ name }) => !isEverywhere(name));
    walk(
      code,
      (node) => void (at ??= node.type === "SlashPath" || node.type === "TellTargetStatement" ? node : undefined),
    );
    if (at) return { at, reason: "it uses the timeline that defines it, and that is not _root" };
  }
  return undefined;
}

/** A function that is local to another has no path, so it never became a candidate. */
function reportLocalClasses(index: NameIndex, report: Report): void {
  for (const { node, scope, script } of index.named("prototype")) {
    const owner = receiverOf(node, "prototype");
    const home = script && owner?.type === "Identifier" ? scopeDeclaring(scope, owner.name) : undefined;
    for (const statement of home?.fn.body.body ?? []) {
      const chain = chainIn(statement);
      const id = chain && isFunction(chain.value) ? chain.targets[0] : declaredBy(statement);
      const name = id && dottedName(id);
      if (name && name === dottedName(owner!)) report(keptAsFunction(id, name, "it is defined inside a function"));
    }
  }
}
