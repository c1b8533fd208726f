import { isHostClass } from "../../analyze/classes/builtins.js";
import { Kind } from "../../analyze/contents/cell.js";
import { THERE } from "../../analyze/presence.js";
import { classOf, isReceiver, lastName, memberName, runtimeNameOf } from "../../analyze/syntax.js";
import { isCreation } from "../../analyze/timelines/clip-calls.js";
import { ANY, FUNCTION, isCallable, MIXED, type Type } from "../../analyze/types/type.js";
import { array, call, cast, construct, member, object, type TsNode } from "../../emit/tree.js";
import type { CallExpression, Expression, MemberExpression, NewExpression } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { whenReached } from "../guards/guarded-runs.js";
import { changeKeys, mustKeepOrder } from "../probing.js";
import { isUndeclared, typeText } from "../type-text.js";
import { argumentsMustRun, hasSurplus, lowerArguments } from "./arguments.js";
import { lowerBuiltinMethod } from "./builtin-methods.js";
import { lowerCast, lowerConversion } from "./casts.js";
import { lower, lowerAll, mayBeMissing } from "./expression.js";
import { isLength, isNatural, mayBe, mayBeNoFunction } from "./hazards.js";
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

function mayHoldData(callee: Expression, cx: Context): boolean {
  const type = cx.typeOf(callee);
  return (type !== ANY && type.kind !== "function" && type !== MIXED) || mayBeNoFunction(callee, cx);
}

/** Whether the clip may have something of its own under the name of an action, which the action ignores. */
function mayHideAction(callee: MemberExpression, cx: Context): boolean {
  const { contents, timelines } = cx.analysis;
  const builtIn = timelines.anyClip.find(memberName(callee)!)!;
  const type = cx.typeOf(callee.object);
  const family = type.kind === "instance" ? [type.of, ...type.of.descendants()] : undefined;
  const isOverridden = builtIn.overriders.some(({ owner }) => !family || family.some((info) => info.isA(owner)));
  return isOverridden || contents.places.isReplaced(builtIn);
}

function lowerMethodCall(node: CallExpression, callee: MemberExpression, cx: Context): TsNode {
  if (callee.object.type === "Super") return lowerSuperMethodCall(node, callee, cx);
  if (node.isAction && mayHideAction(callee, cx))
    return cx.helper(
      "perform",
      lower(callee.object, cx),
      lowerKeyValue(callee, cx),
      ...lowerArguments(node, undefined, cx),
    );
  if (
    /^(shift|unshift|splice|reverse)$/.test(memberName(callee) ?? "") &&
    (callee.reorders || mustKeepOrder(node, cx))
  ) {
    const args = [lower(callee.object, cx), lowerKeyValue(callee, cx), ...lowerArguments(node, undefined, cx)];
    return changeKeys(node, "invoke", args, cx);
  }
  const special = lowerBuiltinMethod(node, callee, cx);
  if (special) return special;
  const fn = cx.analysis.typing.calleeOf(node);
  const mayLackMethod = callee.ownPresence?.level !== THERE || cx.guards.filled.has(callee.object);
  const keyMustRun = callee.computed && cx.analysis.effects.hasEffects(callee.property);
  const mustRun = mayBeMissing(callee) && (keyMustRun || argumentsMustRun(node, cx));
  // A class cannot be called as a method, which the runtime works around.
  const mayBeClass = /^(constructor|__constructor__)$/.test(lastName(callee) ?? "");
  // The runtime knows `arguments.caller` only for the calls that it makes.
  const mayAskForCaller = fn?.unit !== undefined && cx.analysis.survey.asksForCaller;
  if (
    needsHelper(callee, cx) ||
    (cx.exact && (!fn || mayAskForCaller)) ||
    mayHoldData(callee, cx) ||
    (mustRun && mayLackMethod) ||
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
  const method = member(receiver, lowerKey(callee, cx), !mustRun && needsOptionalDot(callee.object, receiver, cx));
  const lowerList = (): TsNode[] => lowerArguments(node, isLoose ? undefined : fn, cx);
  const args = mustRun ? lowerList() : whenReached(callee.object, node.arguments, lowerList, cx);
  const result = call(method, args, mayLackMethod);
  const isRefined = fn?.member?.api && isCreation(node) && node.parent?.type !== "ExpressionStatement";
  return isRefined ? asClipOf(node, result, cx) : result;
}

/** The runtime knows only that it is some clip. */
export function asClipOf(node: Expression, lowered: TsNode, cx: Context): TsNode {
  const type = cx.typeOf(node);
  return isNarrowerClip(type) ? cast(lowered, typeText(type, cx)) : lowered;
}

function isNarrowerClip(type: Type): boolean {
  if (type.kind !== "instance") return false;
  return isUndeclared(type.of)
    ? isNarrowerClip(type.of.base!.instanceType)
    : type.of.qualifiedName !== "MovieClip" && type.of.isA("MovieClip");
}

function lowerFunctionCall(node: CallExpression, callee: Expression, cx: Context): TsNode {
  const helper = runtimeNameOf(callee);
  const converted = helper && lowerConversion(helper, node, cx);
  if (converted) return converted;
  if (helper === "findTarget" && !isReceiver(node))
    return asClipOf(node, cx.helper(helper, ...lowerAll(node.arguments, cx)), cx);
  const type = cx.typeOf(callee);
  const fn = type.kind === "function" ? type.fn : undefined;
  const lowered = lower(callee, cx);
  if (mayHoldData(callee, cx) || (cx.exact && !helper)) {
    const args = lowerArguments(node, undefined, cx);
    return (node.needsReceiver || fn?.usesThis) && !cx.exact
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
  const info =
    classOf(node.callee) ??
    (type.kind === "class" && !mayBeMissing(node.callee) && !mayBe(node.callee, ~Kind.class, cx) ? type.of : undefined);
  const isNative =
    info &&
    (info.kind === "external" ||
      (info.constructorFn && isCallable(type) && !(isHostClass(info) && (cx.exact || info.name === "Function"))));
  if (!isNative) return cx.helper("construct", lower(node.callee, cx), ...lowerArguments(node, undefined, cx));
  const fn = info.kind === "external" ? undefined : info.constructorFn;
  // JavaScript throws on a length that is no whole number, and converts for the wrappers in its own way.
  const isOdd =
    isHostClass(info) &&
    !node.arguments.every(
      (first, i) => i === 0 && (info.name === "Array" ? isNatural(first) || isLength(first) : first.type === "Literal"),
    );
  if (hasSurplus(node, fn) || isOdd)
    return cx.helper("construct", lower(node.callee, cx), ...lowerArguments(node, undefined, cx));
  return construct(lower(node.callee, cx), lowerArguments(node, fn, cx));
}
