import { isHostClass } from "../../analyze/classes/builtins.js";
import { THERE } from "../../analyze/presence.js";
import { classOf, lastName, runtimeNameOf } from "../../analyze/syntax.js";
import { ANY, FUNCTION, isCallable, isPrimitive, MIXED, type Type } from "../../analyze/types/type.js";
import { array, call, cast, construct, member, object, type TsNode } from "../../emit/tree.js";
import type { CallExpression, Expression, MemberExpression, NewExpression } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { isUndeclared, typeText } from "../type-text.js";
import { argumentsMustRun, hasSurplus, lowerArguments } from "./arguments.js";
import { lowerBuiltinMethod } from "./builtin-methods.js";
import { lowerCast, lowerConversion } from "./casts.js";
import { lower, mayBeMissing } from "./expression.js";
import { lowerKey, lowerKeyValue, lowerReceiver, needsHelper, needsOptionalDot } from "./member.js";
import { atEachPlace } from "./name.js";
import { lowerSuperCall, lowerSuperMethodCall } from "./super.js";

export function lowerCall(node: CallExpression, cx: Context): TsNode {
  if (node.castTo) return lowerCast(node, cx);
  if (node.callee.type === "Super") return lowerSuperCall(node, cx);
  return atEachPlace(
    node.callee,
    (callee) =>
      callee.type === "MemberExpression" ? lowerMethodCall(node, callee, cx) : lowerFunctionCall(node, callee, cx),
    cx,
  );
}

/** The code shows that the callee can hold something that is no function. */
function mayHoldData(callee: Expression, cx: Context): boolean {
  const type = cx.typeOf(callee);
  if (type !== ANY && type !== FUNCTION) return type.kind !== "function" && type !== MIXED;
  const slot = cx.analysis.typing.slotOf(callee);
  // A member with no value in sight gets one through an untyped reference or an init object.
  if (!slot?.sources.size)
    return callee.type === "MemberExpression" && cx.analysis.survey.dataNames.has(lastName(callee) ?? "");
  return [...slot.sources].some(
    (source) => isPrimitive(cx.typeOf(source)) || ["array", "instance", "class"].includes(cx.typeOf(source).kind),
  );
}

function lowerMethodCall(node: CallExpression, callee: MemberExpression, cx: Context): TsNode {
  if (callee.object.type === "Super") return lowerSuperMethodCall(node, callee, cx);
  const special = lowerBuiltinMethod(node, callee, cx);
  if (special) return special;
  const fn = cx.analysis.typing.calleeOf(node);
  const mayLackMethod = callee.ownPresence?.level !== THERE;
  const keyMustRun = callee.computed && cx.analysis.effects.hasEffects(callee.property);
  const mustRun = mayBeMissing(callee) && (keyMustRun || argumentsMustRun(node, cx));
  // A class cannot be called as a method, which the runtime works around.
  const mayBeClass = /^(constructor|__constructor__)$/.test(lastName(callee) ?? "");
  const foldsCase = cx.oldRules && callee.computed && cx.typeOf(callee.property).kind === "string";
  if (
    needsHelper(callee, cx) ||
    (cx.exact && !fn) ||
    mayHoldData(callee, cx) ||
    (mustRun && mayLackMethod) ||
    foldsCase ||
    mayBeClass
  ) {
    return cx.helper(
      "invoke",
      lower(callee.object, cx),
      lowerKeyValue(callee, cx),
      ...lowerArguments(node, undefined, cx),
    );
  }
  let receiver = lowerReceiver(callee, cx, mustRun ? (lowered) => cx.helper("maybe", lowered) : undefined);
  const isLoose = hasSurplus(node, fn) || cx.typeOf(callee) === MIXED;
  if (isLoose) receiver = cast(receiver, "any");
  const method = member(receiver, lowerKey(callee, cx), !mustRun && needsOptionalDot(callee.object, receiver));
  const result = call(method, lowerArguments(node, isLoose ? undefined : fn, cx), mayLackMethod);
  const type = cx.typeOf(node);
  const isRefined =
    fn?.name === "attachMovie" && !fn.unit && isNarrowerClip(type) && node.parent?.type !== "ExpressionStatement";
  return isRefined ? cast(result, typeText(type, cx)) : result;
}

function isNarrowerClip(type: Type): boolean {
  if (type.kind !== "instance") return false;
  return isUndeclared(type.of) ? isNarrowerClip(type.of.base!.instanceType) : type.of.qualifiedName !== "MovieClip";
}

function lowerFunctionCall(node: CallExpression, callee: Expression, cx: Context): TsNode {
  const helper = runtimeNameOf(callee);
  const converted = helper && lowerConversion(helper, node, cx);
  if (converted) return converted;
  const type = cx.typeOf(callee);
  const fn = type.kind === "function" ? type.fn : undefined;
  const lowered = lower(callee, cx);
  if (mayHoldData(callee, cx) || (cx.exact && !helper)) {
    const args = lowerArguments(node, undefined, cx);
    return node.needsReceiver || fn?.usesThis
      ? cx.helper("applyFunction", lowered, object([]), array(args))
      : cx.helper("callFunction", lowered, ...args);
  }
  const mustRun = mayBeMissing(callee) && argumentsMustRun(node, cx);
  const isOptional = !mustRun && mayBeMissing(callee);
  const target = mustRun ? cx.helper("maybe", lowered) : lowered;
  // Called bare, a function gets a `this` of no account in Flash, and none at all in a module.
  if (fn?.usesThis || node.needsReceiver)
    return call(member(fn ? cast(target, typeText(FUNCTION, cx)) : target, "call", isOptional), [
      object([]),
      ...lowerArguments(node, undefined, cx),
    ]);
  const isLoose = hasSurplus(node, fn) || type === MIXED;
  return call(isLoose ? cast(target, "any") : target, lowerArguments(node, isLoose ? undefined : fn, cx), isOptional);
}

export function lowerNew(node: NewExpression, cx: Context): TsNode {
  const type = cx.typeOf(node.callee);
  const info = classOf(node.callee) ?? (type.kind === "class" && !mayBeMissing(node.callee) ? type.of : undefined);
  const isNative =
    info &&
    (info.kind === "external" ||
      (info.constructorFn && isCallable(type) && !(isHostClass(info) && (cx.exact || info.name === "Function"))));
  if (!isNative) return cx.helper("construct", lower(node.callee, cx), ...lowerArguments(node, undefined, cx));
  const fn = info.kind === "external" ? undefined : info.constructorFn;
  if (hasSurplus(node, fn) || (isHostClass(info) && node.arguments.length > 1))
    return cx.helper("construct", lower(node.callee, cx), ...lowerArguments(node, undefined, cx));
  return construct(lower(node.callee, cx), lowerArguments(node, fn, cx));
}
