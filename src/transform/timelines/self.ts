/** In the class of a timeline, the timeline is `this`: which functions see it so, and which need a name for it. */
import type { FunctionInfo, Variable } from "../../analyze/model.js";
import { isScriptTimeline, lastName, propertyName, variableOf } from "../../analyze/syntax.js";
import { storedUnder } from "../../analyze/timelines/lending.js";
import { id, thisValue, type TsNode } from "../../emit/tree.js";
import type { Node } from "../../parse/ast.js";
import { someNode } from "../../parse/walk.js";
import type { Context } from "../context.js";

/** A variable as the code in `within` names it. */
export function lowerVariable(variable: Variable, within: FunctionInfo, cx: Context): TsNode {
  if (variable.kind !== "parameter" || variable.owner.kind !== "script" || variable.owner.unit!.form !== "method")
    return id(cx.nameOf(variable));
  if (seesTimeline(within, cx)) return thisValue();
  let method = within;
  while (method.kind !== "script" && !isMethod(method, cx)) method = method.parent!;
  cx.namesTimeline.add(method);
  return id(cx.nameOf(variable));
}

function seesTimeline(fn: FunctionInfo, cx: Context): boolean {
  if (fn.kind === "script" || isMethod(fn, cx)) return !hasOwnThis(fn, cx);
  return (fn.kind === "arrow" || isArrow(fn, cx)) && seesTimeline(fn.parent!, cx);
}

const isDeclaredByScript = ({ node, parent }: FunctionInfo): boolean =>
  node!.type === "FunctionDeclaration" && parent!.kind === "script";

const needsOwnName = (fn: FunctionInfo): boolean => fn.refersToItself || fn.passesArguments;

/** A function of a script is a method where its variable never holds anything else, and it needs only one `this`. */
export function isMethod(fn: FunctionInfo, cx: Context): boolean {
  if (fn.unit!.form !== "method" || !isDeclaredByScript(fn) || needsOwnName(fn)) return false;
  const member = fn.unit!.timeline.members.get(fn.name);
  if (member?.slot.type !== fn.type || member.placed) return false;
  if (!hasOwnThis(fn, cx)) return true;
  return !cx.analysis.flow.stage.lending.mayConstruct(fn.name) && !someNode(fn.node!, usesTimeline);
}

function usesTimeline(node: Node): boolean {
  const ref = node.type === "Identifier" ? node.ref : undefined;
  if (ref?.kind === "scoped") return [...ref.candidates, ref.fallback].some((place) => someNode(place, usesTimeline));
  return isScriptTimeline(node) || node.type === "IncludeDirective";
}

/** Its `this` is whatever it is called on, and not the instance or the timeline that it is written in. */
export function hasOwnThis(fn: FunctionInfo, cx: Context): boolean {
  if (fn.kind !== "function" || !fn.usesThis) return fn.lent;
  return !(isDeclaredByScript(fn) && fn.unit!.form === "method" && !needsOwnName(fn) && !fn.argumentsUse
    ? staysOnTimeline(fn, cx)
    : isArrow(fn, cx));
}

/** An arrow has no `this`, `arguments` or `prototype` of its own, so only a function that needs none becomes one. */
export function isArrow(fn: FunctionInfo, cx: Context): boolean {
  if (needsOwnName(fn) || fn.argumentsUse) return false;
  if (fn.unit!.form !== "method") return !fn.usesThis && isCallback(fn);
  if (fn.usesThis) return staysOnTimeline(fn, cx) && seesTimeline(fn.parent!, cx);
  const name = storedName(fn);
  return isCallback(fn) || (name !== undefined && !fn.open && !cx.analysis.flow.stage.lending.mayConstruct(name));
}

function isCallback(fn: FunctionInfo): boolean {
  const holder = fn.node!.parent!;
  if (holder.type === "CallExpression") return holder.callee !== fn.node;
  const isLocal =
    holder.type === "VariableDeclarator" || (holder.type === "AssignmentExpression" && variableOf(holder.left));
  return !isLocal && /^on[A-Z]/.test(storedName(fn) ?? "");
}

function storedName(fn: FunctionInfo): string | undefined {
  if (isDeclaredByScript(fn)) return fn.unit!.form === "method" ? fn.name : undefined;
  const holder = fn.node!.parent!;
  if (holder.type === "Property") return propertyName(holder);
  if (holder.type === "VariableDeclarator") return holder.id.name;
  return holder.type === "AssignmentExpression" ? lastName(holder.left) : undefined;
}

/** It is stored on its own timeline, and no code takes it from there. */
function staysOnTimeline(fn: FunctionInfo, cx: Context): boolean {
  const { name, on } = storedUnder(fn) ?? {};
  const isOwn = !on || isScriptTimeline(on) || (on.type === "ThisExpression" && seesTimeline(fn.parent!, cx));
  if (name === undefined || !isOwn || fn.self.type !== fn.unit!.timeline.instanceType) return false;
  return !cx.analysis.flow.stage.lending.mayLend(name);
}
