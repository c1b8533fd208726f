import type { FunctionNode, Identifier, Node } from "../parse/ast.js";
import { isFunction } from "../parse/nodes.js";
import { forEachChild } from "../parse/walk.js";
import { ownNodes } from "./match.js";

/** A function's own names. Code outside any function has no scope: its variables belong to a timeline. */
export interface Scope {
  fn: FunctionNode;
  outer?: Scope;
  /** Its parameters, then every other place that declares a local. */
  declarations: Identifier[];
  names: Set<string>;
}

export type ScopedVisitor = (node: Node, parent: Node | undefined, scope: Scope | undefined) => void;

/** The name that a node declares, if it declares one. */
export function declaredBy(node: Node): Identifier | undefined {
  if (node.type === "VariableDeclarator" || node.type === "FunctionDeclaration") return node.id;
  return node.type === "CatchClause" ? node.param : undefined;
}

/** Visits every node, a parent before its children. A function is visited with the scope around it. */
export function walkScoped(root: Node, enter: ScopedVisitor): void {
  const visit: ScopedVisitor = (node, parent, scope) => {
    enter(node, parent, scope);
    const inner = isFunction(node) ? scopeOf(node, scope) : scope;
    forEachChild(node, (child) => visit(child, node, inner));
  };
  visit(root, undefined, undefined);
}

function scopeOf(fn: FunctionNode, outer: Scope | undefined): Scope {
  const declarations = [...fn.params, ...ownNodes(fn.body).flatMap((node) => declaredBy(node) ?? [])];
  return { fn, outer, declarations, names: new Set(declarations.map(({ name }) => name)) };
}

/** The scope that declares a name, if any around the code does. */
export function scopeDeclaring(scope: Scope | undefined, name: string): Scope | undefined {
  return !scope || scope.names.has(name) ? scope : scopeDeclaring(scope.outer, name);
}

/** The uses of names that `root` does not declare. */
export function freeNames(root: FunctionNode): Identifier[] {
  const free: Identifier[] = [];
  walkScoped(root, (node, _, scope) => {
    if (node.type === "Identifier" && !scopeDeclaring(scope, node.name)) free.push(node);
  });
  return free;
}
