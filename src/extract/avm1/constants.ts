/** What is known of the stack's top without running the code: enough to see that a condition is constant. */
import { Op } from "./opcodes.js";
import type { Action } from "./read-action.js";
import type { Value } from "./tree.js";

const DEEPEST = 8;

const ON_NUMBERS: Partial<Record<Op, (a: number, b: number) => Value>> = {
  [Op.Add]: (a, b) => a + b,
  [Op.Add2]: (a, b) => a + b,
  [Op.Subtract]: (a, b) => a - b,
  [Op.Multiply]: (a, b) => a * b,
  [Op.Divide]: (a, b) => (b === 0 ? undefined : a / b),
  [Op.Modulo]: (a, b) => a % b,
  [Op.BitAnd]: (a, b) => a & b,
  [Op.BitOr]: (a, b) => a | b,
  [Op.BitXor]: (a, b) => a ^ b,
  [Op.BitLShift]: (a, b) => a << b,
  [Op.BitRShift]: (a, b) => a >> b,
  [Op.BitURShift]: (a, b) => a >>> b,
  [Op.Equals]: (a, b) => a === b,
  [Op.Equals2]: (a, b) => a === b,
  [Op.StrictEquals]: (a, b) => a === b,
  [Op.Less]: (a, b) => a < b,
  [Op.Less2]: (a, b) => a < b,
  [Op.Greater]: (a, b) => a > b,
};

/** On two strings, or two booleans. */
const EQUALITIES = [Op.StringEquals, Op.Equals2, Op.StrictEquals];

const isNumber = (value: Value): value is number => Number.isFinite(value);

/** Undefined where it is not known. Whether a string is true depends on the version. */
export function truthOf(known: readonly Value[]): boolean | undefined {
  const top = known.at(-1);
  return known.length === 0 || typeof top === "string" ? undefined : Boolean(top);
}

/** The known values on top of the stack after an action. */
export function knownAfter({ op, pushed }: Action, known: readonly Value[]): readonly Value[] {
  if (pushed)
    return pushed.reduce((stack, item) => ("value" in item ? [...stack.slice(-DEEPEST), item.value] : []), known);
  if (op === Op.Jump || op === Op.StoreRegister || op === Op.ConstantPool) return known;
  if (op === Op.Pop || op === Op.If) return known.slice(0, -1);
  if (op === Op.PushDuplicate) return [...known.slice(-DEEPEST), ...known.slice(-1)];
  if (op === Op.Not) return truthOf(known) === undefined ? [] : known.with(-1, !truthOf(known));
  const top = known.at(-1);
  if (op === Op.Increment || op === Op.Decrement)
    return isNumber(top) ? known.with(-1, top + (op === Op.Increment ? 1 : -1)) : [];
  const result = known.length < 2 ? undefined : combined(op, known.at(-2), top);
  return result === undefined ? [] : [...known.slice(0, -2), result];
}

/** Undefined where it is not known, or depends on the version. */
function combined(op: Op, a: Value, b: Value): Value {
  if (isNumber(a) && isNumber(b)) return ON_NUMBERS[op]?.(a, b);
  if (typeof a !== typeof b || (typeof a !== "string" && typeof a !== "boolean")) return undefined;
  if (typeof a === "boolean" && (op === Op.And || op === Op.Or)) return op === Op.And ? a && b : a || b;
  return EQUALITIES.includes(op) ? a === b : undefined;
}

/** What holds on both of two paths. */
export function knownOnBoth(a: readonly Value[], b: readonly Value[]): readonly Value[] {
  let count = 0;
  while (count < a.length && count < b.length && Object.is(a.at(-1 - count), b.at(-1 - count))) count++;
  return a.slice(a.length - count);
}
