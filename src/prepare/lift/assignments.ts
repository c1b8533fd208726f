import type { Expression, Node } from "../../parse/ast.js";
import { assignmentIn } from "../match.js";

/** `var a = b.c = value`, with its targets from left to right. */
export interface Chain {
  targets: Expression[];
  value: Expression;
}

/** The chain that makes up a whole statement. */
export function chainIn(statement: Node): Chain | undefined {
  const [declarator, ...others] = statement.type === "VariableDeclaration" ? statement.declarations : [];
  if (declarator?.init && others.length === 0) return chainFrom(declarator.id, declarator.init);
  const assignment = assignmentIn(statement);
  return assignment && chainFrom(assignment.left, assignment.right);
}

function chainFrom(target: Expression, value: Expression): Chain {
  if (value.type !== "AssignmentExpression" || value.operator !== "=") return { targets: [target], value };
  const rest = chainFrom(value.left, value.right);
  return { targets: [target, ...rest.targets], value: rest.value };
}
