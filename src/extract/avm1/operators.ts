/** The actions that take values off the stack and put one back. */
import { Op } from "./opcodes.js";
import type { Stack } from "./stack.js";
import {
  action,
  binary,
  hasEffects,
  isBoolean,
  withoutNumber,
  isLiteral,
  literal,
  member,
  not,
  textOf,
  variable,
  type Expression,
} from "./tree.js";

const BINARY: Partial<Record<Op, string>> = {
  [Op.Add2]: "+",
  [Op.Subtract]: "-",
  [Op.Multiply]: "*",
  [Op.Divide]: "/",
  [Op.Modulo]: "%",
  [Op.Equals2]: "==",
  [Op.StrictEquals]: "===",
  [Op.Less2]: "<",
  [Op.Greater]: ">",
  [Op.InstanceOf]: "instanceof",
  [Op.BitAnd]: "&",
  [Op.BitOr]: "|",
  [Op.BitXor]: "^",
  [Op.BitLShift]: "<<",
  [Op.BitRShift]: ">>",
  [Op.BitURShift]: ">>>",
  [Op.StringAdd]: "add",
  [Op.StringEquals]: "eq",
  [Op.StringLess]: "lt",
  [Op.StringGreater]: "gt",
};

const FUNCTIONS: Partial<Record<Op, [name: string, arity: number]>> = {
  [Op.ToInteger]: ["int", 1],
  [Op.ToNumber]: ["Number", 1],
  [Op.ToString]: ["String", 1],
  [Op.RandomNumber]: ["random", 1],
  [Op.GetTime]: ["getTimer", 0],
  [Op.TargetPath]: ["targetPath", 1],
  [Op.StringLength]: ["length", 1],
  [Op.MbStringLength]: ["mblength", 1],
  [Op.StringExtract]: ["substring", 3],
  [Op.MbStringExtract]: ["mbsubstring", 3],
  [Op.CharToAscii]: ["ord", 1],
  [Op.MbCharToAscii]: ["mbord", 1],
  [Op.AsciiToChar]: ["chr", 1],
  [Op.MbAsciiToChar]: ["mbchr", 1],
  [Op.GetProperty]: ["getProperty", 2],
};

/** The value of such an action, or undefined for any other. */
export function operate(op: Op, stack: Stack): Expression | undefined {
  const operator = BINARY[op];
  if (operator) return binary(operator, ...pair(stack));
  const [name, arity] = FUNCTIONS[op] ?? [];
  if (name) return action(name, ...inOrder(stack, arity!));
  switch (op) {
    case Op.Add:
      return binary("+", ...numbers(stack));
    case Op.Equals:
      return binary("==", ...numbers(stack));
    case Op.Less:
      return binary("<", ...numbers(stack));
    case Op.And:
      return eager("&&", stack);
    case Op.Or:
      return eager("||", stack);
    case Op.Not:
      return not(withoutNumber(stack.pop()));
    case Op.TypeOf:
      return { kind: "unary", operator: "typeof", parts: [stack.pop()] };
    case Op.Increment:
      return { kind: "step", operator: "++", parts: [stack.pop()] };
    case Op.Decrement:
      return { kind: "step", operator: "--", parts: [stack.pop()] };
    case Op.GetVariable:
      return variable(stack.pop());
    case Op.GetMember:
      return member(...pair(stack));
    case Op.Delete:
      return { kind: "unary", operator: "delete", parts: [member(...pair(stack))] };
    case Op.Delete2:
      return { kind: "unary", operator: "delete", parts: [variable(stack.pop())] };
    case Op.CastOp:
      return { kind: "cast", parts: pair(stack) };
    case Op.InitArray:
      return { kind: "array", parts: stack.popCounted() };
    case Op.InitObject:
      return { kind: "object", parts: stack.popCounted(2).reverse() };
    case Op.CallFunction:
      return { kind: "call", parts: [variable(stack.pop()), ...stack.popCounted()] };
    case Op.NewObject:
      return { kind: "new", parts: [variable(stack.pop()), ...stack.popCounted()] };
    case Op.CallMethod:
      return { kind: "call", parts: [method(stack), ...stack.popCounted()] };
    case Op.NewMethod:
      return { kind: "new", parts: [method(stack), ...stack.popCounted()] };
    default:
      return undefined;
  }
}

const ON_NUMBERS = new Set([Op.Add, Op.Subtract, Op.Multiply, Op.Divide, Op.Equals, Op.Less]);

/** In Flash 4, what is no number counts as 0, and true and false are 1 and 0. */
export function operateAsFlash4(op: Op, stack: Stack): Expression | undefined {
  if (ON_NUMBERS.has(op)) stack.values.push(...pair(stack).map(orZero));
  const result = operate(op, stack);
  return result && isBoolean(result) ? action("Number", result) : result;
}

function orZero(node: Expression): Expression {
  const number = asNumber(node);
  return number === node || number.kind === "literal" ? number : binary("||", number, literal(0));
}

export function pair(stack: Stack): [Expression, Expression] {
  return stack.popMany(2) as [Expression, Expression];
}

/** The operands of an action that is written as a call, whose arguments would be evaluated from the right. */
export function inOrder(stack: Stack, count: number): Expression[] {
  const operands = stack.values
    .slice(Math.max(0, stack.values.length - count))
    .filter(({ kind }) => kind !== "literal" && kind !== "fixed");
  if (operands.length > 1 && operands.some(changesState)) stack.settle();
  return stack.popMany(count);
}

function changesState(node: Expression): boolean {
  return node.kind === "action" || node.kind === "binary" ? node.parts.some(changesState) : hasEffects(node);
}

function method(stack: Stack): Expression {
  const [object, name] = pair(stack);
  if (!isLiteral(name, undefined) && !isLiteral(name, "")) return member(object, name);
  // With no name, the object itself is called, and has no `this`.
  return object.kind === "member" ? binary(",", literal(0), object) : object;
}

/** Flash 4's `+`, `==` and `<` work on numbers only. */
function numbers(stack: Stack): [Expression, Expression] {
  return pair(stack).map(asNumber) as [Expression, Expression];
}

const NUMERIC_PROPERTY = /^(?:\d|10|12|2[01])$/;

function asNumber(node: Expression): Expression {
  const text = textOf(node);
  if (text && String(Number(text)) === text) return literal(Number(text));
  return isNumber(node) ? node : action("Number", node);
}

function isNumber(node: Expression): boolean {
  if (node.kind === "literal") return typeof node.value === "number";
  if (node.kind === "binary")
    return /^(?:\+|\|\|)$/.test(node.operator) ? node.parts.every(isNumber) : /^[-*/%]$/.test(node.operator);
  if (node.kind !== "action") return false;
  const [, which] = node.parts;
  if (node.name === "getProperty") return which.kind === "literal" && NUMERIC_PROPERTY.test(String(which.value));
  return /^(?:int|Number|random|getTimer|(?:mb)?(?:length|ord))$/.test(node.name);
}

/** Flash 4's `and` and `or` evaluate both sides, and give true or false. */
function eager(operator: string, stack: Stack): Expression {
  if (stack.top && hasEffects(stack.top)) stack.settle();
  const [left, right] = pair(stack)
    .map(withoutNumber)
    .map((side) => (isBoolean(side) ? side : not(not(side))));
  return binary(operator, left, right);
}
