/** Calls of JavaScript's own methods, where Flash's method of that name does something else. */
import { classOf, isNullish, lastName, memberName } from "../../analyze/syntax.js";
import { ANY, FUNCTION, isAssignable, isUntyped, STRING } from "../../analyze/types/type.js";
import { array, call, cast, member, object, type TsNode, value } from "../../emit/tree.js";
import type { CallExpression, Expression, MemberExpression } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { typeText } from "../type-text.js";
import { hasSurplus, lowerArguments } from "./arguments.js";
import { lower, lowerAll, lowerAs, mayBeMissing } from "./expression.js";
import { needsOptionalDot } from "./member.js";

export function lowerBuiltinMethod(node: CallExpression, callee: MemberExpression, cx: Context): TsNode | undefined {
  const name = memberName(callee);
  const { typing } = cx.analysis;
  const found = typing.memberOf(callee);
  if (name === undefined || (found && !found.api)) return undefined;
  if (name === "call" || name === "apply") return lowerReflection(node, callee, name, cx);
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

/** `f.call(…)` and `f.apply(…)`. A class cannot be called that way, and a typed function takes only its own arguments. */
function lowerReflection(
  node: CallExpression,
  callee: MemberExpression,
  name: string,
  cx: Context,
): TsNode | undefined {
  const type = cx.typeOf(callee.object);
  if (type.kind === "instance") return undefined;
  const target = (): TsNode => lower(callee.object, cx);
  const args = (): TsNode[] => lowerArguments(node, undefined, cx);
  if (classOf(callee.object)?.kind === "class" && node.arguments.length > 0)
    return cx.helper(name === "call" ? "runConstructor" : "applyFunction", target(), ...args());
  if (cx.exact) return undefined;
  // Code that builds objects by hand, through `__proto__`, goes on to apply their constructors.
  const sources = [...(cx.analysis.typing.slotOf(callee.object)?.sources ?? [])];
  const isBuiltByHand =
    cx.analysis.survey.assignedMembers.has("__proto__") &&
    (type === FUNCTION || /constructor/.test(lastName(callee.object) ?? ""));
  if ((isBuiltByHand || type.kind === "class" || sources.some(classOf)) && node.arguments.length > 0) {
    const [self, ...rest] = lowerAll(node.arguments, cx);
    return cx.helper("applyFunction", target(), self, ...(name === "call" ? [array(rest)] : rest.slice(0, 1)));
  }
  // In a module, a function that is given no `this` fails on its first `this.x`.
  const [self] = node.arguments;
  if ((!self || isNullish(self)) && (type.kind !== "function" || !type.fn || type.fn.usesThis)) {
    const receiver = type.kind === "function" && type.fn ? cast(target(), typeText(FUNCTION, cx)) : target();
    const rest = lowerAll(node.arguments.slice(1, name === "apply" ? 2 : undefined), cx);
    if (!node.arguments.some((argument) => cx.analysis.effects.hasEffects(argument)) || !mayBeMissing(callee)) {
      return call(
        member(
          type.kind === "function" || type === ANY ? receiver : cast(receiver, "any"),
          name,
          needsOptionalDot(callee.object, receiver),
        ),
        [object([]), ...rest],
        type.kind !== "function",
      );
    }
  }
  if (type.kind !== "function") return undefined;
  const mustRun =
    mayBeMissing(callee.object) && node.arguments.some((argument) => cx.analysis.effects.hasEffects(argument));
  const lowered = mustRun ? cx.helper("maybe", target()) : target();
  const isUsual = node.arguments.length > 0 && (name === "call" || node.arguments.length <= 2);
  const receiver = !isUsual
    ? cast(lowered, "any")
    : type.fn || (callee.object.type === "Identifier" && callee.object.ref?.kind === "callee")
      ? cast(lowered, typeText(FUNCTION, cx))
      : lowered;
  return call(member(receiver, name, !mustRun && needsOptionalDot(callee.object, receiver)), args());
}
