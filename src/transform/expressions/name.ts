import { member as boundMember, literal, type Reference, runtimeCall } from "../../analyze/bound.js";
import type { FunctionInfo } from "../../analyze/model.js";
import { Presence } from "../../analyze/presence.js";
import { isMemberNamed } from "../../analyze/syntax.js";
import { ANY } from "../../analyze/types/type.js";
import { cast, conditional, id, member, type TsNode, value } from "../../emit/tree.js";
import type { Expression, Identifier } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { watchedLookUp } from "../probing.js";
import { lowerVariable } from "../timelines/self.js";
import { restHoldsArguments, restName } from "../type-text.js";
import { lower } from "./expression.js";
import { mayThrowOnWrite, needsHelper } from "./member.js";

export function lowerName(node: Identifier, cx: Context): TsNode {
  const ref = node.ref!;
  switch (ref.kind) {
    case "local":
      return lowerVariable(ref.variable, node.within!, cx);
    case "class":
      return cx.classValue(ref.info);
    case "runtime":
      return cx.runtime(ref.name);
    case "constant":
      return id(node.name);
    case "arguments":
      return lowerArguments(node, ref.fn, cx);
    case "callee":
      return functionValue(ref.fn, cx);
    case "scoped":
      return atEachPlace(node, (place) => lower(place, cx), cx);
  }
}

/** The local that holds the function's arguments, where it needs one. */
export function argumentsName(fn: FunctionInfo, cx: Context): string | undefined {
  if (restHoldsArguments(fn)) return restName(fn, cx);
  return fn.argumentsUse === "changed" ? cx.nameFor("args", "args") : undefined;
}

export function argumentsArray(fn: FunctionInfo, cx: Context): TsNode {
  return cx.helper("argumentsOf", id("arguments"), ...(fn.passesArguments ? [functionValue(fn, cx)] : []));
}

function lowerArguments(node: Identifier, fn: FunctionInfo, cx: Context): TsNode {
  const { parent } = node;
  if (cx.exact && parent?.type === "MemberExpression" && isMemberNamed(parent, "caller")) return argumentsArray(fn, cx);
  const name = argumentsName(fn, cx);
  if (name) return id(name);
  const isIndexed =
    parent?.type === "MemberExpression" &&
    parent.object === node &&
    (parent.computed || isMemberNamed(parent, "length"));
  const isApplied =
    parent?.type === "CallExpression" && isMemberNamed(parent.callee, "apply") && parent.arguments[1] === node;
  return (isIndexed || isApplied) && !cx.exact ? id("arguments") : argumentsArray(fn, cx);
}

/** The name by which a function's body refers to the function. */
export function ownName(fn: FunctionInfo, cx: Context): string {
  const { node } = fn;
  return node?.type === "FunctionDeclaration" && node.id.ref?.kind === "local"
    ? cx.nameOf(node.id.ref.variable)
    : cx.nameFor(fn, "callee");
}

export function functionValue(fn: FunctionInfo, cx: Context): TsNode {
  if (fn.kind === "function") return id(ownName(fn, cx));
  const self = cx.classValue(fn.unit!.info!);
  if (fn.kind === "constructor") return self;
  const holder = fn.member!.isStatic ? self : member(self, "prototype");
  return fn.kind === "method" ? member(holder, fn.name) : cx.helper(`${fn.kind}terOf`, holder, value(fn.name));
}

/** Applies `use` to the place that a name inside `with` means, choosing it at run time where the types cannot. */
export function atEachPlace(node: Expression, use: (place: Expression) => TsNode, cx: Context): TsNode {
  if (node.type !== "Identifier" || node.ref?.kind !== "scoped") return use(node);
  const meant = cx.analysis.typing.meaningOf(node);
  if (meant) return use(meant);
  return watchedLookUp(node, node.ref.candidates, lookUp(node, node.ref, use, cx), cx);
}

function lookUp(
  node: Identifier,
  { candidates, fallback }: Reference & { kind: "scoped" },
  use: (place: Expression) => TsNode,
  cx: Context,
): TsNode {
  const scope = cx.scopeObjects.get(node);
  if (scope && fallback.type !== "MemberExpression") return member(scope, node.name);
  if (fallback.type === "MemberExpression") {
    const scopes = [...candidates, fallback].map((place) => place.object);
    const owner = Object.assign(runtimeCall(node, "owner", literal(node, node.name), ...scopes), {
      knownType: ANY,
      presence: Presence.there,
    });
    const { presence, parent, within } = node;
    const place = Object.assign(boundMember(node, owner, node.name), {
      presence,
      ownPresence: presence,
      knownType: cx.typeOf(node),
      parent,
      within,
    });
    // The runtime's helpers for members need the real owner.
    if (scope && !needsHelper(place, cx) && !mayThrowOnWrite(place, cx)) cx.standIns.set(owner, scope);
    return use(place);
  }
  const chosen = candidates.reduceRight(
    (otherwise, place) =>
      conditional(cx.helper("hasMember", lower(place.object, cx), value(node.name)), use(place), otherwise),
    use(fallback),
  );
  return cast(chosen, "any");
}
