import type { Declaration, FunctionNode, Node, NodeOf } from "./ast.js";

const FUNCTION = ["params", "result", "body"] as const;
const OPERANDS = ["left", "right"] as const;

/** The fields that may hold nodes, in source order. */
const CHILDREN: { [Type in Node["type"]]?: readonly (keyof NodeOf<Type>)[] } = {
  Program: ["body"],
  TypeName: ["element"],
  XmlLiteral: ["expressions"],
  VectorLiteral: ["element", "elements"],
  Property: ["value"],
  QualifiedName: ["namespace", "name"],
  DotExpression: ["object"],
  IndexExpression: ["object", "key"],
  QualifiedMember: ["object", "name"],
  Descendants: ["object", "name"],
  FilterExpression: ["object", "test"],
  CallExpression: ["callee", "arguments"],
  NewExpression: ["callee", "arguments"],
  UnaryExpression: ["argument"],
  UpdateExpression: ["argument"],
  BinaryExpression: OPERANDS,
  LogicalExpression: OPERANDS,
  AssignmentExpression: OPERANDS,
  Binding: ["annotation", "init"],
  FunctionExpression: FUNCTION,
  FunctionDeclaration: FUNCTION,
  ArrayExpression: ["elements"],
  ObjectExpression: ["properties"],
  ConditionalExpression: ["test", "consequent", "alternate"],
  SequenceExpression: ["expressions"],
  VariableDeclaration: ["bindings"],
  NamespaceDeclaration: ["init"],
  ClassDeclaration: ["base", "interfaces", "body"],
  BlockStatement: ["body"],
  CatchClause: ["param", "body"],
  SwitchCase: ["test", "consequent"],
  TryStatement: ["block", "handlers", "finalizer"],
  ForStatement: ["init", "test", "update", "body"],
  ForInStatement: ["left", "right", "body"],
  ConditionalCode: ["code"],
  UseNamespace: ["namespaces"],
  DefaultXmlNamespace: ["expression"],
  ExpressionStatement: ["expression"],
  IfStatement: ["test", "consequent", "alternate"],
  WhileStatement: ["test", "body"],
  DoWhileStatement: ["body", "test"],
  SwitchStatement: ["discriminant", "cases"],
  WithStatement: ["object", "body"],
  LabeledStatement: ["body"],
  ReturnStatement: ["argument"],
  ThrowStatement: ["argument"],
};

export function forEachChild(node: Node, visit: (child: Node) => void): void {
  for (const field of CHILDREN[node.type] ?? []) {
    const content = (node as unknown as Record<string, Node | string | (Node | null)[] | null | undefined>)[field];
    if (Array.isArray(content)) for (const child of content) if (child) visit(child);
    if (typeof content === "object" && content && !Array.isArray(content)) visit(content);
  }
}

/** Depth first. Returning `false` from `enter` skips the node's children. */
export function walk(root: Node, enter: (node: Node) => boolean | void): void {
  if (enter(root) !== false) forEachChild(root, (child) => walk(child, enter));
}

/** Walks what runs as part of these nodes: not the insides of the functions and classes that they hold. */
export function walkOwnCode(roots: readonly Node[], visit: (node: Node) => void): void {
  const enter = (node: Node): boolean => (visit(node), !isFunction(node) && node.type !== "ClassDeclaration");
  for (const root of roots) walk(root, enter);
}

export function someOwnNode(roots: readonly Node[], test: (node: Node) => boolean): boolean {
  let found = false;
  walkOwnCode(roots, (node) => (found ||= test(node)));
  return found;
}

export function isFunction(node: Node): node is FunctionNode {
  return node.type === "FunctionExpression" || node.type === "FunctionDeclaration";
}

export function isDeclaration(node: Node): node is Declaration {
  return "modifiers" in node;
}

/** `a.b.c` as text, where it is made of names alone. */
export function dottedName(node: Node): string | undefined {
  if (node.type === "Identifier") return node.name;
  const head = node.type === "DotExpression" && dottedName(node.object);
  return head ? `${head}.${node.name}` : undefined;
}
