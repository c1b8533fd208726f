/** Finds the actions that can run, by following the jumps. Bytes that nothing reaches are never read. */
import { getOrCreate } from "../../collections.js";
import { knownAfter, knownOnBoth, truthOf } from "./constants.js";
import { pastDetour } from "./detours.js";
import { Op } from "./opcodes.js";
import { readAction, type Action, type Bytecode } from "./read-action.js";
import type { Value } from "./tree.js";

const JUMP_LENGTH = 5;

export interface Region {
  start: number;
  end: number;
  pool: readonly string[];
}

export interface FlowNode {
  action: Action;
  pool: readonly string[];
  known: readonly Value[];
  /** Where control goes if the action does not jump. Absent after a jump, `return` or `throw`. */
  onward?: number;
  targets: number[];
}

/** By address. An address that is absent ends the script. */
export type Flow = Map<number, FlowNode>;

export function followFlow(code: Bytecode, { start, end, pool }: Region, spend: () => void): Flow {
  const flow: Flow = new Map();
  const pending: number[] = [];
  const actions = new Map<number, Action>();
  // The player ends a script at its end, but lets it jump to what lies before its start.
  const actionAt = (at: number): Action | undefined => {
    spend();
    return at < 0 || at >= end || at >= code.bytes.length
      ? undefined
      : getOrCreate(actions, at, () => readAction(code, at));
  };
  const reach = (at: number, known: readonly Value[], current: readonly string[]): void => {
    const action = actionAt(at);
    if (!action) return;
    const node = flow.get(at);
    if (node) {
      const common = knownOnBoth(node.known, known);
      if (common.length === node.known.length) return;
      node.known = common;
    } else {
      const past = action.pushed || action.head ? pastDetour({ at, pool: current }, actionAt) : undefined;
      const shortCut = past && { ...action, op: Op.Jump, pushed: undefined, head: undefined, targets: [past.at] };
      flow.set(at, { action: shortCut ?? action, pool: past?.pool ?? current, known, targets: [] });
    }
    pending.push(at);
  };

  reach(start, [], pool);
  for (let at; (at = pending.pop()) !== undefined;) {
    const node = flow.get(at)!;
    const { op, next, targets, strings } = node.action;
    const isTaken = op === Op.If ? truthOf(node.known) : undefined;
    const stops = op === Op.End || op === Op.Return || op === Op.Throw || op === Op.Jump || isTaken === true;
    node.onward = stops ? undefined : next;
    node.targets = isTaken === false ? [] : targets;
    const known = knownAfter(node.action, node.known);
    const current = op === Op.ConstantPool ? strings! : node.pool;
    for (const target of node.targets) reach(target, known, current);
    if (!stops) reach(next, known, current);
  }
  return flow;
}

/** What lies before the start comes last. */
export function addressOrder(flow: Flow, start: number): number[] {
  return [...flow.keys()].sort((a, b) => Number(a < start) - Number(b < start) || a - b);
}

/** The order in which a compiler would have written code that an obfuscator has shuffled: reverse postorder. */
export function flowOrder(flow: Flow, start: number): number[] {
  const order: number[] = [];
  const seen = new Set<number>();
  const path: { at: number; rest: number[] }[] = [];
  const enter = (at: number): void => {
    const node = flow.get(at);
    if (!node || seen.has(at)) return;
    seen.add(at);
    path.push({ at, rest: node.onward === undefined ? [...node.targets] : [node.onward, ...node.targets] });
  };
  enter(start);
  while (path.length > 0) {
    const next = path.at(-1)!.rest.pop();
    if (next === undefined) order.push(path.pop()!.at);
    else enter(next);
  }
  return order.reverse();
}

/** A compiler jumps back only to repeat, so never to code that nothing else leads to. */
export function isShuffled(flow: Flow): boolean {
  const reached = new Set<number>();
  for (const [at, { onward, targets }] of flow)
    for (const to of [onward ?? -1, ...targets]) if (to > at) reached.add(to);
  const [start] = flow.keys();
  // MTASC jumps over the step of a loop at first.
  const isSkipped = (to: number): boolean =>
    flow.get(to - JUMP_LENGTH)?.action.op === Op.Jump && flow.get(to - JUMP_LENGTH)!.targets[0] > to;
  return [...flow.values()].some(({ targets }) =>
    targets.some((to) => flow.has(to) && to !== start && !reached.has(to) && !isSkipped(to)),
  );
}
