/** Statements in a row that do nothing where one object is missing read better under one `if` than with a guard each. */
import { pathOf } from "../../analyze/flow/state.js";
import { Presence } from "../../analyze/presence.js";
import { isReceiver, someOwn, walkOwn, writtenBy } from "../../analyze/syntax.js";
import type { Expression, MemberExpression, Node, Statement } from "../../parse/ast.js";
import { isFunction } from "../../parse/nodes.js";
import type { Context } from "../context.js";
import { mayBeMissing } from "../expressions/expression.js";
import { mayBePrimitive } from "../expressions/hazards.js";
import { isLearning } from "../probing.js";
import { mayRedirect } from "./redirects.js";

/** An `if` must replace at least this many guards. */
const FEWEST_GUARDS = 2;

export interface GuardedRun {
  receiver: Expression;
  statements: Statement[];
}

/** The member that the statement writes or calls, if that is all that it does. */
function subjectOf(node: Statement | undefined, cx: Context): MemberExpression | undefined {
  const action = node?.type === "ExpressionStatement" ? node.expression : undefined;
  const subject = action && (action.type === "CallExpression" ? action.callee : writtenBy(action));
  if (subject?.type !== "MemberExpression") return undefined;
  const operands =
    action!.type === "CallExpression"
      ? action!.arguments
      : action!.type === "AssignmentExpression"
        ? [action!.right]
        : [];
  return [subject, ...operands].some((part) => cx.analysis.effects.hasEffects(part)) ? undefined : subject;
}

/** What the member is reached through, outermost first. */
function receiversOf({ object }: MemberExpression): Expression[] {
  return object.type === "MemberExpression" ? [object, ...receiversOf(object)] : [object];
}

/** Testing it would call the getter once more. */
function hasGetter(node: Expression, cx: Context): boolean {
  if (node.type !== "MemberExpression") return false;
  return cx.analysis.typing.memberOf(node)?.getter?.hasEffects === true || hasGetter(node.object, cx);
}

function runThrough(
  receiver: Expression,
  nodes: Statement[],
  start: number,
  cx: Context,
): GuardedRun & { saved: number } {
  const path = pathOf(receiver)!;
  const steps = new Set(
    [receiver, ...(receiver.type === "MemberExpression" ? receiversOf(receiver) : [])].map((step) => pathOf(step)!.key),
  );
  const statements: Statement[] = [];
  let [saved, uses] = [0, 0];
  for (let subject; (subject = subjectOf(nodes[start + statements.length], cx));) {
    if (statements.length > 0 && cx.guards.startsAt(nodes[start + statements.length])) break;
    const isHeld = (step: Expression): boolean =>
      cx.guards.nameOf(step) !== undefined && pathOf(step)!.key.startsWith(path.key);
    if (receiversOf(subject).some(isHeld)) break;
    if (!receiversOf(subject).some((step) => pathOf(step)?.key === path.key)) break;
    statements.push(nodes[start + statements.length]);
    walkOwn(statements.at(-1)!, (node) => {
      if (isReceiver(node) && pathOf(node as Expression)?.key === path.key) uses++;
      const isStep = isReceiver(node) && steps.has(pathOf(node as Expression)?.key ?? "");
      if (isStep && mayBeMissing(node as Expression) && (node.ownPresence ?? node.presence)!.level > 0) saved++;
    });
    if (someOwn(statements.at(-1)!, (node) => mayRedirect(node, path, cx))) break;
  }
  return { receiver, statements, saved: uses > 1 ? saved : 0 };
}

export function guardedRunAt(nodes: Statement[], start: number, cx: Context): GuardedRun | undefined {
  const subject = cx.exact ? undefined : subjectOf(nodes[start], cx);
  const isObject = (node: Expression): boolean =>
    ["instance", "any", "array"].includes(cx.typeOf(node).kind) && !mayBePrimitive(node, cx);
  const runs = (subject ? receiversOf(subject) : [])
    .filter((receiver) => mayBeMissing(receiver) && !cx.guards.filled.has(receiver))
    .filter((receiver) => pathOf(receiver) && isObject(receiver) && !hasGetter(receiver, cx))
    .map((receiver) => runThrough(receiver, nodes, start, cx));
  return runs.filter(({ saved }) => saved >= FEWEST_GUARDS).sort((a, b) => b.saved - a.saved)[0];
}

/** A `?.` skips the key and the arguments after it, so in those `parts` the receiver is there. */
export function whenReached<Result>(receiver: Expression, parts: Node[], lower: () => Result, cx: Context): Result {
  const isSkipped = parts.length > 0 && mayBeMissing(receiver) && !cx.guards.filled.has(receiver);
  return isSkipped && !isLearning(cx) && pathOf(receiver) ? assumingReceiver(receiver, parts, lower) : lower();
}

/** In the `code` under a guard, the receiver is there, and so is everything that it is reached through. */
export function assumingReceiver<Result>(receiver: Expression, code: Node[], lower: () => Result): Result {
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
  for (const part of code.filter((node) => !isFunction(node))) {
    walkOwn(part, (node) => {
      if (node.type === "MemberExpression" || node.type === "Identifier") revise(node);
    });
  }
  const result = lower();
  for (const [node, findings] of revised) Object.assign(node, findings);
  return result;
}
