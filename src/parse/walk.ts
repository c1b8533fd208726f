import type { Node } from "./ast.js";

type Visit = (child: Node) => void;

/** Visits children in source order. Names that are not references (keys, parameters, declared names) are left out. */
export function forEachChild(node: Node, visit: Visit): void {
  switch (node.type) {
    case "Identifier":
    case "Literal":
    case "ThisExpression":
      return;
    case "MemberExpression":
      visit(node.object);
      if (node.computed) visit(node.property);
      return;
    case "ExpressionStatement":
      return visit(node.expression);
    case "CallExpression":
    case "NewExpression":
      visit(node.callee);
      return each(node.arguments, visit);
    case "BinaryExpression":
    case "LogicalExpression":
    case "AssignmentExpression":
      visit(node.left);
      return visit(node.right);
    case "Program":
    case "BlockStatement":
    case "InitClipBlock":
    case "ClassDeclaration":
      return each(node.body, visit);
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "EventHandler":
    case "CatchClause":
      return visit(node.body);
    case "UnaryExpression":
    case "UpdateExpression":
    case "ReturnStatement":
    case "ThrowStatement":
      if (node.argument) visit(node.argument);
      return;
    case "VariableDeclaration":
      return each(node.declarations, visit);
    case "VariableDeclarator":
      if (node.init) visit(node.init);
      return;
    case "IfStatement":
    case "ConditionalExpression":
      visit(node.test);
      visit(node.consequent);
      if (node.alternate) visit(node.alternate);
      return;
    case "ArrayExpression":
      return each(node.elements, visit);
    case "ObjectExpression":
      return each(node.properties, visit);
    case "Property":
    case "FieldDefinition":
    case "MethodDefinition":
      if (node.value) visit(node.value);
      return;
    case "SequenceExpression":
      return each(node.expressions, visit);
    case "SwitchStatement":
      return each([node.discriminant, ...node.cases], visit);
    case "SwitchCase":
      return each([node.test, ...node.consequent], visit);
    case "WhileStatement":
      return each([node.test, node.body], visit);
    case "DoWhileStatement":
      return each([node.body, node.test], visit);
    case "ForStatement":
      return each([node.init, node.test, node.update, node.body], visit);
    case "ForInStatement":
      return each([node.left, node.right, node.body], visit);
    case "TryStatement":
      return each([node.block, ...node.handlers, node.finalizer], visit);
    case "WithStatement":
      return each([node.object, node.body], visit);
    case "TellTargetStatement":
      return each([node.target, node.body], visit);
    case "IfFrameLoadedStatement":
      return each([...node.arguments, node.body], visit);
    case "InheritExpression":
      return each([node.child, node.instance], visit);
    default:
      return;
  }
}

function each(nodes: readonly (Node | null)[], visit: Visit): void {
  for (const node of nodes) if (node) visit(node);
}

/** Depth first. Returning `false` from `enter` skips the node's children. */
export function walk(root: Node, enter: (node: Node) => boolean | void): void {
  const visit = (node: Node): void => {
    if (enter(node) !== false) forEachChild(node, visit);
  };
  visit(root);
}

export function someNode(root: Node, test: (node: Node) => boolean): boolean {
  let found = false;
  walk(root, (node) => !(found ||= test(node)));
  return found;
}

/** Puts what `rewrite` returns in the place of each child that `forEachChild` visits. It changes `node` itself. */
export function rewriteChildren(node: Node, rewrite: (child: Node) => Node): void {
  let replacements: Map<unknown, Node> | undefined;
  forEachChild(node, (child) => {
    const replacement = rewrite(child);
    if (replacement !== child) (replacements ??= new Map()).set(child, replacement);
  });
  if (!replacements) return;
  const fields = node as unknown as Record<string, unknown>;
  for (const [key, value] of Object.entries(fields)) {
    if (!Array.isArray(value)) fields[key] = replacements.get(value) ?? value;
    else for (const [index, item] of value.entries()) value[index] = replacements.get(item) ?? item;
  }
}

/** A deep copy. It shares the source files and the trivia. */
export function cloneTree<T>(tree: T): T {
  if (Array.isArray(tree)) return tree.map(cloneTree) as T;
  const copy = { ...tree };
  for (const key in copy) {
    const value = copy[key];
    if (value && typeof value === "object" && key !== "sourceFile" && key !== "trivia") copy[key] = cloneTree(value);
  }
  return copy;
}
