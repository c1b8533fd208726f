/** A `with` body that looks up many names as it runs does so through one object, and not with a call for each. */
import { isCallee, runtimeNameOf, variableOf } from "../../analyze/syntax.js";
import { append } from "../../collections.js";
import { declaration, declarator, id, type TsNode } from "../../emit/tree.js";
import type { Expression, Identifier, WithStatement } from "../../parse/ast.js";
import { walk } from "../../parse/walk.js";
import type { Context } from "../context.js";
import { lower } from "../expressions/expression.js";

const FEWEST_LOOKUPS = 3;

/** The objects in which a name is looked for, where only the running program can tell which has it. */
function scopesOf(node: Identifier, cx: Context): Expression[] | undefined {
  const { ref } = node;
  if (ref?.kind !== "scoped" || ref.fallback.type !== "MemberExpression" || cx.analysis.typing.meaningOf(node))
    return undefined;
  return [...ref.candidates, ref.fallback].map((place) => place.object);
}

/** Declares the object for the chain that the body searches most, and notes which names go through it. */
export function declareScope({ body, within }: WithStatement, cx: Context): TsNode[] {
  if (cx.exact) return [];
  const byChain = new Map<string, Identifier[]>();
  walk(body, (node) => {
    // A call needs the real owner for its `this`.
    const scopes = node.type === "Identifier" && node.within === within && !isCallee(node) && scopesOf(node, cx);
    const keys = scopes ? scopes.map((scope) => variableOf(scope)?.key ?? runtimeNameOf(scope) ?? scope.type) : [];
    if (keys.length > 0 && !keys.some((key) => /^(Member|Logical|Call)Expression$/.test(key)))
      append(byChain, keys.join(), node as Identifier);
    return node.type !== "WithStatement";
  });
  const [names = []] = [...byChain.values()].sort((a, b) => b.length - a.length);
  const scopes = names.length >= FEWEST_LOOKUPS ? scopesOf(names[0], cx)! : undefined;
  // A `tellTarget` inside the body declares its clip later.
  if (!scopes || scopes.some((scope) => variableOf(scope)?.kind === "var" && variableOf(scope)!.invented)) return [];
  const name = cx.nameFor("scope", "scope");
  for (const node of names) cx.scopeObjects.set(node, id(name));
  const made = cx.helper("withScope", ...scopes.map((scope) => lower(scope, cx)));
  return [declaration("const", [declarator(name, undefined, made)])];
}
