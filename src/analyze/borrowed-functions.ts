import type { Expression, Node } from "../parse/ast.js";
import { isFunction } from "../parse/nodes.js";
import { walk } from "../parse/walk.js";
import { dottedName, lastName } from "./syntax.js";

/** Whether a member is that of a class's instances, and so of no clip. */
export function isOfInstances(owner: string | undefined): boolean {
  return owner !== "MovieClip.prototype" && owner?.endsWith(".prototype") === true;
}

function ownerOf(node: Expression): string | undefined {
  return node.type === "MemberExpression" ? (dottedName(node.object)?.join(".") ?? "") : undefined;
}

/** The named functions that code may copy to another clip, as in `move = _parent.move`. */
export function borrowedFunctions(trees: Node[]): Node[] {
  const copied = new Set<string | undefined>();
  const named: [name: string | undefined, definition: Node][] = [];
  function note(target: Expression, value: Expression): void {
    if (isFunction(value)) return void (target.type === "Identifier" && named.push([target.name, value]));
    const isName = value.type === "Identifier" || value.type === "MemberExpression";
    if (isName && ownerOf(target) !== ownerOf(value) && !isOfInstances(ownerOf(target))) copied.add(lastName(value));
  }
  for (const tree of trees) {
    walk(tree, (node) => {
      if (node.type === "FunctionDeclaration") named.push([node.id.name, node]);
      else if (node.type === "VariableDeclarator" && node.init) note(node.id, node.init);
      else if (node.type === "AssignmentExpression" && node.operator === "=") note(node.left, node.right);
    });
  }
  return named.flatMap(([name, definition]) => (copied.has(name) ? definition : []));
}
