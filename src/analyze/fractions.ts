/** Which numbers may have more digits than the 15 that Flash prints, as far as the code shows. */
import { append } from "../collections.js";
import { Memo } from "../graphs.js";
import type { AssignmentExpression, CallExpression, Expression } from "../parse/ast.js";
import type { Calls } from "./calls.js";
import type { Slot, Unit } from "./model.js";
import { classOf, lastName } from "./syntax.js";
import type { Typing } from "./types/typing.js";

const WHOLE = 0;
/** Such as 19.99, which prints as it was written until arithmetic touches it. */
const SHORT = 1;
const LONG = 2;
type Digits = typeof WHOLE | typeof SHORT | typeof LONG;

const ROUNDING = /^(round|floor|ceil|int)$/;
const LONG_PROPERTIES = /^_([xy]scale|rotation)$/;
const SHORT_PROPERTIES = /^_([xy]|[xy]mouse|width|height|alpha)$/;

export class Fractions {
  private readonly known = new Memo<Slot, Digits>((slot) => this.ofSlot(slot), WHOLE);
  private updated?: { slot: Slot; stored: Digits };
  private updates?: Map<Slot, AssignmentExpression[]>;

  constructor(
    private readonly units: Unit[],
    private readonly typing: Typing,
    private readonly calls: Calls,
  ) {}

  mayBeLong(node: Expression): boolean {
    return this.of(node) === LONG;
  }

  private of(node: Expression): Digits {
    if (this.typing.typeOf(node).kind === "string") return WHOLE;
    switch (node.type) {
      case "Literal":
        return typeof node.value === "number" && !Number.isInteger(node.value) ? SHORT : WHOLE;
      case "UnaryExpression":
        return node.operator === "-" ? this.of(node.argument) : WHOLE;
      case "BinaryExpression":
        return this.ofOperation(node.operator, node.left, node.right);
      case "AssignmentExpression":
        return node.operator === "=" ? this.of(node.right) : this.ofOperation(node.operator[0], node.left, node.right);
      case "LogicalExpression":
        return this.ofAny([node.left, node.right]);
      case "ConditionalExpression":
        return this.ofAny([node.consequent, node.alternate]);
      case "CallExpression":
        return this.ofCall(node);
      default:
        return this.ofPlace(node);
    }
  }

  private ofAny(nodes: Iterable<Expression>): Digits {
    let most: Digits = WHOLE;
    for (const node of nodes) if (most < LONG) most = Math.max(most, this.of(node)) as Digits;
    return most;
  }

  private ofOperation(operator: string, left: Expression, right: Expression): Digits {
    if (operator === "/") {
      const isRounded = left.type === "CallExpression" && ROUNDING.test(lastName(left.callee) ?? "");
      return isRounded && right.type === "Literal" && /^10*$/.test(String(right.value)) ? SHORT : LONG;
    }
    return /^[-+*%]$/.test(operator) && this.ofAny([left, right]) > WHOLE ? LONG : WHOLE;
  }

  private ofCall(node: CallExpression): Digits {
    const name = lastName(node.callee) ?? "";
    if (isOfMath(node.callee)) {
      return ROUNDING.test(name) ? WHOLE : /^(abs|max|min|pow)$/.test(name) ? this.ofAny(node.arguments) : LONG;
    }
    if (name === "parseFloat") return SHORT;
    return Math.max(
      WHOLE,
      ...new Set(this.calls.of(node).targets.map(({ result }) => this.known.get(result))),
    ) as Digits;
  }

  private ofPlace(node: Expression): Digits {
    if (isOfMath(node)) return LONG;
    const name = (node.type === "MemberExpression" && lastName(node)) || "";
    if (LONG_PROPERTIES.test(name)) return LONG;
    if (SHORT_PROPERTIES.test(name)) return SHORT;
    const slot = this.typing.slotOf(node);
    const isBuiltIn = node.type === "MemberExpression" && this.typing.memberOf(node)?.api;
    if (!slot || isBuiltIn) return WHOLE;
    return slot === this.updated?.slot ? this.updated.stored : this.known.get(slot);
  }

  /** Updates start from what is stored outright. A value that comes back to its own slot adds nothing else. */
  private ofSlot(slot: Slot): Digits {
    const stored = this.ofAny(slot.sources);
    this.updated = { slot, stored };
    const updated = this.ofAny(this.updatesOf(slot));
    this.updated = undefined;
    return Math.max(stored, updated) as Digits;
  }

  /** Assignments such as `total += price`, which are not among a slot's sources. */
  private updatesOf(slot: Slot): AssignmentExpression[] {
    if (!this.updates) {
      this.updates = new Map();
      for (const node of this.units.flatMap((unit) => unit.writes)) {
        const target = node.type === "AssignmentExpression" && node.operator !== "=" && this.typing.slotOf(node.left);
        if (target) append(this.updates, target, node);
      }
    }
    return this.updates.get(slot) ?? [];
  }
}

function isOfMath(node: Expression): boolean {
  return node.type === "MemberExpression" && classOf(node.object)?.qualifiedName === "Math";
}
