/** Finds the actions that can run, by following the jumps. Bytes that nothing reaches are never read. */
import { knownAfter, knownOnBoth, truthOf } from "./constants.js";
import { Op } from "./opcodes.js";
import { readAction, type Action, type Bytecode } from "./read-action.js";
import type { Value } from "./tree.js";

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
  const reach = (at: number, known: readonly Value[], current: readonly string[]): void => {
    if (at < start || at >= end || at >= code.bytes.length) return;
    const node = flow.get(at);
    if (node) {
      const common = knownOnBoth(node.known, known);
      if (common.length === node.known.length) return;
      node.known = common;
    } else flow.set(at, { action: readAction(code, at), pool: current, known, targets: [] });
    pending.push(at);
  };

  reach(start, [], pool);
  for (let at; (at = pending.pop()) !== undefined;) {
    spend();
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

export function addressOrder(flow: Flow): number[] {
  return [...flow.keys()].sort((a, b) => a - b);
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
