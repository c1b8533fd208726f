import { isHostClass } from "../../analyze/classes/builtins.js";
import { isHostMember } from "../../analyze/classes/extensions.js";
import { THERE } from "../../analyze/presence.js";
import { classOf, isMemberNamed, isWritten, memberName, runtimeNameOf, variableOf } from "../../analyze/syntax.js";
import { ANY, NUMBER, STRING, type Type } from "../../analyze/types/type.js";
import { cast, isOpenChain, member, type TsNode, value } from "../../emit/tree.js";
import type { Expression, MemberExpression } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { whenReached } from "../guards/guarded-runs.js";
import { lower, mayBeMissing } from "./expression.js";
import { mayBeOnlyInJavaScript, mayBePrimitive, mayDifferInCase, mayRefuseWrite } from "./hazards.js";
import { argumentsName } from "./name.js";
import { lowerSuperMember } from "./super.js";

export function lowerMember(node: MemberExpression, cx: Context): TsNode {
  if (node.object.type === "Super") return lowerSuperMember(node, cx);
  const name = memberName(node);
  if (
    classOf(node.object)?.qualifiedName === "Array" &&
    name &&
    /^(CASEINSENSITIVE|DESCENDING|UNIQUESORT|RETURNINDEXEDARRAY|NUMERIC)$/.test(name)
  ) {
    return member(cx.runtime("SortFlag"), name);
  }
  // A `?.` would skip the key.
  const keyMustRun =
    node.computed && mayBeMissing(node.object) && cx.analysis.effects.hasEffects(node.property) && !isWritten(node);
  if (needsHelper(node, cx) || keyMustRun)
    return cx.helper("getMember", lower(node.object, cx), lowerKeyValue(node, cx));
  const receiver = lowerReceiver(node, cx);
  const isOptional = needsOptionalDot(node.object, receiver, cx);
  const key = whenReached(node.object, node.computed ? [node.property] : [], () => lowerKey(node, cx), cx);
  return member(receiver, key, isOptional);
}

/** The member as the target of an assignment. Writing to a missing value or to a primitive does nothing. */
export function lowerMemberTarget(node: MemberExpression, cx: Context): TsNode {
  if (node.object.type === "Super") return lowerSuperMember(node, cx);
  let receiver = lower(node.object, cx);
  if (memberName(node) === "__resolve") receiver = cx.helper("resolving", receiver);
  if (
    (mayBeMissing(node.object) && !cx.guards.filled.has(node.object)) ||
    isOpenChain(receiver) ||
    (mayBePrimitive(node.object, cx) && !isOwner(node.object) && !isMemberNamed(node.object, "prototype"))
  )
    receiver = cx.helper("maybe", receiver);
  const isWritable = isDeclared(node, cx) && !cx.analysis.typing.memberOf(node)?.api?.readonly;
  return member(isWritable ? receiver : cast(receiver, "any"), lowerKey(node, cx));
}

/** JavaScript throws on a write to a read-only member, and on a length that is no length. Flash never does. */
export function mayThrowOnWrite(node: MemberExpression, cx: Context): boolean {
  if (node.object.type === "Super") return false;
  const found = cx.analysis.typing.memberOf(node);
  const isReadOnly = found?.api?.readonly === true && (found.kind === "field" || isHostClass(found.owner));
  return isReadOnly || isClassPrototype(node, cx) || mayRefuseWrite(node, cx);
}

/** With `--exact`, whatever is not a declared member of a proven object goes through the runtime. */
export function needsHelper(node: MemberExpression, cx: Context): boolean {
  if (node.object.type === "Super") return false;
  if (mayBeOverridden(node, cx) || isOnlyInJavaScript(node, cx) || mayDifferInCase(node, cx)) return true;
  if (memberName(node) === "__constructor__" && !isWritten(node)) return true;
  if (!cx.exact) return false;
  if (memberName(node) === "__proto__" || !isProvenObject(node.object)) return true;
  const receiver = cx.typeOf(node.object);
  if ((receiver.kind !== "instance" && receiver.kind !== "class") || receiver.of.kind === "shape") return true;
  const found = cx.analysis.typing.memberOf(node);
  if (found?.discovered && cx.oldRules) return true;
  return !isClassPrototype(node, cx) && (!found || (isHostClass(found.owner) && !found.discovered));
}

/** What `owner` gives is always an object. */
function isOwner(node: Expression): boolean {
  return node.type === "CallExpression" && runtimeNameOf(node.callee) === "owner";
}

/** A class, a timeline or `this`, as opposed to what a variable is declared to hold. */
function isProvenObject(node: Expression): boolean {
  if (node.type === "ThisExpression") return !node.within!.host.borrowed;
  if (isMemberNamed(node, "prototype")) return classOf(node.object) !== undefined;
  const variable = variableOf(node);
  return Boolean(classOf(node) ?? runtimeNameOf(node) ?? (variable?.invented && variable.kind === "parameter"));
}

function isOnlyInJavaScript(node: MemberExpression, cx: Context): boolean {
  const { typing } = cx.analysis;
  if (mayBeOnlyInJavaScript(node, cx)) return true;
  const receiver = cx.typeOf(node.object);
  if (node.computed) return receiver === STRING && cx.typeOf(node.property) === NUMBER;
  const holder = typing.holderOf(receiver);
  if (!holder || !isHostClass(holder.info) || typing.memberOf(node)) return false;
  const name = memberName(node)!;
  return isHostMember(holder.info.name, name, holder.isStatic) && !/^(prototype|constructor|__proto__)$/.test(name);
}

/** The runtime keeps the program's version of a host method apart, since it needs the host's for itself. */
export function mayBeOverridden(node: MemberExpression, cx: Context): boolean {
  const { hostOverrides, typing } = cx.analysis;
  return hostOverrides.some(({ owner, name }) => {
    if (name !== memberName(node)) return false;
    const holder = typing.holderOf(cx.typeOf(node.object))?.info;
    const found = typing.memberOf(node);
    return !holder || holder.name === "Object" || (found ? found.owner === owner : holder.isA(owner.name));
  });
}

export function lowerReceiver(node: MemberExpression, cx: Context, wrap?: (receiver: TsNode) => TsNode): TsNode {
  const lowered = lower(node.object, cx);
  const receiver = wrap ? wrap(lowered) : lowered;
  return isDeclared(node, cx) && !readsFieldBelow(node, cx) ? receiver : cast(receiver, "any");
}

/** An initialiser that reads a field below its own gets `undefined`, which TypeScript takes for a mistake. */
function readsFieldBelow(node: MemberExpression, cx: Context): boolean {
  const read =
    node.within?.kind === "initialiser" && classOf(node.object) ? cx.analysis.typing.memberOf(node) : undefined;
  return (
    read?.owner === node.within?.unit!.info && read?.field?.sourceFile === node.sourceFile && read.field.end >= node.end
  );
}

/** An earlier `?.` in the chain already skips the rest, so a link needs its own only if it can be the first to fail. */
export function needsOptionalDot(receiver: Expression, lowered: TsNode, cx: Context): boolean {
  if (cx.guards.filled.has(receiver)) return false;
  return mayBeMissing(receiver) && !(isOpenChain(lowered) && receiver.ownPresence?.level === THERE);
}

export function lowerKey(node: MemberExpression, cx: Context): string | TsNode {
  if (!node.computed) return memberName(node)!;
  const key = lower(node.property, cx);
  return isKey(cx.typeOf(node.property)) ? key : cast(key, "any");
}

export function lowerKeyValue(node: MemberExpression, cx: Context): TsNode {
  return node.computed ? lower(node.property, cx) : value(memberName(node)!);
}

function isKey(type: Type): boolean {
  return type === NUMBER || type === STRING || type === ANY;
}

function isClassPrototype(node: MemberExpression, cx: Context): boolean {
  return memberName(node) === "prototype" && cx.typeOf(node.object).kind === "class";
}

/** What `argumentsOf` gives has these beside its elements. */
function isOfArguments(node: MemberExpression, cx: Context): boolean {
  const ref = node.object.type === "Identifier" ? node.object.ref : undefined;
  return ref?.kind === "arguments" && memberName(node) === "caller" && !argumentsName(ref.fn, cx);
}

/** Whether TypeScript allows this member on the receiver's type. */
function isDeclared(node: MemberExpression, cx: Context): boolean {
  const { typing } = cx.analysis;
  const receiver = cx.typeOf(node.object);
  if (receiver === ANY || isOfArguments(node, cx)) return true;
  const holder = typing.holderOf(receiver);
  if (!holder) return false;
  const { info, isStatic } = holder;
  const isLiteral = node.object.type === "ObjectExpression";
  const isDynamic = isStatic
    ? info.lineage().some((one) => one.dynamic && (one.kind !== "builtin" || one.api!.kind === "value"))
    : info.isDynamic && !isLiteral;
  if (isDynamic) return true;
  const found = typing.memberOf(node);
  if (!node.computed) return found !== undefined && (!isLiteral || found.initialised);
  return (receiver.kind === "array" || (!isStatic && info.isA("Array"))) && cx.typeOf(node.property) !== STRING;
}
