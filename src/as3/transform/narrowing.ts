/**
 * After `this.ch === "0"`, TypeScript takes `this.ch` for `"0"` even once a call has changed it, and refuses to compare
 * it with another text. Such a comparison gets a cast.
 */
import { cast } from "../../emit/tree.js";
import type { Expression } from "../parse/ast.js";
import type { Context, Value } from "./context.js";

const textOf = ({ sourceFile, start, end }: Expression): string =>
  sourceFile.text.slice(start, end).replace(/^this\./, "");

/** What is known to equal a literal where a condition has that outcome. */
export function pinnedBy(test: Expression, outcome: boolean): Expression[] {
  if (test.type === "UnaryExpression") return test.operator === "!" ? pinnedBy(test.argument, !outcome) : [];
  if (test.type === "LogicalExpression") return [test.left, test.right].flatMap((part) => pinnedBy(part, outcome));
  const isPinned = test.type === "BinaryExpression" && test.operator.startsWith(outcome ? "==" : "!=");
  return isPinned && test.right.type === "Literal" && test.right.value !== null ? [test.left] : [];
}

export function whilePinned<Result>(pinned: Expression[], { frame }: Context, lower: () => Result): Result {
  const outer = frame.pinned;
  frame.pinned = [...outer, ...pinned.map(textOf)];
  const result = lower();
  frame.pinned = outer;
  return result;
}

/** For the rest of the statements around. */
export function pin(pinned: Expression[], { frame }: Context): void {
  frame.pinned = [...frame.pinned, ...pinned.map(textOf)];
}

export function unpinned(node: Expression, value: Value, cx: Context): Value {
  const isStale = value.node.type === "MemberExpression" && cx.frame.pinned.includes(textOf(node));
  return isStale ? { ...value, node: cast(value.node, cx.typeText(value.type)) } : value;
}
