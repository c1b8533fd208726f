import type { Expression } from "../parse/ast.js";
import type { Slot } from "./model.js";
import { classOf, isMemberNamed } from "./syntax.js";
import type { Typing } from "./types/typing.js";

/** Traces a value back through variables, members, parameters and results to where it was made. */
export class Origins {
  private readonly known = new Map<Slot, Expression[]>();

  constructor(private readonly typing: Typing) {}

  of(node: Expression): Expression[] {
    if (node.type === "AssignmentExpression") return this.of(node.right);
    if (node.type === "LogicalExpression") return [...this.of(node.left), ...this.of(node.right)];
    if (node.type === "ConditionalExpression") return [...this.of(node.consequent), ...this.of(node.alternate)];
    if (isMemberNamed(node, "prototype") && classOf(node.object)) return [node];
    const slot = node.type === "CallExpression" ? this.typing.calleeOf(node)?.result : this.typing.slotOf(node);
    if (!slot || slot.sources.size === 0) return [node];
    if (!this.known.has(slot)) {
      this.known.set(slot, []);
      const found = new Set<Expression>();
      for (const source of slot.sources) for (const origin of this.of(source)) found.add(origin);
      this.known.set(slot, [...found]);
    }
    // A parameter may be given other values too, by callers that the analysis cannot see.
    const isOpen =
      node.type === "Identifier" &&
      node.ref?.kind === "local" &&
      node.ref.variable.kind === "parameter" &&
      node.ref.variable.incoming.level > 0;
    return isOpen ? [node, ...this.known.get(slot)!] : this.known.get(slot)!;
  }
}
