import type { Expression, Node, Statement } from "../../parse/ast.js";
import { spanOf } from "../../parse/nodes.js";
import * as build from "../build.js";
import { isExtensibleBuiltIn } from "../built-ins.js";
import { assignmentIn, callIn, isName, ownMemberName, ownNodes } from "../match.js";
import { parentOf, type Candidate } from "./candidates.js";
import type { Chosen } from "./choose.js";

/** What must stay of `Child.prototype = new Parent()`. Call it once the constructors say `super`. */
export function inheritStatement(candidate: Candidate, chosen: Chosen): Statement | undefined {
  const instance = candidate.link?.value;
  if (instance?.type !== "NewExpression" || changesNothing(candidate, instance.arguments, chosen)) return undefined;
  const child = build.path(candidate.link!.statement, candidate.name);
  return build.statement({ type: "InheritExpression", ...spanOf(candidate.link!.statement), child, instance });
}

function changesNothing(child: Candidate, args: Expression[], chosen: Chosen): boolean {
  const parent = chosen.get(parentOf(child) ?? "");
  if (!parent) return args.length === 0 && isExtensibleBuiltIn(child.link!.parent!);
  if (!args.every(isPure)) return false;
  // Each instance then has its own copy of every field, which hides the prototype's.
  const hidesFields = callIn(child.fn.body.body[0])?.callee.type === "Super";
  return parent.fn.body.body.length === 0 || (hidesFields && setsOnlyOwnFields(parent, chosen));
}

/** Whether a constructor does nothing but give the new object the same fields each time. */
export function setsOnlyOwnFields(candidate: Candidate, chosen: Chosen): boolean {
  const parent = chosen.get(parentOf(candidate) ?? "");
  const parameters = candidate.fn.params.map(({ name }) => name);
  const isSelfContained = (value: Expression): boolean =>
    isPure(value) &&
    ownNodes(value).every(
      (node) => node.type !== "Identifier" || [...parameters, "Array", "Object", "undefined"].includes(node.name),
    );
  return candidate.fn.body.body.every((statement) => {
    const call = callIn(statement);
    if (call?.callee.type === "Super")
      return !!parent && call.arguments.every(isSelfContained) && setsOnlyOwnFields(parent, chosen);
    const assignment = assignmentIn(statement);
    // A field that is computed from another may start from the prototype's value.
    const readsFields = (value: Node): boolean => ownNodes(value).some((node) => node.type === "ThisExpression");
    return (
      !!assignment &&
      !!ownMemberName(assignment.left) &&
      isSelfContained(assignment.right) &&
      !readsFields(assignment.right)
    );
  });
}

function isPure(value: Expression): boolean {
  return ownNodes(value).every((node) => {
    if (node.type === "NewExpression") return isName(node.callee, "Array") || isName(node.callee, "Object");
    if (node.type === "UnaryExpression") return node.operator !== "delete";
    return node.type !== "CallExpression" && node.type !== "AssignmentExpression" && node.type !== "UpdateExpression";
  });
}
