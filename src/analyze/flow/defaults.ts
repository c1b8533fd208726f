/** Up to SWF 6, a constant that serves only in arithmetic takes `0` for a missing value once, where it is declared. */
import { append } from "../../collections.js";
import type { Expression, Identifier } from "../../parse/ast.js";
import type { Unit, Variable } from "../model.js";
import { MISSING, Presence, UNKNOWN } from "../presence.js";
import { variableOf } from "../syntax.js";
import { NUMBER } from "../types/type.js";
import { isNumericOperator, type Typing } from "../types/typing.js";
import type { World } from "../world.js";

export function settleDefaults(units: Unit[], { options, isApplication }: World, typing: Typing): void {
  if (options.exact || options.swfVersion > 6) return;
  for (const unit of units) {
    const uses = new Map<Variable | undefined, Identifier[]>();
    for (const node of unit.names) append(uses, variableOf(node), node);
    for (const node of unit.nodes) {
      const variable = node.type === "VariableDeclarator" && node.init ? variableOf(node.id) : undefined;
      const reads =
        variable?.writes === 1 && variable.type === NUMBER && !variable.captured ? (uses.get(variable) ?? []) : [];
      const block = node.parent?.parent;
      const isAfter = (read: Identifier): boolean => read.start > node.end && read.end <= block!.end;
      const isWorthIt =
        reads.filter(({ presence }) => presence && presence.level >= (isApplication ? UNKNOWN : MISSING)).length > 1;
      if (
        !isWorthIt ||
        block!.type !== "BlockStatement" ||
        !reads.every((read) => isOperand(read, typing) && isAfter(read))
      )
        continue;
      variable!.isDefaulted = true;
      for (const read of reads) read.presence = Presence.there;
    }
  }
}

/** It serves as a number, so that up to SWF 6 a missing value counts as `0`. */
export function isOperand(node: Expression, typing: Typing): boolean {
  const parent = node.parent!;
  if (parent.type === "UnaryExpression") return parent.operator === "-";
  if (parent.type !== "BinaryExpression") return false;
  const other = parent.left === node ? parent.right : parent.left;
  return (
    isNumericOperator(parent.operator) || (/^([+<>]|[<>]=)$/.test(parent.operator) && typing.typeOf(other) === NUMBER)
  );
}
