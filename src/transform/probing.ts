/** Where a profile chooses between plain JavaScript and a helper, and how `learn` watches those places. */
import type { Analysis } from "../analyze/analyze.js";
import type { Slot } from "../analyze/model.js";
import { classOf, isCallee, isConstant, isReceiver, isWritten, memberName } from "../analyze/syntax.js";
import { ANY } from "../analyze/types/type.js";
import { arrow, call, id, member, sequence, type TsNode, value } from "../emit/tree.js";
import type { Probe } from "../learn/probes.js";
import type { Expression, Identifier, MemberExpression, Span } from "../parse/ast.js";
import type { Difference } from "../profile/profile.js";
import { asWritten, isOnlySuspected } from "../profile/suspicions.js";
import type { Context } from "./context.js";
import { lower } from "./expressions/expression.js";

export interface Choice extends Pick<Probe, "counts"> {
  difference: Difference;
  /** What a profile names it by. */
  at: Expression;
  /** What both forms are made of, by `lower`. */
  operands: Expression[];
  plain(): TsNode;
  exact(): TsNode;
}

/** Stand for the operands while both forms of an operation are written as functions. */
const parameters = new WeakSet<TsNode>();

function probeCall(path: string, ...args: TsNode[]): TsNode {
  return call(
    `probes.${path}`.split(".").reduce((object, name) => member(object, name), id("as2tsHost")),
    args,
  );
}

export function isLearning(cx: Context): boolean {
  return cx.analysis.probes !== undefined;
}

export function wasSeenToDiffer(node: Span, difference: Difference, cx: Context): boolean {
  return cx.analysis.lessons?.differs(node, difference) ?? false;
}

/** The plain form, unless a play has shown it to be wrong. While learning, code that works out both. */
export function choose({ difference, at, operands, plain, exact, counts }: Choice, cx: Context): TsNode {
  const { probes } = cx.analysis;
  if (!probes) return wasSeenToDiffer(at, difference, cx) ? exact() : plain();
  const outer = operands.map((operand) => cx.standIns.get(operand));
  const isInsideProbe = outer.some((standIn) => standIn && parameters.has(standIn));
  if (isInsideProbe || (difference !== "equality" && operands.every(isConstant))) return plain();

  // `lower` watches all but what is also assigned to.
  const values = operands.map((operand) => watched(operand, lower(operand, cx), cx, isWritten(asWritten(operand))));
  const names = operands.map((_, index) => id(`operand$${index}`));
  for (const [index, name] of names.entries()) cx.standIns.set(operands[index], parameters.add(name) && name);
  const forms = [plain, exact].map((form) => arrow(form(), names));
  for (const [index, standIn] of outer.entries()) {
    if (standIn) cx.standIns.set(operands[index], standIn);
    else cx.standIns.delete(operands[index]);
  }
  return probeCall("compare", value(probes.place(difference, at, counts)), ...forms, ...values);
}

/** Whether an operation that may reorder an object's keys has to go through the runtime, which keeps their order. */
export function mustKeepOrder(node: Expression, cx: Context): boolean {
  return wasSeenToDiffer(node, "keys", cx) || (cx.analysis.probes?.watchesKeys ?? false);
}

/** `helper(object, …)`, which changes the object's keys. */
export function changeKeys(node: Expression, helper: string, args: TsNode[], cx: Context): TsNode {
  const { probes } = cx.analysis;
  if (!probes) return cx.helper(helper, ...args);
  return probeCall("keyOrders.change", value(probes.place("keys", node)), cx.runtime(helper), ...args);
}

/** What a `for..in` visits. */
export function keysOf(object: TsNode, cx: Context): TsNode {
  return isLearning(cx) ? probeCall("keyOrders.visit", object, cx.runtime("keys")) : cx.helper("keys", object);
}

/** While learning: the expression, with probes for what is not known of its value. */
export function watched(node: Expression, lowered: TsNode, cx: Context, isRead = !isWritten(asWritten(node))): TsNode {
  const { probes } = cx.analysis;
  // A declared name has no parent, and a method must stay with its receiver.
  if (!probes || !isRead || !node.parent || node.type === "Super") return lowered;
  if (node.type === "MemberExpression" && isCallee(asWritten(node))) return lowered;
  let result = node.type === "ObjectExpression" && node.grows ? probeCall("keyOrders.dictionary", lowered) : lowered;
  if ((isOnlySuspected(node, cx.analysis.flow) && isGuarded(node, cx.analysis)) || untypedSlotOf(node, cx.analysis))
    result = probeCall("value", value(probes.place("value", node)), result);
  const { parent } = node;
  const isOfMethod =
    parent?.type === "MemberExpression" && isReceiver(node) && isCallee(asWritten(parent)) && !parent.computed;
  return isOfMethod && isOnlySuspected(parent, cx.analysis.flow)
    ? probeCall("method", value(probes.place("method", parent)), result, value(memberName(parent)!))
    : result;
}

/** While learning: the use of a name that is looked up in `candidates` first, after a probe of which has it. */
export function watchedLookUp(name: Identifier, candidates: MemberExpression[], use: TsNode, cx: Context): TsNode {
  const { probes } = cx.analysis;
  if (!probes) return use;
  const objects = candidates.map(({ object }) => lower(object, cx));
  const probe = value(probes.place("scope", name));
  return sequence([probeCall("scope", probe, cx.runtime("hasMember"), value(name.name), ...objects), use]);
}

/** Whether the output has more to write here if the value may be missing. */
export function isGuarded(node: Expression, { options }: Analysis): boolean {
  const use = asWritten(node);
  const { parent } = use;
  if (!parent) return false;
  if (isReceiver(use) || isCallee(use) || parent.type === "WithStatement") return true;
  if (parent.type === "LogicalExpression") return parent.implied === true && parent.left === use;
  if (parent.type === "CallExpression")
    return (
      parent.callee.type === "MemberExpression" &&
      (classOf(parent.callee.object)?.kind === "builtin" || /^(splice|join)$/.test(memberName(parent.callee) ?? ""))
    );
  if (parent.type === "BinaryExpression")
    return /^[<>]=$/.test(parent.operator) || (options.swfVersion <= 6 && !/^[=!]=/.test(parent.operator));
  const isArithmetic =
    parent.type === "UpdateExpression" || (parent.type === "UnaryExpression" && parent.operator === "-");
  return (
    options.swfVersion <= 6 && (isArithmetic || (parent.type === "AssignmentExpression" && parent.operator !== "="))
  );
}

/** The variable, member, element or result that the expression reads, if inference has found no type for it. */
export function untypedSlotOf(node: Expression, { typing }: Analysis): Slot | undefined {
  const slot = typing.slotReadBy(node);
  return slot?.type === ANY && !slot.fixed && node.type !== "ThisExpression" ? slot : undefined;
}
