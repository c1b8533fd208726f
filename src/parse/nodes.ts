import type { FunctionNode, Node, Span } from "./ast.js";

export function spanOf(at: Span): Span {
  return { sourceFile: at.sourceFile, start: at.start, end: at.end };
}

export function isFunction(node: Node): node is FunctionNode {
  return node.type === "FunctionExpression" || node.type === "FunctionDeclaration";
}
