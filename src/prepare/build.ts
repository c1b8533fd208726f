/** Makes nodes. Each takes its place in the source from the node that it stands for. */
import type * as ast from "../parse/ast.js";
import { spanOf } from "../parse/nodes.js";

export function identifier(at: ast.Span, name: string): ast.Identifier {
  return { type: "Identifier", ...spanOf(at), name };
}

export function self(at: ast.Span): ast.ThisExpression {
  return { type: "ThisExpression", ...spanOf(at) };
}

export function member(object: ast.Expression, name: string): ast.MemberExpression {
  return { type: "MemberExpression", ...spanOf(object), object, property: identifier(object, name), computed: false };
}

/** `object["name"]`. */
export function indexed(object: ast.Expression, name: string): ast.MemberExpression {
  return { ...member(object, name), property: { type: "Literal", ...spanOf(object), value: name }, computed: true };
}

/** `a.b.c` from `"a.b.c"`. */
export function path(at: ast.Span, dotted: string): ast.Expression {
  const [first, ...rest] = dotted.split(".");
  return rest.reduce<ast.Expression>(member, identifier(at, first));
}

export function call(callee: ast.Expression, args: ast.Expression[]): ast.CallExpression {
  return { type: "CallExpression", ...spanOf(callee), callee, arguments: args };
}

export function statement(expression: ast.Expression): ast.ExpressionStatement {
  return { type: "ExpressionStatement", ...spanOf(expression), expression };
}

export function assign(left: ast.Expression, right: ast.Expression): ast.ExpressionStatement {
  return statement({ type: "AssignmentExpression", ...spanOf(left), operator: "=", left, right });
}

export function func(at: ast.Span, params: ast.Identifier[], body: ast.Statement[]): ast.FunctionExpression {
  return {
    type: "FunctionExpression",
    ...spanOf(at),
    id: null,
    params,
    body: { type: "BlockStatement", ...spanOf(at), body },
  };
}

/** Turns a node into another where it stands, with its comments, so that its parent need not be known. */
export function become(node: ast.Node, replacement: ast.Node): void {
  const { trivia } = node;
  const fields = { ...replacement, ...spanOf(node), trivia };
  for (const key of Object.keys(node)) Reflect.deleteProperty(node, key);
  Object.assign(node, fields);
}
