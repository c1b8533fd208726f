/** Small questions about the shape of nodes, parsed or bound. */
import type { CallExpression, Expression, MemberExpression, Node, Property, Span, TypeName } from "../parse/ast.js";
import { memberName } from "../parse/names.js";
import { isFunction } from "../parse/nodes.js";
import { walk } from "../parse/walk.js";
import type { ClassInfo, Variable } from "./model.js";

export { dottedName, lastName, memberName, stringValue } from "../parse/names.js";

export function isPlainName(text: string): boolean {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(text);
}

export function propertyName({ key }: Property): string {
  return key.type === "Identifier" ? key.name : String(key.value);
}

export function isMemberNamed(node: Node | undefined, name: string): node is MemberExpression & { computed: false } {
  return node?.type === "MemberExpression" && !node.computed && memberName(node) === name;
}

export function isLoop(node: Node): boolean {
  const { type } = node;
  return (
    type === "ForStatement" || type === "ForInStatement" || type === "WhileStatement" || type === "DoWhileStatement"
  );
}

export function isNullish(node: Node): boolean {
  return node.type === "Literal" ? node.value === null : node.type === "Identifier" && node.name === "undefined";
}

export function isSuperCall(node: Node): node is CallExpression & { callee: { type: "Super" } } {
  return node.type === "CallExpression" && node.callee.type === "Super";
}

/** A primitive that is the same whenever it is evaluated. */
export function isConstant(node: Expression): boolean {
  switch (node.type) {
    case "Literal":
      return true;
    case "Identifier":
      return node.ref?.kind === "constant";
    case "UnaryExpression":
      return node.operator !== "delete" && isConstant(node.argument);
    case "BinaryExpression":
      return isConstant(node.left) && isConstant(node.right);
    case "MemberExpression":
      return (
        ["Math", "Number"].includes(classOf(node.object)?.qualifiedName ?? "") && /^[A-Z]/.test(memberName(node) ?? "")
      );
    default:
      return false;
  }
}

export function variableOf(node: Node): Variable | undefined {
  return node.type === "Identifier" && node.ref?.kind === "local" ? node.ref.variable : undefined;
}

/** The variable through which a script reaches its timeline. */
export function isScriptTimeline(node: Node): boolean {
  const variable = variableOf(node);
  return variable?.kind === "parameter" && variable.owner.kind === "script";
}

export function classOf(node: Node): ClassInfo | undefined {
  return node.type === "Identifier" && node.ref?.kind === "class" ? node.ref.info : undefined;
}

export function runtimeNameOf(node: Node): string | undefined {
  return node.type === "Identifier" && node.ref?.kind === "runtime" ? node.ref.name : undefined;
}

/** What the node assigns to, updates or deletes. */
export function writtenBy(node: Node): Expression | undefined {
  switch (node.type) {
    case "AssignmentExpression":
      return node.left;
    case "UpdateExpression":
      return node.argument;
    case "UnaryExpression":
      return node.operator === "delete" ? node.argument : undefined;
    case "ForInStatement":
      return node.left.type === "VariableDeclaration" ? undefined : node.left;
    default:
      return undefined;
  }
}

/** For a bound node: its parent writes to it. */
export function isWritten(node: Node): boolean {
  return node.parent !== undefined && writtenBy(node.parent) === node;
}

/** For a bound node: its parent calls or constructs it. */
export function isCallee(node: Node): boolean {
  const { parent } = node;
  return (parent?.type === "CallExpression" || parent?.type === "NewExpression") && parent.callee === node;
}

/** For a bound node: its parent takes a member of it. */
export function isReceiver(node: Node): boolean {
  return node.parent?.type === "MemberExpression" && node.parent.object === node;
}

/** Like `walk`, but it does not enter nested functions. */
export function walkOwn(root: Node, enter: (node: Node) => boolean | void): void {
  walk(root, (node) => enter(node) !== false && (node === root || !isFunction(node)));
}

export function someOwn(root: Node, test: (node: Node) => boolean): boolean {
  let found = false;
  walkOwn(root, (node) => !(found ||= test(node)));
  return found;
}

/** Whether `0 <operator> bound` is false, as it is for `undefined` in JavaScript. */
export function failsForZero(operator: string, bound: Expression): boolean {
  if (bound.type !== "Literal" || typeof bound.value !== "number") return false;
  return operator === ">" || (operator === ">=" && bound.value > 0) || (operator === "<" && bound.value === 0);
}

export function isFreshObject(node: Expression): boolean {
  return /^(Object|Array|Function)Expression$/.test(node.type);
}

/** The names that a function declares with `var` or `function`. */
export function declaredNames(
  root: Node,
  declare: (id: Span & { name: string; annotation?: TypeName }, node: Node) => void,
): void {
  walkOwn(root, (node) => {
    if (node.type === "VariableDeclarator" || node.type === "FunctionDeclaration") declare(node.id, node);
    return node.type !== "ExpressionStatement" && node.type !== "VariableDeclarator";
  });
}
