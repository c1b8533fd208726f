/** Calls of JavaScript's own methods, where Flash's method of that name does something else. */
import { isHostClass } from "../../analyze/classes/builtins.js";
import { Kind, STRINGS } from "../../analyze/contents/cell.js";
import { memberName, stringValue } from "../../analyze/syntax.js";
import { RUNTIME_METHODS } from "../../analyze/types/runtime-methods.js";
import { isAssignable, isUntyped, STRING } from "../../analyze/types/type.js";
import { call, cast, member, type TsNode, value } from "../../emit/tree.js";
import type { CallExpression, Expression, MemberExpression } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { hasSurplus, lowerArguments } from "./arguments.js";
import { lower, lowerAs, mayBeMissing } from "./expression.js";
import { isLength, isNatural, isShownAs, mayBe, mayBeNoFunction } from "./hazards.js";
import { mayBeOverridden, needsHelper } from "./member.js";
import { lowerReflection } from "./reflection.js";

export function lowerBuiltinMethod(node: CallExpression, callee: MemberExpression, cx: Context): TsNode | undefined {
  const name = memberName(callee);
  const { typing } = cx.analysis;
  const found = typing.memberOf(callee);
  if (name === undefined || (found && !found.api) || mayBeOverridden(callee, cx)) return undefined;
  if ((name === "call" || name === "apply") && (!found || found.owner.name === "Function"))
    return lowerReflection(node, callee, name, cx);
  if (cx.exact) return undefined;
  if (isOfHost(name, callee, cx) && differsHere(name, node, callee.object, cx)) {
    const [receiver, args] = [lower(callee.object, cx), lowerArguments(node, undefined, cx)];
    if (name === "fromCharCode" && args.length === 1) return cx.helper("chr", ...args);
    const hasHelper = RUNTIME_METHODS.has(name) && !(cx.oldRules && needsHelper(callee, cx));
    return hasHelper ? cx.helper(name, receiver, ...args) : cx.helper("invoke", receiver, value(name), ...args);
  }
  if (mayBeNoFunction(callee, cx)) return undefined;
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

/** Whether the call may reach a method of JavaScript's, or one that only Flash has. */
function isOfHost(name: string, callee: MemberExpression, cx: Context): boolean {
  const { typing, contents } = cx.analysis;
  const found = typing.memberOf(callee);
  if (found) return isHostClass(found.owner);
  if (typing.usesRuntimeMethod(callee) || /^(watch|unwatch|addProperty|isPropertyEnumerable)$/.test(name)) return true;
  // Nothing is known of an argument from outside.
  return contents.of(callee.object).kinds === 0 || mayBe(callee.object, Kind.array | STRINGS, cx);
}

/** False only where the arguments are known to be in the range in which the two versions agree. */
function differsHere(name: string, node: CallExpression, receiver: Expression, cx: Context): boolean {
  const type = cx.typeOf(receiver);
  const args = node.arguments;
  const [first, second] = args;
  const isNumber = (value: Expression): boolean => !isShownAs(value, ~Kind.number, cx);
  const isText = (value: Expression | undefined): boolean =>
    value !== undefined && !(cx.oldRules && mayBeMissing(value)) && !mayBe(value, ~STRINGS, cx);
  switch (name) {
    case "splice": {
      const isCounted = !second || isNatural(second) || (isLength(second) && !mayBeMissing(second));
      return !first || mayBeMissing(first) || !isNumber(first) || !isCounted;
    }
    case "slice":
      return !args.every(isNumber) || (!first && type.kind !== "array");
    case "substring":
      return !first || !args.every(isNumber);
    case "substr":
      return !first || !isNumber(first) || (second !== undefined && !isNatural(second) && !isLength(second));
    case "charAt":
    case "charCodeAt":
      return !args.every(isNumber) || (name === "charCodeAt" && cx.analysis.options.swfVersion < 6);
    case "indexOf":
    case "lastIndexOf": {
      const isStartPlain = !second || (name === "indexOf" ? isNumber(second) : isNatural(second));
      return (
        !isText(first) ||
        !isStartPlain ||
        (type !== STRING && !isShownAs(receiver, STRINGS, cx)) ||
        mayBe(receiver, Kind.array, cx)
      );
    }
    case "concat":
      return (type === STRING || mayBe(receiver, STRINGS, cx)) && !args.every(isText);
    case "fromCharCode":
      return !args.every((code) => isNatural(code) && code.type === "Literal" && code.value !== 0);
    case "hasOwnProperty":
      return cx.oldRules && stringValue(first) === undefined;
    case "split":
      return args.length !== 1 || cx.analysis.options.swfVersion < 6 || !stringValue(first);
    case "join":
      return type.kind !== "array" || type.element !== STRING || (first !== undefined && mayBeMissing(first));
    case "toString":
      return (type.kind !== "instance" && type.kind !== "string" && type.kind !== "boolean") || args.length > 0;
    default:
      return RUNTIME_METHODS.has(name);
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
