/** Turns the ways in which prototype code reaches a parent into `super`. */
import type { CallExpression, Expression, FunctionNode, Identifier, Statement } from "../../parse/ast.js";
import { spanOf } from "../../parse/nodes.js";
import * as build from "../build.js";
import { replaceItems } from "../comments.js";
import {
  allFunctions,
  assignmentIn,
  callIn,
  isName,
  isWrittenBy,
  mentions,
  ownMemberName,
  ownNodes,
  receiverOf,
} from "../match.js";
import { someNode } from "../../parse/walk.js";
import type { Script } from "../program.js";
import { declaredBy } from "../scopes.js";
import type { NameIndex } from "./name-index.js";

/** `this.base = Parent; this.base(…);`, perhaps with `delete this.base;` after it. */
interface BorrowedConstructor {
  slot: string;
  value: Expression;
  call: CallExpression;
  /** The statements that set and delete the slot. */
  scaffolding: Statement[];
}

export function borrowedConstructors({ body: { body } }: FunctionNode): BorrowedConstructor[] {
  return body.flatMap((statement, i) => {
    const assignment = assignmentIn(statement);
    const slot = ownMemberName(assignment?.left);
    const call = callIn(body[i + 1]);
    if (!assignment || !slot || !call || ownMemberName(call.callee) !== slot) return [];
    const next = body[i + 2]?.type === "ExpressionStatement" ? ownNodes(body[i + 2]) : [];
    const deletes =
      next[1]?.type === "UnaryExpression" && next[1].operator === "delete" && ownMemberName(next[2]) === slot;
    return { slot, value: assignment.right, call, scaffolding: deletes ? [statement, body[i + 2]] : [statement] };
  });
}

/** A class cannot be called as a method, so each borrowed one becomes `Parent.call(this, …)`. */
export function callBorrowedConstructors(
  scripts: readonly Script[],
  isClass: (path?: string) => boolean,
  index: NameIndex,
): void {
  // Class files are left alone: their trees are shared.
  const functions = scripts.flatMap(({ program }) => allFunctions(program));
  const found = functions.flatMap((fn) =>
    borrowedConstructors(fn)
      .filter(({ value }) => isClass(index.pathOf(value)))
      .map((each) => ({ fn, ...each })),
  );
  const accounted = new Set(found.flatMap(({ call, scaffolding }) => [call.callee, ...scaffolding.flatMap(ownNodes)]));
  for (const { fn, slot, value, call, scaffolding } of found) {
    call.callee = build.member(value, "call");
    call.arguments.unshift(build.self(call));
    if (index.named(slot).every(({ node }) => accounted.has(node))) {
      replaceItems(fn.body, (item) => (scaffolding.includes(item as Statement) ? [] : [item]));
    } else {
      assignmentIn(scaffolding[0])!.right = build.path(value, index.pathOf(value)!);
    }
  }
}

export interface Parent {
  name: string;
  /** Its constructor, or its method of a name, where the source is known. */
  functionFor(method?: string): FunctionNode | undefined;
}

export function rewriteSuperCalls(fn: FunctionNode, isConstructor: boolean, parent: Parent, index: NameIndex): void {
  for (const node of ownNodes(fn.body)) {
    if (node.type !== "CallExpression" || node.arguments[0]?.type !== "ThisExpression") continue;
    const called = receiverOf(node.callee, "call");
    const path = index.pathOf(called ?? receiverOf(node.callee, "apply")) ?? "";
    const prefix = `${parent.name}.prototype.`;
    const method =
      path.startsWith(prefix) && !path.includes(".", prefix.length) ? path.slice(prefix.length) : undefined;
    if (!method && !(isConstructor && path === parent.name)) continue;
    const args = called ? node.arguments.slice(1) : spread(node, fn, parent.functionFor(method), index);
    if (!args) continue;
    const base: Expression = { type: "Super", ...spanOf(node.callee) };
    node.callee = method ? build.member(base, method) : base;
    node.arguments = args;
  }
}

/** The arguments of `f.apply(this, list)` one by one, where they are known. It may add parameters to `caller`. */
function spread(
  call: CallExpression,
  caller: FunctionNode,
  callee: FunctionNode | undefined,
  index: NameIndex,
): Expression[] | undefined {
  const list = call.arguments[1];
  if (!list) return [];
  if (list.type === "ArrayExpression") return list.elements;
  if (!isName(list, "arguments") || !callee || mentions(callee, "arguments")) return undefined;
  const isUsed = ({ name }: Identifier): boolean =>
    caller.params.some((each) => each.name === name) ||
    someNode(caller, (node) => isName(declaredBy(node) ?? node, name));
  const isChanged = ({ name }: Identifier): boolean =>
    someNode(
      caller.body,
      (node) => isName(declaredBy(node), name) || (isName(node, name) && isWrittenBy(node, index.parents.get(node))),
    );
  const added = callee.params.slice(caller.params.length);
  if (added.some(isUsed) || caller.params.some(isChanged)) return undefined;
  caller.params.push(...added.map((parameter) => ({ ...parameter })));
  return caller.params.slice(0, callee.params.length).map(({ name }) => build.identifier(list, name));
}
