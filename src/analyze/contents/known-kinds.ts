/** Whether an expression's value is of its type whenever it has one, going by every source that it may come from. */
import { Memo } from "../../graphs.js";
import type { Expression } from "../../parse/ast.js";
import type { Member, Slot, Variable } from "../model.js";
import { isNullish, lastName, variableOf } from "../syntax.js";
import type { Type } from "../types/type.js";
import type { Typing } from "../types/typing.js";
import type { World } from "../world.js";

export class KnownKinds {
  private readonly ofSlots = new Memo<Slot, boolean>(
    (slot) => [...slot.sources].every((source) => isNullish(source) || this.holds(source, slot.type)),
    true,
  );
  /** Loaded variables are text, whatever the code stores under their names. */
  private readonly loadsVariables: boolean;

  constructor(
    private readonly world: World,
    private readonly typing: Typing,
  ) {
    this.loadsVariables = world.units.some(({ calls }) =>
      calls.some(({ callee }) => lastName(callee)?.startsWith("loadVariables")),
    );
  }

  holds(node: Expression, type: Type): boolean {
    const { typing } = this;
    if (typing.typeOf(node) !== type) return false;
    if (node.narrowedType) return true;
    switch (node.type) {
      case "AssignmentExpression":
      case "BinaryExpression":
        if (node.operator === "=") return this.holds(node.right, type);
        return (
          !node.operator.startsWith("+") ||
          type.kind === "string" ||
          [node.left, node.right].every((side) => this.holds(side, type))
        );
      case "LogicalExpression":
        return this.holds(node.left, type) && this.holds(node.right, type);
      case "ConditionalExpression":
        return this.holds(node.consequent, type) && this.holds(node.alternate, type);
      case "CallExpression": {
        const fn = typing.calleeOf(node);
        return fn !== undefined && [fn, ...fn.overriders].every(({ result }) => this.ofSlots.get(result));
      }
      case "Identifier":
      case "MemberExpression": {
        const slot = typing.slotOf(node);
        const member = node.type === "MemberExpression" ? typing.memberOf(node) : undefined;
        return slot !== undefined && !this.isFedUnseen(slot, variableOf(node), member) && this.ofSlots.get(slot);
      }
      default:
        return node.type !== "SequenceExpression";
    }
  }

  /** Code that cannot be seen is taken to keep to a declared type, but not to an inferred one. */
  private isFedUnseen(slot: Slot, variable: Variable | undefined, member: Member | undefined): boolean {
    if (member?.api) return false;
    const isText = slot.type.kind === "string";
    if (member?.owner.isA("MovieClip") && this.loadsVariables && !isText) return true;
    // FlashVars reach the main timeline before its scripts do.
    if (member?.owner === this.world.timelines.root && member.assignedBy.length === 0 && !isText) return true;
    if (slot.fixed) return false;
    return variable?.kind === "parameter"
      ? variable.owner.open || !variable.owner.called
      : slot.sources.size === 0 && !isText;
  }
}
