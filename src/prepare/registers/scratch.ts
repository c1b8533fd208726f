/** Registers that a function uses without `var`, as JPEXS does with the compiler's scratch register `_loc0_`. */
import type { Expression, FunctionNode, Identifier, Node, Statement } from "../../parse/ast.js";
import { spanOf } from "../../parse/nodes.js";
import * as build from "../build.js";
import { replaceItems } from "../comments.js";
import { assignmentIn, isName, isWrittenBy, ownNodes } from "../match.js";
import { scopeDeclaring, walkScoped } from "../scopes.js";
import { REGISTER } from "./locals.js";

/** Folds them away where they only carry a value along `a = b = value`, and makes the others locals. */
export function settleScratchRegisters(root: Node): void {
  const undeclared = new Map<FunctionNode, Map<string, Identifier>>();
  walkScoped(root, (node, parent, scope) => {
    if (!scope || node.type !== "Identifier" || !REGISTER.test(node.name)) return;
    if (!isWrittenBy(node, parent) || scopeDeclaring(scope, node.name)) return;
    undeclared.set(scope.fn, (undeclared.get(scope.fn) ?? new Map()).set(node.name, node));
  });
  for (const [fn, registers] of undeclared) {
    for (const register of registers.values()) if (!foldChains(fn, register.name)) declare(fn, register);
  }
}

function declare(fn: FunctionNode, register: Identifier): void {
  const span = spanOf(fn.body);
  const id = build.identifier(span, register.name);
  const declarator = { type: "VariableDeclarator" as const, ...span, id, init: null };
  fn.body.body.unshift({ type: "VariableDeclaration", ...span, declarations: [declarator] });
}

/** `a = R = value; b = R;` was written `b = a = value`. False, with nothing changed, if `R` has any other use. */
function foldChains(fn: FunctionNode, name: string): boolean {
  const nodes = ownNodes(fn.body);
  const blocks = nodes.filter((node) => node.type === "BlockStatement");
  const pairs = blocks.flatMap(({ body }) =>
    body.flatMap((first, i) => (isChain(first, body[i + 1], name) ? { first, second: body[i + 1] } : [])),
  );
  if (nodes.filter((node) => isName(node, name)).length !== pairs.length * 2) return false;
  for (const { first, second } of pairs) {
    const inner = assignmentIn(first)!;
    assignmentIn(second)!.right = { ...inner, right: storedIn(inner.right, name)! };
  }
  const folded = new Set<Node>(pairs.map(({ first }) => first));
  for (const block of blocks) replaceItems(block, (item) => (folded.has(item) ? [] : [item]));
  return true;
}

function isChain(first: Statement, second: Statement | undefined, name: string): boolean {
  const [store, copy] = [assignmentIn(first), assignmentIn(second)];
  // The second target is then evaluated first, which only a value with no effects leaves unnoticed.
  const value = store && storedIn(store.right, name);
  return (value?.type === "FunctionExpression" || value?.type === "Literal") && isName(copy?.right, name);
}

function storedIn(node: Expression, name: string): Expression | undefined {
  const isStore = node.type === "AssignmentExpression" && node.operator === "=" && isName(node.left, name);
  return isStore ? node.right : undefined;
}
