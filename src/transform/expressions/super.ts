import type { FunctionInfo } from "../../analyze/model.js";
import { isCallee, memberName } from "../../analyze/syntax.js";
import { call, cast, id, member, superValue, thisValue, type TsNode } from "../../emit/tree.js";
import type { CallExpression, Expression, MemberExpression } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { argumentsMustRun, lowerArguments } from "./arguments.js";
import { lowerAfter, mayBeMissing } from "./expression.js";
import { lowerKey, lowerKeyValue } from "./member.js";
import { functionValue } from "./name.js";

/** `super` where JavaScript has no such form: an object that forwards to the parent. */
export function lowerSuperValue(node: Expression, cx: Context): TsNode {
  return cx.helper("superOf", thisValue(), functionValue(node.within!.host, cx));
}

/** JavaScript's `super` reaches methods and accessors that the base class declares, and nothing else. */
function isNative(node: MemberExpression, cx: Context): boolean {
  const { host } = node.within!;
  const found = cx.analysis.typing.memberOf(node);
  if (host.kind === "function" || !host.unit!.info!.base) return false;
  return found ? found.kind !== "field" : host.unit!.info!.lineage().at(-1)!.kind === "external";
}

function parentPrototype({ unit, member: method }: FunctionInfo, cx: Context): TsNode {
  const { base } = unit!.info!;
  const parent = base ? cx.classValue(base) : id(cx.hostName("Object"));
  return cast(method?.isStatic ? parent : member(parent, "prototype"), "any");
}

export function lowerSuperMember(node: MemberExpression, cx: Context): TsNode {
  const { host } = node.within!;
  if (isNative(node, cx)) return member(superValue(), lowerKey(node, cx));
  if (host.kind === "function") return member(lowerSuperValue(node, cx), lowerKey(node, cx));
  // Flash keeps no separate fields for the parent: `super.count` is the instance's own.
  const isField = cx.analysis.typing.memberOf(node) !== undefined && !isCallee(node);
  return member(isField ? thisValue() : parentPrototype(host, cx), lowerKey(node, cx));
}

export function lowerSuperMethodCall(node: CallExpression, callee: MemberExpression, cx: Context): TsNode {
  const skipsEffects = mayBeMissing(callee) && argumentsMustRun(node, cx);
  if (isNative(callee, cx) && !skipsEffects) {
    return call(
      lowerSuperMember(callee, cx),
      lowerArguments(node, cx.analysis.typing.calleeOf(node), cx),
      mayBeMissing(callee),
    );
  }
  const args = lowerArguments(node, undefined, cx);
  const { host } = node.within!;
  if (host.kind === "function")
    return cx.helper("invoke", lowerSuperValue(callee, cx), lowerKeyValue(callee, cx), ...args);
  const method = member(parentPrototype(host, cx), lowerKey(callee, cx));
  if (memberName(callee) === "toString") return call(member(method, "call"), [thisValue(), ...args]);
  return call(skipsEffects ? member(cx.helper("maybe", method), "call") : member(method, "call", true), [
    thisValue(),
    ...args,
  ]);
}

export function lowerSuperCall(node: CallExpression, cx: Context): TsNode {
  const { host } = node.within!;
  if (host.kind === "function")
    return cx.helper("callSuper", thisValue(), functionValue(host, cx), ...lowerArguments(node, undefined, cx));
  const info = host.unit!.info!;
  const style = host.kind === "constructor" ? cx.analysis.construction.superStyle(info) : "detached";
  if (!info.base || style === "hoisted") return lowerAfter(node.arguments, id("undefined"), cx);
  if (style === "native") return call(superValue(), lowerArguments(node, info.base.constructorFn, cx));
  return cx.helper("runConstructor", cx.classValue(info.base), thisValue(), ...lowerArguments(node, undefined, cx));
}
