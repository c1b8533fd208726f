import { Memo } from "../graphs.js";
import type { Expression } from "../parse/ast.js";
import type { Slot } from "./model.js";
import { classOf, isMemberNamed } from "./syntax.js";
import type { Typing } from "./types/typing.js";

/** Traces a value back through variables, members, parameters and results to where it was made. */
export class Origins {
  private readonly ofSlots = new Memo<Slot, Expression[]>(
    ({ sources }) => [...new Set([...sources].flatMap((source) => this.of(source)))],
    [],
  );

  constructor(private readonly typing: Typing) {}

  of(node: Expression): Expression[] {
    if (node.type === "AssignmentExpression") return this.of(node.right);
    if (node.type === "LogicalExpression") return [...this.of(node.left), ...this.of(node.right)];
    if (node.type === "ConditionalExpression") return [...this.of(node.consequent), ...this.of(node.alternate)];
    if (isMemberNamed(node, "prototype") && classOf(node.object)) return [node];
    const slot = node.type === "CallExpression" ? this.typing.calleeOf(node)?.result : this.typing.slotOf(node);
    if (!slot || slot.sources.size === 0) return [node];
    // A parameter may be given other values too, by callers that the analysis cannot see.
    const isOpen =
      node.type === "Identifier" &&
      node.ref?.kind === "local" &&
      node.ref.variable.kind === "parameter" &&
      node.ref.variable.incoming.level > 0;
    return isOpen ? [node, ...this.ofSlots.get(slot)] : this.ofSlots.get(slot);
  }
}
