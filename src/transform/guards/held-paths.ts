/** A path that has several guarded uses, such as `this.well`, is read once into a `const` that needs no guard. */
import { BUILTIN_MEMBER_NAMES } from "../../analyze/classes/builtins.js";
import { isPlainVariable } from "../../analyze/flow/reads.js";
import { pathOf } from "../../analyze/flow/state.js";
import { THERE } from "../../analyze/presence.js";
import {
  classOf,
  isCallee,
  isLoop,
  isReceiver,
  isScriptTimeline,
  memberName,
  runtimeNameOf,
} from "../../analyze/syntax.js";
import { append } from "../../collections.js";
import type { Expression, MemberExpression, Node, Statement } from "../../parse/ast.js";
import { isFunction } from "../../parse/nodes.js";
import { forEachChild, walk } from "../../parse/walk.js";
import { Context } from "../context.js";
import { mayBeMissing } from "../expressions/expression.js";
import { mayRedirect } from "./redirects.js";

/** A `const` must replace at least this many guards. */
const FEWEST_GUARDS = 3;

export interface HeldPath {
  /** The statement that the `const` stands before. */
  before: Statement;
  /** The nodes that it replaces. The first gives its value. */
  uses: Expression[];
}

/** When a node is entered and left, as the code runs. */
type Times = Map<Node, { from: number; to: number }>;

/** `saves` tells which of the candidates have a guard to lose. What a `const` replaces is added to `replaced`. */
export function planHeldPaths(
  candidates: Expression[],
  saves: (use: Expression) => boolean,
  replaced: Set<Node>,
  cx: Context,
): HeldPath[] {
  const isWorthIt = (uses: Expression[]): boolean => uses.filter(saves).length >= FEWEST_GUARDS;
  const byKey = new Map<string, Expression[]>();
  for (const node of candidates) {
    const path = pathOf(node);
    if (path && path.names.length > 0 && isPlace(node, cx)) append(byKey, path.key, node);
  }
  const groups = [...byKey].filter(([, uses]) => isWorthIt(uses) && !uses.some(isNarrowed));
  if (groups.length === 0) return [];
  const times = timesIn(candidates[0].within!.node!.body);
  // The longest paths come first, since they save the most.
  return groups
    .sort(([a], [b]) => b.length - a.length)
    .flatMap(([, all]) => {
      const uses = all.filter((use) => !replaced.has(use));
      const held = isWorthIt(uses) ? stretchesOf(uses, isWorthIt, times, cx) : [];
      for (const use of held.flatMap((one) => one.uses)) walk(use, (part) => void replaced.add(part));
      return held;
    });
}

/** In `a?.b.c` the guard would only move on to `b`. */
export function losesGuard(receiver: Expression): boolean {
  const access = receiver.parent as MemberExpression;
  const isGuardedNext = isReceiver(access) || isCallee(access);
  return mayBeMissing(receiver) && !(isGuardedNext && access.ownPresence?.level === THERE);
}

/** TypeScript knows more of something that is reached through it, but only under the spelling that was tested. */
function isNarrowed(node: Node): boolean {
  return node.narrowedType !== undefined || (isReceiver(node) && isNarrowed(node.parent!));
}

/** Reading it runs no code, and gives the object itself where `filters` gives a copy. */
function isPlace(node: Expression, cx: Context): boolean {
  const { typing, survey, flow } = cx.analysis;
  if (node.type === "Identifier" && node.ref?.kind === "scoped")
    return node.meaning ? isPlace(node.meaning, cx) : isPlainVariable(node.name, flow);
  if (node.type !== "MemberExpression") return node.type !== "AssignmentExpression";
  const [member, name] = [typing.memberOf(node), memberName(node) ?? ""];
  const isPlain = member
    ? member.kind === "field" && !member.api
    : !BUILTIN_MEMBER_NAMES.has(name) && !survey.accessorNames.has(name) && !survey.strings.has(name);
  return (isPlain || name === "_parent") && isPlace(node.object, cx) && (!node.computed || isPlace(node.property, cx));
}

function timesIn(body: Node): Times {
  const times: Times = new Map();
  let now = 0;
  const visit = (node: Node): void => {
    const span = { from: now++, to: 0 };
    times.set(node, span);
    if (!isFunction(node)) forEachChild(node, visit);
    span.to = now++;
  };
  visit(body);
  return times;
}

/** Splits the uses of one path where it may be redirected, and keeps the stretches that are worth a `const`. */
function stretchesOf(
  uses: Expression[],
  isWorthIt: (some: Expression[]) => boolean,
  times: Times,
  cx: Context,
): HeldPath[] {
  const path = pathOf(uses[0])!;
  const hazards = [...times.keys()].filter((node) => mayRedirect(node, path, cx));
  const held: HeldPath[] = [];
  for (let start = 0; start + FEWEST_GUARDS <= uses.length; start++) {
    let best: HeldPath | undefined;
    for (let end = start + 1; end < uses.length; end++) {
      const before = statementAbove(uses[start], uses[end], times);
      if (!before || !canMoveUp(uses[start], before)) break;
      const unchecked = uses.slice(before === best?.before ? end : start, end + 1);
      if (hazards.some((hazard) => unchecked.some((use) => mayComeBetween(hazard, before, use, times)))) break;
      best = { before, uses: uses.slice(start, end + 1) };
    }
    if (!best || !isWorthIt(best.uses)) continue;
    held.push(best);
    start += best.uses.length - 1;
  }
  return held;
}

/** The statement with `first` in it, of the innermost block that also has `last`. */
function statementAbove(first: Node, last: Node, times: Times): Statement | undefined {
  for (let node = first; times.has(node.parent!); node = node.parent!) {
    const block = node.parent!;
    if (block.type === "BlockStatement" && times.get(block)!.to > times.get(last)!.to) return node as Statement;
  }
  return undefined;
}

/** What the flow knows at the use must hold before the statement too. */
function canMoveUp(use: Expression, statement: Statement): boolean {
  const place = (use.type === "Identifier" && use.meaning) || use;
  const holder = place.type === "MemberExpression" && !place.computed ? place.object : undefined;
  const isOfSelf = holder && (classOf(holder) || isScriptTimeline(holder) || holder.type === "ThisExpression");
  const needsNoFacts = isOfSelf || runtimeNameOf(holder ?? use) || place.type === "Identifier";
  for (let node: Node = use; node !== statement; node = node.parent!) {
    if (node.parent!.type === "WithStatement" && node.parent!.object !== node) return false;
    if (needsNoFacts) continue;
    const parent = node.parent!;
    const isBranching = /^(Logical|Conditional)Expression$|Statement$/.test(parent.type);
    const isFirst = ["test", "left", "expression", "argument"].some((role) => Reflect.get(parent, role) === node);
    if (isLoop(parent) || (isBranching && !isFirst)) return false;
  }
  return true;
}

/** A loop comes round again, Flash evaluates a list from its end, and only one branch of an `if` runs. */
function mayComeBetween(hazard: Node, statement: Node, use: Node, times: Times): boolean {
  const [whole, at] = [times.get(statement)!, times.get(use)!.from];
  const hasUse = (node: Node): boolean => times.get(node)!.from <= at && at < times.get(node)!.to;
  let isBefore = times.get(hazard)!.to < at;
  if (times.get(hazard)!.from < whole.from) return false;
  for (let node = hazard; (times.get(node.parent!)?.from ?? -1) >= whole.from; node = node.parent!) {
    const above = node.parent!;
    if (!hasUse(above)) continue;
    if (isLoop(above) || (/^(Call|New|Array)Expression$/.test(above.type) && !hasUse(node))) return true;
    if (above.type === "IfStatement" && above.consequent === node && !hasUse(node)) isBefore = false;
  }
  return isBefore;
}
