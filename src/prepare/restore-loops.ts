/** A decompiler writes each `for` loop as a first value, a `while` and a last step. This puts the three together again. */
import type {
  BlockStatement,
  Expression,
  ExpressionStatement,
  ForStatement,
  Node,
  Statement,
  WhileStatement,
} from "../parse/ast.js";
import { spanOf } from "../parse/nodes.js";
import { someNode, walk } from "../parse/walk.js";
import { replaceItems } from "./comments.js";
import { assignmentIn, isName, isWrittenBy, mentions, ownNodes } from "./match.js";

interface Start {
  name: string;
  value: Expression;
  init: ForStatement["init"];
}

/** It changes the tree. */
export function restoreLoops(tree: Node): void {
  walk(tree, (node) => {
    if (node.type !== "Program" && node.type !== "BlockStatement" && node.type !== "SwitchCase") return;
    const list: Statement[] = node.type === "SwitchCase" ? node.consequent : node.body;
    const replacements = new Map<Node, Node[]>();
    for (let i = 1; i < list.length; i++) {
      const first = list[i].type === "WhileStatement" ? startOf(list, i) : undefined;
      const loop = first && joined(first, list[i]);
      if (loop) replacements.set(first, []).set(list[i], [loop]);
    }
    if (replacements.size > 0) replaceItems(node, (item) => replacements.get(item) ?? [item]);
  });
}

/** The statement before a loop that gives its counter a value. What stands between must have no bearing on that. */
function startOf(list: Statement[], index: number): Statement | undefined {
  const { test, body } = list[index] as WhileStatement;
  const between: Statement[] = [];
  for (let at = index - 1; at >= 0; at--) {
    const start = startIn(list[at]);
    const isMovable = ({ name, value }: Start): boolean =>
      between.every((other) => isBareDeclaration(other) || (value.type === "Literal" && !mentions(other, name)));
    if (start && mentions(test, start.name) && isStepped(body, start.name))
      return isMovable(start) ? list[at] : undefined;
    const runsCode = someNode(list[at], ({ type }) => type === "CallExpression" || type === "NewExpression");
    if (!isBareDeclaration(list[at]) && (!start || runsCode)) return undefined;
    between.push(list[at]);
  }
  return undefined;
}

function isBareDeclaration(node: Statement): boolean {
  return node.type === "VariableDeclaration" && node.declarations.every(({ init }) => !init);
}

function isStepped(body: Statement, name: string): boolean {
  const step = body.type === "BlockStatement" ? body.body.at(-1) : undefined;
  return step?.type === "ExpressionStatement" && writes(step.expression, name);
}

function joined(first: Statement, loop: Statement): ForStatement | undefined {
  if (loop.type !== "WhileStatement" || loop.body.type !== "BlockStatement") return undefined;
  const start = startIn(first)!;
  const last = loop.body.body.at(-1) as ExpressionStatement;
  // In a `for` loop, `continue` would run the step that it skips here.
  if (mayContinue(loop.body, loop.label)) return undefined;
  const body: BlockStatement = { ...loop.body };
  replaceItems(body, (item) => (item === last ? [] : [item]));
  const staysNumber =
    start.value.type === "Literal" &&
    typeof start.value.value === "number" &&
    ![loop.test, body].some((part) => someNode(part, (node) => writes(node, start.name)));
  const update = shortened(last.expression, start.name, staysNumber);
  return { ...loop, type: "ForStatement", init: start.init, update, body, trivia: undefined };
}

function startIn(statement: Statement): Start | undefined {
  if (statement.type === "VariableDeclaration") {
    const [{ id, init }, second] = statement.declarations;
    return init && !second ? { name: id.name, value: init, init: { ...statement, trivia: undefined } } : undefined;
  }
  const init = assignmentIn(statement);
  return init?.left.type === "Identifier" ? { name: init.left.name, value: init.right, init } : undefined;
}

function writes(node: Node, name: string): boolean {
  if (node.type === "VariableDeclarator") return node.id.name === name;
  const target = "left" in node ? node.left : "argument" in node ? node.argument : undefined;
  return !!target && isName(target, name) && isWrittenBy(target, node);
}

function mayContinue(body: Statement, label: string | undefined): boolean {
  const inner = ownNodes(body).filter(({ type }) => /^(?:For|ForIn|While|DoWhile)Statement$/.test(type));
  const nested = new Set(inner.flatMap(ownNodes));
  return ownNodes(body).some(
    (node) => node.type === "ContinueStatement" && (node.label ? node.label === label : !nested.has(node)),
  );
}

/** `i++` for `i = i + 1` and `i += 1`, where `i` cannot be text, and `i--` likewise. */
function shortened(step: Expression, name: string, staysNumber: boolean): Expression {
  if (step.type !== "AssignmentExpression") return step;
  const { left, right } = step;
  const isSpelledOut = step.operator === "=" && right.type === "BinaryExpression" && isName(right.left, name);
  const [operator, amount] = isSpelledOut ? [right.operator, right.right] : [step.operator.slice(0, -1), right];
  if (amount.type !== "Literal" || amount.value !== 1) return step;
  if (operator !== "-" && (operator !== "+" || !staysNumber)) return step;
  return {
    type: "UpdateExpression",
    ...spanOf(step),
    operator: operator === "+" ? "++" : "--",
    prefix: false,
    argument: left,
  };
}
