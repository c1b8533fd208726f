import type { Node } from "../../parse/ast.js";
import { isFunction } from "../../parse/nodes.js";
import { walk } from "../../parse/walk.js";
import { dottedName } from "../../prepare/match.js";
import type { Script, SymbolRef } from "../../prepare/program.js";

export interface InitScript {
  script: Script;
  /** The number after `#initclip`. */
  order: number;
}

/**
 * By their `#initclip` numbers. Within one number the source does not fix the order, so it is that of the movie where
 * that is known, and else one in which a script comes after those that define the names that it needs.
 */
export function orderInitScripts(inits: readonly InitScript[], movieOrder: readonly SymbolRef[] = []): Script[] {
  const rank = ({ role }: Script): number => {
    const symbol = role.kind === "init" ? role.symbol : undefined;
    const index = movieOrder.findIndex(({ id, name }) => (symbol?.name ? name === symbol.name : id === symbol?.id));
    return index < 0 ? movieOrder.length : index;
  };
  return [...new Set(inits.map(({ order }) => order))]
    .sort((a, b) => a - b)
    .flatMap((order) => {
      const group = inits.filter((init) => init.order === order).map(({ script }) => script);
      return definitionsFirst(group).sort((a, b) => rank(a) - rank(b));
    });
}

function definitionsFirst(scripts: readonly Script[]): Script[] {
  const facts = new Map(scripts.map((script) => [script, namesAtLoad(script.program)]));
  const definers = new Map<string, Script>();
  for (const script of scripts.toReversed()) for (const name of facts.get(script)!.defined) definers.set(name, script);
  const ordered: Script[] = [];
  const seen = new Set<Script>();
  const visit = (script: Script | undefined): void => {
    if (!script || seen.has(script)) return;
    seen.add(script);
    const { defined, used } = facts.get(script)!;
    for (const name of used) if (!defined.has(name)) visit(definers.get(name));
    ordered.push(script);
  };
  scripts.forEach(visit);
  return ordered;
}

/** The global names that a script sets and reads outside its functions. */
function namesAtLoad(program: Node): { defined: Set<string>; used: Set<string> } {
  const defined = new Set<string>();
  const used = new Set<string>();
  const globalName = (node: Node): string | undefined =>
    dottedName(node)
      ?.replace(/^_(?:global|root)\./, "")
      .toLowerCase();
  walk(program, (node) => {
    if (node.type === "FunctionDeclaration" || node.type === "VariableDeclarator") defined.add(globalName(node.id)!);
    const assigned = node.type === "AssignmentExpression" && globalName(node.left);
    if (assigned) defined.add(assigned);
    const name = globalName(node);
    if (name) used.add(name);
    return !isFunction(node);
  });
  return { defined, used };
}
