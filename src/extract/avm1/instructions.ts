/** Lays reachable actions out in a row, with one value to a push and with indexes for addresses. */
import type { Flow, FlowNode } from "./flow.js";
import { Op } from "./opcodes.js";
import type { Action } from "./read-action.js";
import { isLiteral, literal, register, type Expression } from "./tree.js";

export interface Instruction extends Omit<Action, "at" | "next" | "pushed"> {
  value?: Expression;
  pool?: readonly string[];
}

const END = -1;
const EPILOGUE = new Set([Op.StoreRegister, Op.Pop, Op.Return]);
const LONGEST_EPILOGUE = 12;

export function layOut(flow: Flow, order: readonly number[]): Instruction[] {
  const list: Instruction[] = [];
  const indexes = new Map<number, number>();
  order.forEach((at, i) => {
    const node = flow.get(at)!;
    indexes.set(at, list.length);
    for (const instruction of instructionsOf(node)) list.push(instruction);
    if (node.onward !== undefined && node.onward !== order[i + 1]) list.push({ op: Op.Jump, targets: [node.onward] });
  });
  const located = list.map((each) => ({ ...each, targets: each.targets.map((at) => indexes.get(at) ?? list.length) }));
  return without(located, idleJumps(located));
}

function instructionsOf({ action, pool, onward, targets }: FlowNode): Instruction[] {
  const { op, pushed } = action;
  if (pushed) {
    return pushed.map((item) => ({
      op,
      targets: [],
      value: "register" in item ? register(item.register) : literal("value" in item ? item.value : pool[item.constant]),
    }));
  }
  const pop = { op: Op.Pop, targets: [] };
  if (op === Op.End) return [{ op: Op.Jump, targets: [END] }];
  if (op === Op.If && onward === undefined) return [pop, { op: Op.Jump, targets }];
  // A converted movie has all its frames from the start, so nothing waits for one.
  if (op === Op.WaitForFrame2 || (op === Op.If && targets.length === 0)) return [pop];
  // The player passes over an action that it does not know.
  if (op === Op.ConstantPool || op === Op.WaitForFrame || !(op in Op)) return [];
  return [{ ...action, pool }];
}

function idleJumps(list: readonly Instruction[]): Set<number> {
  const idle = new Set<number>();
  for (let i = list.length - 1, nextKept = list.length; i >= 0; i--) {
    const { op, targets } = list[i];
    if (op === Op.Jump && targets[0] > i && targets[0] <= nextKept) idle.add(i);
    else nextKept = i;
  }
  return idle;
}

/** Whether `push null; equals` starts at an index, which is how a `for..in` looks for the end of its keys. */
export function testsForNull(list: readonly Instruction[], at: number): boolean {
  return isLiteral(list[at]?.value, null) && (list[at + 1]?.op === Op.Equals2 || list[at + 1]?.op === Op.Equals);
}

/** Drops the loops that take the remaining keys off the stack where a `for..in` is left early. */
export function withoutKeyDrains(list: Instruction[]): Instruction[] {
  const dropped = new Set<number>();
  list.forEach(({ op, targets }, i) => {
    if (op !== Op.If || targets[0] !== i - 3 || list[i - 1].op !== Op.Not || !testsForNull(list, i - 3)) return;
    for (let each = i - 3; each <= i; each++) dropped.add(each);
  });
  return without(list, dropped);
}

/** For Flash Player 6, `return` jumps to code that restores the caller's registers. Each gets a copy of that. */
export function withOwnEpilogues(list: Instruction[]): Instruction[] {
  const tail = list.slice(-LONGEST_EPILOGUE);
  const length =
    tail.length - 1 - tail.findLastIndex(({ op, value }) => !EPILOGUE.has(op) && value?.kind !== "register");
  const start = list.length - length;
  const isEpilogue = (at: number): boolean =>
    at >= start &&
    list[at]?.op === Op.StoreRegister &&
    list[at].number === 0 &&
    list[at + 2]?.op === Op.StoreRegister &&
    list.at(-1)!.op === Op.Return;
  return rewritten(list, (each) =>
    each.op === Op.Jump && isEpilogue(each.targets[0]) ? list.slice(each.targets[0]) : [each],
  );
}

function without(list: Instruction[], dropped: Set<number>): Instruction[] {
  return rewritten(list, (each, i) => (dropped.has(i) ? [] : [each]));
}

function rewritten(
  list: Instruction[],
  replace: (instruction: Instruction, at: number) => Instruction[],
): Instruction[] {
  const groups = list.map(replace);
  const indexes = [0];
  groups.forEach((group, i) => indexes.push(indexes[i] + group.length));
  return groups
    .flat()
    .map((each) => (each.targets.length > 0 ? { ...each, targets: each.targets.map((i) => indexes[i]) } : each));
}

export function fallsThrough({ op }: Instruction): boolean {
  return op !== Op.Jump && op !== Op.Return && op !== Op.Throw;
}
