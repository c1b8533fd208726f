/** What may make a path such as `this.list[i]` lead to another object than it did before. */
import { ELEMENT, type Path, pathOf } from "../../analyze/flow/state.js";
import { isWritten, lastName, variableOf, writtenBy } from "../../analyze/syntax.js";
import { isCreation, JUMPS } from "../../analyze/timelines/clip-calls.js";
import { NUMBER } from "../../analyze/types/type.js";
import type { Call } from "../../analyze/types/typing.js";
import type { Expression, Node } from "../../parse/ast.js";
import { Context } from "../context.js";

const ARRAY_MOVERS = /^(push|pop|shift|unshift|splice|reverse|sort|sortOn)$/;

/** Asks of the node itself, and not of its parts. */
export function mayRedirect(node: Node, path: Path, cx: Context): boolean {
  if (node.type === "VariableDeclarator") return path.variables.includes(variableOf(node.id)!);
  const target = writtenBy(node);
  if (target) return mayOverwrite(target, path, cx);
  if (path.names.length === 0 && !path.variables.some(({ writtenByClosure }) => writtenByClosure)) return false;
  if (node.type === "CallExpression" || node.type === "NewExpression") return mayCallRedirect(node, path, cx);
  const member = node.type === "MemberExpression" ? cx.analysis.typing.memberOf(node) : undefined;
  const accessor = isWritten(node) ? member?.setter : member?.getter;
  return node.type === "IncludeDirective" || accessor?.hasEffects === true;
}

function mayOverwrite(target: Expression, path: Path, cx: Context): boolean {
  const place = target.type === "Identifier" && target.ref?.kind === "scoped" ? target.ref.fallback : target;
  const name = lastName(target);
  if (path.variables.includes(variableOf(place)!)) return true;
  if (path.names.length === 0 || variableOf(target)) return false;
  if (name !== undefined && (path.names.includes(name) || /^(_name|length|__proto__)$/.test(name))) return true;
  if (target.type !== "MemberExpression") return path.names.includes(ELEMENT);
  // An object is taken not to be its own holder.
  if (pathOf(target.object)?.key === path.key) return false;
  if (path.names.includes(ELEMENT) && (target.computed || cx.analysis.survey.strings.has(name!))) return true;
  return target.computed && cx.typeOf(target.property) !== NUMBER;
}

function mayCallRedirect(node: Call, { names, variables }: Path, cx: Context): boolean {
  const { effects, contents } = cx.analysis;
  const name = lastName(node.callee) ?? "";
  const hasElement = names.includes(ELEMENT);
  if (isCreation(node) || JUMPS.test(name) || name === "swapDepths" || effects.mayRemoveClip(node)) return true;
  if (name === "setVariable" || (hasElement && ARRAY_MOVERS.test(name))) return true;
  if (!effects.runsProgramCode(node)) return false;
  const { isComplete, mayAssign } = effects.assignmentsBy(node);
  if (!isComplete || hasElement || variables.some(({ writtenByClosure }) => writtenByClosure)) return true;
  return mayAssign(ELEMENT) || names.some((step) => mayAssign(step) || contents.keys.mayWrite(step));
}
