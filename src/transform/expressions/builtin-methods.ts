/** Calls of JavaScript's own methods, where Flash's method of that name does something else. */
import { memberName } from "../../analyze/syntax.js";
import { isAssignable, isUntyped, STRING } from "../../analyze/types/type.js";
import { call, cast, member, type TsNode, value } from "../../emit/tree.js";
import type { CallExpression, Expression, MemberExpression } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { hasSurplus, lowerArguments } from "./arguments.js";
import { lower, lowerAs, mayBeMissing } from "./expression.js";
import { mayBeOverridden } from "./member.js";
import { lowerReflection } from "./reflection.js";

export function lowerBuiltinMethod(node: CallExpression, callee: MemberExpression, cx: Context): TsNode | undefined {
  const name = memberName(callee);
  const { typing } = cx.analysis;
  const found = typing.memberOf(callee);
  if (name === undefined || (found && !found.api) || mayBeOverridden(callee, cx)) return undefined;
  if ((name === "call" || name === "apply") && (!found || found.owner.name === "Function"))
    return lowerReflection(node, callee, name, cx);
  if (cx.exact) return undefined;
  if (typing.usesRuntimeMethod(callee) && differsHere(name, node, callee.object, cx)) {
    return cx.helper(name, lower(callee.object, cx), ...lowerArguments(node, undefined, cx));
  }
  if (found?.owner.name === "Math" && found.fn && (node.arguments.length === 0 || hasSurplus(node, found.fn))) {
    // `Math.max` and `Math.min` look at two arguments only.
    const surplus = node.arguments.slice(found.fn.parameters.length);
    if (
      surplus.some((argument) => cx.analysis.effects.hasEffects(argument)) ||
      node.arguments.length < found.fn.required
    ) {
      return cx.helper("invoke", lower(callee.object, cx), value(name), ...lowerArguments(node, undefined, cx));
    }
    return call(
      lower(callee, cx),
      found.fn.parameters.map((parameter, index) => lowerAs(node.arguments[index], parameter, cx)),
    );
  }
  return lowerTypedArrayMethod(node, callee, name, cx);
}

function differsHere(name: string, { arguments: args }: CallExpression, receiver: Expression, cx: Context): boolean {
  const type = cx.typeOf(receiver);
  switch (name) {
    case "substr":
      return args.length === 0 || (args[1]?.type === "UnaryExpression" && args[1].operator === "-");
    case "split":
      return args.length !== 1 || cx.analysis.options.swfVersion < 6 || cx.typeOf(args[0]) !== STRING;
    case "join":
      return type.kind !== "array" || type.element !== STRING;
    case "toString":
      return type.kind !== "instance" && type.kind !== "string" && type.kind !== "boolean";
    default:
      return true;
  }
}

/** Flash lets anything into an array, whatever the array held so far. */
function lowerTypedArrayMethod(
  node: CallExpression,
  callee: MemberExpression,
  name: string,
  cx: Context,
): TsNode | undefined {
  const type = cx.typeOf(callee.object);
  if (type.kind !== "array" || isUntyped(type.element) || !["push", "unshift", "splice", "concat"].includes(name))
    return undefined;
  const added = node.arguments.slice(name === "splice" ? 2 : 0).map((argument) => cx.typeOf(argument));
  if (added.every((one) => isAssignable(one, type.element) || (name === "concat" && isAssignable(one, type))))
    return undefined;
  return call(
    member(cast(lower(callee.object, cx), "any[]"), name, mayBeMissing(callee.object)),
    lowerArguments(node, undefined, cx),
  );
}
