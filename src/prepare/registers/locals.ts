import type { Expression, FunctionNode, Identifier, Node } from "../../parse/ast.js";
import { isWrittenBy } from "../match.js";
import { declaredBy, scopeDeclaring, walkScoped, type Scope } from "../scopes.js";

/** What decompilers call a register: `_loc3_` in JPEXS, `_loc3` or `_local3` elsewhere. */
export const REGISTER = /^_loc(?:al)?\d+_?$/;

export interface Local {
  name: string;
  declarations: Identifier[];
  /** In source order. */
  uses: { node: Identifier; parent: Node; written: boolean; captured: boolean }[];
  /** What it is set to, in source order. */
  values: Expression[];
  isForInKey: boolean;
}

/** The locals of every function in a tree, by name. */
export function localsByFunction(root: Node): Map<FunctionNode, Map<string, Local>> {
  const functions = new Map<FunctionNode, Map<string, Local>>();
  const localOf = (from: Scope | undefined, name: string): Local | undefined => {
    const scope = scopeDeclaring(from, name);
    if (!scope) return undefined;
    const locals = functions.get(scope.fn) ?? new Map<string, Local>();
    functions.set(scope.fn, locals);
    if (!locals.has(name)) {
      const declarations = scope.declarations.filter((id) => id.name === name);
      locals.set(name, { name, declarations, uses: [], values: [], isForInKey: false });
    }
    return locals.get(name);
  };

  walkScoped(root, (node, parent, scope) => {
    if (node.type === "ForInStatement") {
      const key = node.left.type === "VariableDeclaration" ? node.left.declarations[0].id : node.left;
      const local = key.type === "Identifier" && localOf(scope, key.name);
      if (local) local.isForInKey = true;
    }
    const id = node.type === "Identifier" ? node : declaredBy(node);
    const local = id && localOf(scope, id.name);
    if (!local || !parent) return;
    if (node.type === "VariableDeclarator" && node.init) local.values.push(node.init);
    if (node.type !== "Identifier") return;
    const written = isWrittenBy(node, parent);
    local.uses.push({ node, parent, written, captured: !scope!.names.has(node.name) });
    if (written && parent.type === "AssignmentExpression") local.values.push(parent.right);
  });
  return functions;
}

export function rename(local: Local, name: string): void {
  for (const id of [...local.declarations, ...local.uses.map(({ node }) => node)]) id.name = name;
}
