/** `setInterval(object, "method", ms, ...args)` as a closure whose call the type checker can see. */
import type { CallExpression, Expression, FunctionExpression, Node } from "../../parse/ast.js";
import { spanOf } from "../../parse/nodes.js";
import { walk } from "../../parse/walk.js";
import { call, member } from "../bound.js";
import { FunctionInfo, Variable } from "../model.js";
import { isLoop, isPlainName, lastName, stringValue, writtenBy } from "../syntax.js";
import { bindExpression } from "./expressions.js";
import { findVariable, type Scope, unusedName, useVariable } from "./scope.js";

export function bindInterval(node: CallExpression, timer: Expression, scope: Scope): Expression | undefined {
  const [receiver, method, delay, ...args] = node.arguments;
  if (!delay || !namesMethod(receiver, method)) return undefined;
  const fn = new FunctionInfo("tick", "arrow", scope.unit);
  fn.parent = scope.fn;
  scope.unit.functions.push(fn);
  const inside = { ...scope, fn };
  // What may change before a tick is evaluated now, and travels as an argument of the timer.
  const passed: Expression[] = [];
  const carry = (value: Expression, name: string): Expression => {
    if (isStable(value, scope)) return bindExpression(value, inside);
    const wanted = lastName(value);
    const parameter = new Variable(unusedName(wanted && isPlainName(wanted) ? wanted : name, inside), "parameter", fn);
    parameter.writes = 1;
    fn.required = fn.parameters.push(parameter);
    passed.push(bindExpression(value, scope));
    return useVariable(value, parameter, inside);
  };
  const object = carry(receiver, "target");
  const name = stringValue(method);
  const callee = member(method, object, name !== undefined && isPlainName(name) ? name : carry(method, "method"));
  const tick = call(
    node,
    callee,
    args.map((arg) => carry(arg, "value")),
  );
  const closure: FunctionExpression = {
    type: "FunctionExpression",
    ...spanOf(node),
    id: null,
    params: [],
    body: {
      type: "BlockStatement",
      ...spanOf(node),
      body: [{ type: "ExpressionStatement", ...spanOf(node), expression: tick }],
    },
    fn,
  };
  fn.node = closure;
  return call(node, timer, [closure, bindExpression(delay, scope), ...passed]);
}

/** Where the text leaves it open, the runtime tells the two forms apart. */
function namesMethod(receiver: Expression, method: Expression): boolean {
  if (receiver.type === "FunctionExpression") return false;
  if (stringValue(method) !== undefined) return Number.isNaN(Number(stringValue(method)));
  const isText =
    method.type === "BinaryExpression" && [method.left, method.right].some((part) => stringValue(part) !== undefined);
  return isText || receiver.type === "ThisExpression";
}

function isStable(node: Expression, scope: Scope): boolean {
  if (node.type === "Literal" || node.type === "ThisExpression") return true;
  if (node.type === "UnaryExpression") return node.argument.type === "Literal";
  if (node.type !== "Identifier" || scope.frames.some((frame) => "object" in frame)) return false;
  const variable = findVariable(node.name, scope);
  if (!variable) return node.name === "_root" || node.name === "_global";
  return variable.owner.source !== undefined && isAssignedOnce(variable, variable.owner.source.body, node);
}

function isAssignedOnce(variable: Variable, body: Node, use: Node): boolean {
  let changes = variable.kind === "parameter" ? 1 : 0;
  const loops: Node[] = [];
  walk(body, (node) => {
    if (isLoop(node)) loops.push(node);
    const target = node.type === "VariableDeclarator" ? node.id : writtenBy(node);
    if (target?.type !== "Identifier" || target.name !== variable.name) return;
    const runsOnceBefore = node.end <= use.start && !loops.some((loop) => loop.end >= node.end);
    changes += node.type === "VariableDeclarator" && runsOnceBefore ? 1 : 2;
  });
  return changes === 1;
}
