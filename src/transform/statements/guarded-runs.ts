/** Statements in a row that do nothing where one object is missing read better under one `if` than with a guard each. */
import { type Path, pathOf } from "../../analyze/flow/state.js";
import { Presence } from "../../analyze/presence.js";
import { isReceiver, lastName, walkOwn, writtenBy } from "../../analyze/syntax.js";
import { isCreation, JUMPS } from "../../analyze/timelines/clip-calls.js";
import type { Expression, MemberExpression, Statement } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { mayBeMissing } from "../expressions/expression.js";
import { mayBePrimitive } from "../expressions/hazards.js";

/** An `if` must replace at least this many guards. */
const FEWEST_GUARDS = 3;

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

/** After the statement, the path may lead somewhere else. */
function mayRedirect(subject: MemberExpression, path: Path, cx: Context): boolean {
  const { effects, typing } = cx.analysis;
  const action = subject.parent!;
  const isLocal = path.names.length === 0 && path.variables.every(({ writtenByClosure }) => !writtenByClosure);
  if (isLocal) return false;
  const name = lastName(subject);
  if (action.type !== "CallExpression") {
    const isComputed = name === undefined || typing.memberOf(subject)?.setter !== undefined;
    return isComputed || path.names.includes(name) || name === "_name";
  }
  const mayReplaceClips = isCreation(action) || JUMPS.test(name ?? "") || effects.mayRemoveClip(action);
  const mayShift = path.key.includes("[") && typing.typeOf(subject.object).kind === "array";
  return mayReplaceClips || mayShift || effects.runsProgramCode(action);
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
  let saved = 0;
  for (let subject; (subject = subjectOf(nodes[start + statements.length], cx));) {
    if (!receiversOf(subject).some((step) => pathOf(step)?.key === path.key)) break;
    statements.push(nodes[start + statements.length]);
    walkOwn(statements.at(-1)!, (node) => {
      const isStep = isReceiver(node) && steps.has(pathOf(node as Expression)?.key ?? "");
      if (isStep && mayBeMissing(node as Expression) && (node.ownPresence ?? node.presence)!.level > 0) saved++;
    });
    if (mayRedirect(subject, path, cx)) break;
  }
  return { receiver, statements, saved: statements.length > 1 ? saved : 0 };
}

export function guardedRunAt(nodes: Statement[], start: number, cx: Context): GuardedRun | undefined {
  const subject = cx.exact ? undefined : subjectOf(nodes[start], cx);
  const isObject = (node: Expression): boolean =>
    ["instance", "any", "array"].includes(cx.typeOf(node).kind) && !mayBePrimitive(node, cx);
  const runs = (subject ? receiversOf(subject) : [])
    .filter((receiver) => mayBeMissing(receiver) && pathOf(receiver) && isObject(receiver))
    .map((receiver) => runThrough(receiver, nodes, start, cx));
  return runs.filter(({ saved }) => saved >= FEWEST_GUARDS).sort((a, b) => b.saved - a.saved)[0];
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
