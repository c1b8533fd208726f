/** The TypeScript tree that the transform builds, in the dialect of ESTree that esrap prints, and its builders. */
import { isPlainName } from "../analyze/syntax.js";
import type { Comment, Span, Trivia } from "../parse/ast.js";

export interface TsNode {
  type: string;
  trivia?: Trivia;
  origin?: Span;
  [field: string]: unknown;
}

export interface TsFunction {
  params: TsNode[];
  returnType?: string;
  body: TsNode;
}

export const id = (name: string): TsNode => ({ type: "Identifier", name });

/** Text to print as it is: a type or a signature. */
export const verbatim = (text: string): TsNode => ({ type: "Verbatim", text });

export function value(constant: string | number | boolean | null, raw?: string): TsNode {
  const isText = typeof constant === "string";
  return { type: "Literal", value: constant, raw: raw ?? (isText ? JSON.stringify(constant) : String(constant)) };
}

/** A name as it can stand before a colon. */
export function keyText(name: string): string {
  return isPlainName(name) ? name : JSON.stringify(name);
}

export function member(object: TsNode, key: string | TsNode, optional = false): TsNode {
  const property = typeof key !== "string" ? key : isPlainName(key) ? id(key) : value(key);
  return {
    type: "MemberExpression",
    object,
    property,
    computed: typeof key !== "string" || !isPlainName(key),
    optional,
  };
}

export const call = (callee: TsNode, args: TsNode[], optional = false): TsNode => ({
  type: "CallExpression",
  callee,
  arguments: args,
  optional,
});
export const construct = (callee: TsNode, args: TsNode[]): TsNode => ({
  type: "NewExpression",
  callee,
  arguments: args,
});
export const spread = (argument: TsNode): TsNode => ({ type: "SpreadElement", argument });
export const array = (elements: TsNode[]): TsNode => ({ type: "ArrayExpression", elements });
export const object = (properties: TsNode[], multiline = false): TsNode => ({
  type: "ObjectExpression",
  properties,
  multiline,
});
export const unary = (operator: string, argument: TsNode): TsNode => ({
  type: "UnaryExpression",
  operator,
  argument,
  prefix: true,
});
export const assign = (left: TsNode, right: TsNode, operator = "="): TsNode => ({
  type: "AssignmentExpression",
  operator,
  left,
  right,
});
export const thisValue = (): TsNode => ({ type: "ThisExpression" });
export const superValue = (): TsNode => ({ type: "Super" });

export function property(name: string, content: TsNode): TsNode {
  return { type: "Property", kind: "init", key: isPlainName(name) ? id(name) : value(name), value: content };
}

export function binary(left: TsNode, operator: string, right: TsNode): TsNode {
  return {
    type: ["&&", "||", "??"].includes(operator) ? "LogicalExpression" : "BinaryExpression",
    operator,
    left,
    right,
  };
}

export function conditional(test: TsNode, consequent: TsNode, alternate: TsNode): TsNode {
  return { type: "ConditionalExpression", test, consequent, alternate };
}

export function sequence(expressions: TsNode[]): TsNode {
  return expressions.length === 1 ? expressions[0] : { type: "SequenceExpression", expressions };
}

export function cast(expression: TsNode, type: string): TsNode {
  const { trivia } = expression;
  const isRecast = expression.type === "TSAsExpression" && type === "any";
  const inner = isRecast ? (expression.expression as TsNode) : { ...expression, trivia: undefined };
  // esrap takes `as` to bind less tightly than every binary operator, which is so only for arithmetic.
  const operand = inner.type === "BinaryExpression" ? { type: "ParenthesizedExpression", expression: inner } : inner;
  return { type: "TSAsExpression", expression: operand, typeAnnotation: verbatim(type), trivia };
}

/** A `?.` inside it would skip whatever is appended to it. */
export function isOpenChain(node: TsNode): boolean {
  const inner =
    node.type === "MemberExpression" ? node.object : node.type === "CallExpression" ? node.callee : undefined;
  return inner !== undefined && (node.optional === true || isOpenChain(inner as TsNode));
}

function annotation(type: string | undefined): TsNode | undefined {
  return type === undefined ? undefined : { type: "TSTypeAnnotation", typeAnnotation: verbatim(type) };
}

export const typedId = (name: string, type: string | undefined): TsNode => ({
  ...id(name),
  typeAnnotation: annotation(type),
});

export function functionNode(
  type: "FunctionExpression" | "FunctionDeclaration" | "ArrowFunctionExpression",
  { params, returnType, body }: TsFunction,
  name?: string,
): TsNode {
  return { type, id: name === undefined ? null : id(name), params, returnType: annotation(returnType), body };
}

export const arrow = (body: TsNode, params: TsNode[] = []): TsNode =>
  functionNode("ArrowFunctionExpression", { params, body });

export const statement = (expression: TsNode): TsNode => ({ type: "ExpressionStatement", expression });
export const block = (body: TsNode[], closing?: Comment[]): TsNode => ({
  type: "BlockStatement",
  body,
  trivia: closing && { closing },
});
export const returning = (argument: TsNode | null): TsNode => ({ type: "ReturnStatement", argument });
export const throwing = (argument: TsNode): TsNode => ({ type: "ThrowStatement", argument });
export const exported = (declaration: TsNode): TsNode => ({ type: "ExportNamedDeclaration", declaration });

/** Prints nothing but its comments. */
export const commentsOnly = (trivia: Trivia | undefined): TsNode => ({ type: "Nothing", trivia });

export function ifElse(test: TsNode, consequent: TsNode, alternate: TsNode | null = null): TsNode {
  return { type: "IfStatement", test, consequent, alternate };
}

export function declarator(name: string, type: string | undefined, init: TsNode | null): TsNode {
  return { type: "VariableDeclarator", id: typedId(name, type), init };
}

export function declaration(kind: "const" | "let", declarations: TsNode[]): TsNode {
  return { type: "VariableDeclaration", kind, declarations };
}

/** `heading { members }`, for classes, interfaces and `declare` blocks. Its heading is text around expressions. */
export function braced(heading: (string | TsNode)[], body: TsNode[], closing?: Comment[]): TsNode {
  return { type: "Braced", heading, block: block(body, closing) };
}

/** `text = value;` or `text;`, for fields and signatures. */
export function line(text: string, initial?: TsNode): TsNode {
  return { type: "Line", text, initial };
}

export function method(modifiers: string, name: string, content: TsFunction): TsNode {
  const key = verbatim(modifiers + keyText(name));
  return { type: "MethodDefinition", kind: "method", key, value: functionNode("FunctionExpression", content) };
}

export function lineComments(text: string): Comment[] {
  return text.split(/\r\n|[\r\n\u2028\u2029]/).map((part) => ({ type: "Line", value: ` ${part}` }));
}

function joined(first: Comment[] | undefined, second: Comment[] | undefined): Comment[] | undefined {
  return first && second ? [...first, ...second] : (first ?? second);
}

export function withTrivia(node: TsNode, trivia: Trivia | undefined): TsNode {
  if (!trivia) return node;
  const own = node.trivia ?? {};
  node.trivia = {
    blankLineBefore: trivia.blankLineBefore ?? own.blankLineBefore,
    leading: joined(trivia.leading, own.leading),
    trailing: joined(own.trailing, trivia.trailing),
    closing: own.closing,
  };
  return node;
}

/** Puts the comments of one source statement around the statements that it became. */
export function spreadTrivia(nodes: TsNode[], trivia: Trivia | undefined): TsNode[] {
  if (!trivia) return nodes;
  if (nodes.length === 0)
    return trivia.leading || trivia.trailing ? [commentsOnly({ ...trivia, closing: undefined })] : [];
  withTrivia(nodes[0], { blankLineBefore: trivia.blankLineBefore, leading: trivia.leading });
  withTrivia(nodes.at(-1)!, { trailing: trivia.trailing });
  return nodes;
}

export const spaced = (node: TsNode): TsNode => withTrivia(node, { blankLineBefore: true });
