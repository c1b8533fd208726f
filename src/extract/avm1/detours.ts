/** Obfuscators put code in the way that only computes where to go on. This runs such code, to find where that is. */
import { knownAfter, truthOf } from "./constants.js";
import { Op } from "./opcodes.js";
import type { Action } from "./read-action.js";
import type { Value } from "./tree.js";

export interface Onward {
  at: number;
  pool: readonly string[];
}

const LONGEST = 100_000;
const DEEPEST = 32;

/** No source can name such a variable, so it is the obfuscator's own. */
const isUnwritable = (name: Value): name is string => typeof name === "string" && /^\p{C}/u.test(name);

/**
 * The place that the actions from `start` on lead to whatever the state of the movie, with nothing left on the stack.
 * Undefined unless they test a condition on the way.
 */
export function pastDetour(start: Onward, actionAt: (at: number) => Action | undefined): Onward | undefined {
  let { at, pool } = start;
  let stack: Value[] = [];
  let counter: { name: string; value: Value } | undefined;
  /** A function that only gives the counter its first value. */
  let seed: { name: string; value: Value } | undefined;
  let tests = 0;
  let best: Onward | undefined;
  for (let count = 0; count < LONGEST && stack.length < DEEPEST; count++) {
    const action = actionAt(at);
    if (!action) return best;
    const { op, pushed, targets } = action;
    at = op === Op.Jump ? targets[0] : action.next;
    if (pushed) {
      for (const item of pushed) {
        if ("register" in item) return best;
        stack.push("value" in item ? item.value : pool[item.constant]);
      }
    } else if (op === Op.If) {
      if (truthOf(stack) === undefined) return best;
      if (stack.pop()) at = targets[0];
      tests++;
    } else if (op === Op.DefineLocal || op === Op.SetVariable) {
      const [name, value] = stack.splice(-2);
      if (!isUnwritable(name) || (counter ? name !== counter.name : op !== Op.DefineLocal || tests > 0)) return best;
      counter = { name, value };
    } else if (op === Op.GetVariable) {
      if (!counter || stack.pop() !== counter.name) return best;
      stack.push(counter.value);
    } else if (action.head) {
      const { name, start: body } = action.head;
      const result = seed || counter || tests > 0 || !isUnwritable(name) ? [] : constantResult(body, actionAt);
      if (result.length === 0) return best;
      seed = { name, value: result[0] };
    } else if (op === Op.CallFunction) {
      if (!seed || stack.pop() !== seed.name || stack.pop() !== 0) return best;
      stack.push(seed.value);
    } else if (op === Op.ConstantPool) pool = action.strings!;
    else if (op === Op.Pop && stack.length > 0) stack.pop();
    else if (op !== Op.Jump) {
      const result = op === Op.StoreRegister ? [] : knownAfter(action, stack.slice(-2));
      if (result.length === 0) return best;
      stack = [...stack.slice(0, -2), ...result];
    }
    if (stack.length === 0 && (counter ? tests > 1 : tests > 0 && !seed)) best = { at, pool };
  }
  return undefined;
}

/** Empty unless the function that starts there returns a constant. */
function constantResult(start: number, actionAt: (at: number) => Action | undefined): Value[] {
  let known: readonly Value[] = [];
  for (let count = 0, action = actionAt(start); action && count < DEEPEST; count++, action = actionAt(action.next)) {
    if (action.op === Op.Return) return known.slice(-1);
    known = knownAfter(action, known);
    if (known.length === 0 || action.targets.length > 0) break;
  }
  return [];
}
