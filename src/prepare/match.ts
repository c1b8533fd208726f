/** Small questions about the shape of a node. */
import type { AssignmentExpression, CallExpression, Expression, FunctionNode, Literal, Node } from "../parse/ast.js";
import * as names from "../parse/names.js";
import { isFunction } from "../parse/nodes.js";
import { someNode, walk } from "../parse/walk.js";

export function isName(node: Node | undefined, name: string): boolean {
  return node?.type === "Identifier" && node.name === name;
}

export function isString(node: Node | undefined): node is Literal & { value: string } {
  return node?.type === "Literal" && typeof node.value === "string";
}

/** The `b` of `a.b`. */
export function memberName(node: Node | undefined): string | undefined {
  return node?.type === "MemberExpression" && !node.computed ? names.memberName(node) : undefined;
}

/** The `b` of `a.b`, or of `b` alone. */
export function lastName(node: Node | undefined): string | undefined {
  return node?.type === "Identifier" ? node.name : memberName(node);
}

/** The `a` of `a.name`. */
export function receiverOf(node: Node | undefined, name: string): Expression | undefined {
  return node?.type === "MemberExpression" && memberName(node) === name ? node.object : undefined;
}

/** The `b` of `this.b`. */
export function ownMemberName(node: Node | undefined): string | undefined {
  return node?.type === "MemberExpression" && node.object.type === "ThisExpression" ? memberName(node) : undefined;
}

/** `a.b.c`, where the node is nothing but names and dots. */
export function dottedName(node: Node): string | undefined {
  return names.dottedName(node)?.join(".");
}

/** The expression of a statement that is `a = b`. */
export function assignmentIn(statement: Node | undefined): AssignmentExpression | undefined {
  const expression = statement?.type === "ExpressionStatement" ? statement.expression : undefined;
  return expression?.type === "AssignmentExpression" && expression.operator === "=" ? expression : undefined;
}

/** The expression of a statement that is a call. */
export function callIn(statement: Node | undefined): CallExpression | undefined {
  const expression = statement?.type === "ExpressionStatement" ? statement.expression : undefined;
  return expression?.type === "CallExpression" ? expression : undefined;
}

/** Whether `parent` assigns to, changes or deletes `node`. */
export function isWrittenBy(node: Node, parent: Node | undefined): boolean {
  if (parent?.type === "AssignmentExpression" || parent?.type === "ForInStatement") return parent.left === node;
  return parent?.type === "UpdateExpression" || (parent?.type === "UnaryExpression" && parent.operator === "delete");
}

export function isCalledBy(node: Node, parent: Node | undefined): boolean {
  return parent?.type === "CallExpression" && parent.callee === node;
}

export function isConstructedBy(node: Node, parent: Node | undefined): boolean {
  return parent?.type === "NewExpression" && parent.callee === node;
}

/** `eval("a")` or `set("a", 1)`, which find a variable by a name that is known only at run time. */
export function isDynamicLookup(node: Node): boolean {
  return node.type === "CallExpression" && (isName(node.callee, "eval") || isName(node.callee, "set"));
}

export function mentions(root: Node, name: string): boolean {
  return someNode(root, (node) => isName(node, name));
}

/** The nodes that run with `root` itself: all but those inside the functions that it holds. */
export function ownNodes(root: Node): Node[] {
  const nodes: Node[] = [];
  walk(root, (node) => {
    nodes.push(node);
    return !isFunction(node);
  });
  return nodes;
}

export function allFunctions(root: Node): FunctionNode[] {
  const functions: FunctionNode[] = [];
  walk(root, (node) => void (isFunction(node) && functions.push(node)));
  return functions;
}
