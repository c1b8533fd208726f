/** A `with` body that looks up many names as it runs does so through one object, and not with a call for each. */
import type { Reference } from "../../analyze/bound.js";
import { ClassInfo, Variable } from "../../analyze/model.js";
import { isCallee, lastName, runtimeNameOf, variableOf, writtenBy } from "../../analyze/syntax.js";
import { ANY, type Type } from "../../analyze/types/type.js";
import { append } from "../../collections.js";
import {
  call,
  declaration,
  declarator,
  id,
  keyText,
  object,
  property,
  type TsNode,
  verbatim,
} from "../../emit/tree.js";
import type { Expression, Identifier, Node, WithStatement } from "../../parse/ast.js";
import { someNode, walk } from "../../parse/walk.js";
import { Context } from "../context.js";
import { lowerAll } from "../expressions/expression.js";
import { typeText } from "../type-text.js";

const FEWEST_LOOKUPS = 2;

type Scoped = Identifier & { ref: Reference & { kind: "scoped" } };

/** Declares the object for the chain that the body searches most, and notes which names go through it. */
export function declareScope(statement: WithStatement, cx: Context): TsNode[] {
  const names = cx.exact ? [] : commonestLookUps(statement, cx);
  if (names.length < FEWEST_LOOKUPS) return [];
  const objects = names[0].ref.candidates.map(({ object }) => object);
  const locals = [...new Set(names.flatMap(({ ref }) => variableOf(ref.fallback) ?? []))];
  const outer = names.flatMap(({ ref: { fallback } }) => (fallback.type === "MemberExpression" ? fallback.object : []));
  // A `tellTarget` inside the body declares its clip later.
  if ([...objects, ...outer].some((scope) => variableOf(scope)?.kind === "var" && variableOf(scope)!.invented))
    return [];
  const scopes = [
    ...lowerAll(objects, cx),
    ...(locals.length > 0 ? [object(locals.map((local) => property(local.name, id(cx.nameOf(local)))))] : []),
    ...lowerAll(outer.slice(0, 1), cx),
  ];
  const name = cx.nameFor("scope", "scope");
  for (const node of names) cx.scopeObjects.set(node, id(name));
  const make = cx.runtime("withScope");
  const type = scopeType(names, cx);
  return [
    declaration("const", [declarator(name, undefined, call(type ? verbatim(`${make.name}<${type}>`) : make, scopes))]),
  ];
}

function commonestLookUps({ body, within }: WithStatement, cx: Context): Scoped[] {
  const byChain = new Map<string, Scoped[]>();
  const keyOf = (scope: Expression): string => variableOf(scope)?.key ?? runtimeNameOf(scope) ?? scope.type;
  walk(body, (node) => {
    // A call needs the real owner for its `this`.
    if (!isUnsettled(node, cx) || node.within !== within || isCallee(node)) return node.type !== "WithStatement";
    const { candidates, fallback } = node.ref;
    const keys = candidates.map(({ object }) => keyOf(object));
    const outer = fallback.type === "MemberExpression" ? [keyOf(fallback.object)] : [];
    const isSimple = ![...keys, ...outer].some((key) => /^(Member|Logical|Call)Expression$/.test(key));
    if (isSimple && (outer.length > 0 || staysAsItIs(variableOf(fallback), body))) append(byChain, keys.join(), node);
  });
  const [names = []] = [...byChain.values()].sort((a, b) => b.length - a.length);
  // The names of one chain may still end in different places, such as a timeline and `_global`.
  const endOf = ({ ref: { fallback } }: Scoped): string | false =>
    fallback.type === "MemberExpression" && keyOf(fallback.object);
  const end = names.map(endOf).find(Boolean);
  return names.filter((node) => !endOf(node) || endOf(node) === end);
}

function isUnsettled(node: Node, cx: Context): node is Scoped {
  return node.type === "Identifier" && node.ref?.kind === "scoped" && !cx.analysis.typing.meaningOf(node);
}

/** A copy of the local, made as the body begins, serves for all of it. */
function staysAsItIs(local: Variable | undefined, body: Node): boolean {
  const changes = (node: Node): boolean =>
    lastName(node.type === "VariableDeclarator" ? node.id : (writtenBy(node) ?? body)) === local!.name;
  return local !== undefined && local.kind !== "function" && !local.writtenByClosure && !someNode(body, changes);
}

/** The objects' types together, unless TypeScript would then see in some name what the analysis does not. */
function scopeType(names: Scoped[], cx: Context): string | undefined {
  const { typing } = cx.analysis;
  const objects = new Set<Type>();
  const locals = new Map<string, string>();
  for (const node of names) {
    const { candidates, fallback } = node.ref;
    if (variableOf(fallback)) locals.set(node.name, `${keyText(node.name)}: ${typeText(cx.typeOf(node), cx)}`);
    for (const place of [...candidates, fallback])
      if (place.type === "MemberExpression" && cx.typeOf(place.object) !== ANY) objects.add(cx.typeOf(place.object));
  }
  const holders = [...objects].map((type) => (type.kind === "instance" && type.of.isDynamic ? type.of : undefined));
  const agrees = (node: Scoped, info: ClassInfo): boolean => {
    const member = info.find(node.name);
    if (!member || member.slot.type === ANY) return true;
    return member.slot.type === typing.typeOf(node) && !member.isProtected && !member.api?.readonly;
  };
  if (!holders.every((info) => info?.isA("MovieClip") && names.every((node) => agrees(node, info)))) return undefined;
  const parts = new Set([...objects].map((type) => typeText(type, cx)));
  if (parts.size > 1) parts.delete("MovieClip");
  return [...parts, ...(locals.size > 0 ? [`{ ${[...locals.values()].join("; ")} }`] : [])].join(" & ") || undefined;
}
