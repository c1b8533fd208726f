/**
 * After `this.ch === "0"`, TypeScript takes `this.ch` for `"0"` even once a call has changed it, and refuses to compare
 * it with another text. Such a comparison gets a cast. So does an untyped variable that `is` has narrowed to a
 * type without the member that is used.
 */
import { append } from "../../collections.js";
import { cast, type TsNode } from "../../emit/tree.js";
import type { Type } from "../model/model.js";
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

export function noteTest({ node }: Value, type: Type, { frame }: Context): void {
  if (node.type === "Identifier") append(frame.tested, node.name, type);
}

/** An untyped receiver. No name stands for a computed one. */
export function widened(receiver: TsNode, name: string | undefined, { frame }: Context): TsNode {
  const types = receiver.type === "Identifier" ? (frame.tested.get(receiver.name) ?? []) : [];
  const lacks = (type: Type): boolean => name === undefined || type.find(name)?.access !== "public";
  // Each test has its own branch, so a member that one of the types has is taken to be in that branch.
  return types.length > 0 && types.every(lacks) ? cast(receiver, "any") : receiver;
}
