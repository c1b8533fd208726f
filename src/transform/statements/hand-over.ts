import { lastName } from "../../analyze/syntax.js";
import { call, id, member, object, property, statement, type TsNode } from "../../emit/tree.js";
import type { AssignmentExpression, ExpressionStatement, MemberExpression, Statement } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { lower } from "../expressions/expression.js";

type HandOver = ExpressionStatement & { expression: AssignmentExpression & { left: MemberExpression } };

/** The implied assignment that makes a script's function a variable of its timeline. */
export function isHandOver(node: Statement): node is HandOver {
  return (
    node.type === "ExpressionStatement" &&
    node.expression.type === "AssignmentExpression" &&
    node.expression.implied === true
  );
}

export function lowerHandOvers(nodes: HandOver[], cx: Context): TsNode {
  if (nodes.length === 1) return statement(lower(nodes[0].expression, cx));
  const latest = new Map(nodes.map(({ expression }) => [lastName(expression.left)!, expression.right]));
  const functions = object([...latest].map(([name, fn]) => property(name, lower(fn, cx))));
  return statement(
    call(member(id(cx.hostName("Object")), "assign"), [lower(nodes[0].expression.left.object, cx), functions]),
  );
}
