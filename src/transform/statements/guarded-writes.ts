/** Several writes in a row to an object that may be missing read better under one `if` than with a helper each. */
import { pathOf } from "../../analyze/flow/state.js";
import { Presence } from "../../analyze/presence.js";
import { walkOwn } from "../../analyze/syntax.js";
import type { Expression, Statement } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { mayBeMissing } from "../expressions/expression.js";
import { mayBePrimitive } from "../expressions/hazards.js";

const SHORTEST_RUN = 3;

export interface GuardedRun {
  receiver: Expression;
  statements: Statement[];
}

/** The receiver of a write that could be skipped whole, were the receiver missing. */
function skippableReceiver(node: Statement | undefined, cx: Context): Expression | undefined {
  const write = node?.type === "ExpressionStatement" && node.expression;
  if (!write || write.type !== "AssignmentExpression" || write.left.type !== "MemberExpression" || write.left.computed)
    return undefined;
  const { object } = write.left;
  const isObject = ["instance", "any", "array"].includes(cx.typeOf(object).kind) && !mayBePrimitive(object, cx);
  return isObject &&
    mayBeMissing(object) &&
    !cx.analysis.effects.hasEffects(write.right) &&
    object.type !== "AssignmentExpression"
    ? object
    : undefined;
}

export function guardedRunAt(nodes: Statement[], start: number, cx: Context): GuardedRun | undefined {
  const receiver = cx.exact ? undefined : skippableReceiver(nodes[start], cx);
  const path = receiver && pathOf(receiver);
  if (!path) return undefined;
  let end = start;
  for (let next; (next = skippableReceiver(nodes[end], cx)) && pathOf(next)?.key === path.key; end++) {
    // A write to a member on the path could change what the path leads to.
    if (path.names.includes(pathOf(next.parent as Expression)!.names.at(-1)!)) break;
  }
  return end - start >= SHORTEST_RUN ? { receiver, statements: nodes.slice(start, end) } : undefined;
}

/** Inside the `if`, the receiver is there, and so is everything that it is reached through. */
export function assumingReceiver<Result>({ receiver, statements }: GuardedRun, lower: () => Result): Result {
  const revised = new Map<Expression, Pick<Expression, "presence" | "ownPresence">>();
  const known = new Set<string>();
  for (let step = receiver; ; step = step.object) {
    known.add(pathOf(step)!.key);
    if (step.type !== "MemberExpression") break;
  }
  const revise = (node: Expression): void => {
    if (node.type === "MemberExpression") revise(node.object);
    if (!revised.has(node)) revised.set(node, { presence: node.presence, ownPresence: node.ownPresence });
    if (known.has(pathOf(node)?.key ?? "")) node.presence = node.ownPresence = Presence.there;
    else if (node.type === "MemberExpression" && !mayBeMissing(node.object)) node.presence = node.ownPresence;
  };
  for (const statement of statements) {
    walkOwn(statement, (node) => {
      if (node.type === "MemberExpression" || node.type === "Identifier") revise(node);
    });
  }
  const result = lower();
  for (const [node, findings] of revised) Object.assign(node, findings);
  return result;
}
