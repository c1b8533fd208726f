/** Small questions about the shape of a node. */
import type { FunctionNode, Node } from "../parse/ast.js";

export function isFunction(node: Node): node is FunctionNode {
  return node.type === "FunctionExpression" || node.type === "FunctionDeclaration";
}

/** `a.b.c`, where the node is nothing but names and dots. */
export function dottedName(node: Node): string | undefined {
  if (node.type === "Identifier") return node.name;
  if (node.type !== "MemberExpression" || node.computed || node.property.type !== "Identifier") return undefined;
  const object = dottedName(node.object);
  return object && `${object}.${node.property.name}`;
}
