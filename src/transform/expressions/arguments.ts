import type { FunctionInfo } from "../../analyze/model.js";
import { runtimeNameOf } from "../../analyze/syntax.js";
import { STRING } from "../../analyze/types/type.js";
import type { Call } from "../../analyze/types/typing.js";
import { id, type TsNode } from "../../emit/tree.js";
import type { Context } from "../context.js";
import { isLearning, wasSeenToDiffer } from "../probing.js";
import { inFlashOrder, lower, lowerAs } from "./expression.js";
import { lowerNumber, needsDefault } from "./operators.js";

/** The arguments of a call, fitted to the signature of `fn` where that is known. */
export function lowerArguments(node: Call, fn: FunctionInfo | undefined, cx: Context): TsNode[] {
  const lowered = node.arguments.map((argument, index) => {
    const expected = fn?.parameters[index] ?? (fn?.restType && { type: fn.restType });
    const isOperand =
      fn?.member?.owner.qualifiedName === "Math" &&
      !fn.unit &&
      (needsDefault(argument, cx) ||
        cx.typeOf(argument) === STRING ||
        isLearning(cx) ||
        wasSeenToDiffer(argument, "number", cx));
    if (isOperand) return lowerNumber(argument, cx);
    return expected ? lowerAs(argument, expected, cx) : lower(argument, cx);
  });
  const omitted = Array.from({ length: (fn?.required ?? 0) - lowered.length }, () => id("undefined"));
  // `set` is an instruction, whose operands run in the order in which they stand.
  const isInOrder = runtimeNameOf(node.callee) === "setVariable";
  return [...(isInOrder ? lowered : inFlashOrder(node.arguments, lowered, cx)), ...omitted];
}

/** Flash ignores arguments that a function does not name, and TypeScript does not. */
export function hasSurplus(node: Call, fn: FunctionInfo | undefined): boolean {
  return fn !== undefined && !fn.takesMore && node.arguments.length > fn.parameters.length;
}

/** A `?.` would skip the arguments, which Flash evaluates whether or not there is anything to call. */
export function argumentsMustRun(node: Call, cx: Context): boolean {
  return node.arguments.some((argument) => cx.analysis.effects.hasEffects(argument));
}
