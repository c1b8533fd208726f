/** Numbers that are known when converting, which need no wrapping where they fit. */
import { INT, NUMBER, UINT } from "../model/builtins.js";
import type { Value } from "./context.js";

const OPERATORS: Record<string, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "<<": (a, b) => a << b,
  "|": (a, b) => a | b,
};

export function knownNumber(constant: number): Omit<Value, "node"> {
  const type = Object.is(constant, constant | 0) ? INT : Object.is(constant, constant >>> 0) ? UINT : NUMBER;
  return { type, constant, isNatural: type === INT && constant >= 0 };
}

export function folded(a: Value, operator: string, b: Value): Omit<Value, "node"> | undefined {
  const isKnown = a.constant !== undefined && b.constant !== undefined && operator in OPERATORS;
  return isKnown ? knownNumber(OPERATORS[operator](a.constant!, b.constant!)) : undefined;
}
