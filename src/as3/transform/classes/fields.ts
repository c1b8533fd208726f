import {
  arrow,
  assign,
  block,
  braced,
  id,
  keyText,
  line,
  member,
  statement,
  thisValue,
  type TsNode,
} from "../../../emit/tree.js";
import { THIS, type Use } from "../../analyze/facts.js";
import { reach, staticStatements } from "../../analyze/initialisation.js";
import { ANY } from "../../model/builtins.js";
import type { Definition, Slot, Type } from "../../model/model.js";
import type { Expression, Statement } from "../../parse/ast.js";
import { someOwnNode } from "../../parse/walk.js";
import { coerce, defaultValue } from "../coerce.js";
import type { Context } from "../context.js";
import { lowerAssigned } from "../expressions/assignment.js";
import { inFrame } from "../scopes.js";
import { lowerStatement } from "../statements/statement.js";
import { hoistedVariables, namespaceValue } from "../statements/variables.js";
import { modifiersOf } from "./methods.js";

/**
 * Flash gives every field its default or its constant first, and then runs the other initialisers in order. Those stay
 * with their fields until one could tell the difference; from there on they are assignments that run later.
 */
export class FieldPlan {
  /** For the start of the constructor. */
  readonly late: TsNode[] = [];
  readonly isLazy: boolean;
  private readonly fixed = new Set<Definition>();
  private readonly lateStatics: TsNode[] = [];

  constructor(
    private readonly type: Type,
    /** The module's, for the temporaries of initialisers. */
    private readonly prologue: TsNode[],
    private readonly cx: Context,
  ) {
    this.isLazy = !cx.isSurvey && cx.plan.hasLazyStatics(type);
  }

  /** The fields that a statement of the class's body declares. */
  lower(node: Statement): TsNode[] {
    const { type, cx } = this;
    if (staticStatements(type).includes(node)) {
      const nodes = cx.noting(node, () => lowerStatement({ ...node, trivia: undefined }, cx));
      this.lateStatics.push(...nodes.flatMap((one) => (node.type === "BlockStatement" ? (one.body as TsNode[]) : one)));
    }
    const slots = type.slots.filter(
      ({ declaration, kind }) => declaration === node && (kind === "variable" || kind === "namespace"),
    );
    return slots.map((slot) => this.field(slot));
  }

  private field(slot: Slot): TsNode {
    const { cx } = this;
    const { key, type, isStatic, binding } = slot;
    const init = binding?.init;
    const frame = {
      self: isStatic ? ("class" as const) : ("instance" as const),
      variables: new Map(),
      prologue: this.prologue,
    };
    const lowerValue = (): TsNode => inFrame(frame, cx, () => coerce(lowerAssigned(init!, slot, cx), type, cx));
    const value = init ? cx.noting(init, lowerValue) : binding ? undefined : namespaceValue(slot, cx);
    const queue = isStatic ? this.lateStatics : this.late;
    const isTimeless = !init || this.isTimeless(init);
    if (isTimeless && slot.isConst) this.fixed.add(slot);
    const isLate = init && !isTimeless && (queue.length > 0 || (isStatic && this.isLazy) || this.looksAhead(slot));
    if (isLate)
      queue.push({
        ...statement(assign(member(isStatic ? id(this.type.key) : thisValue(), key), value!)),
        origin: init,
      });
    const initial = (!isLate && value) || (type === ANY ? undefined : defaultValue(type));
    const isPlain = initial?.type === "NewExpression" && (initial.callee as TsNode).name === type.key && type.module;
    const annotation = isPlain ? "" : `: ${cx.typeText(type)}`;
    // The constructor, which may assign a constant that has no value, can become a method.
    const isReadOnly = slot.isConst && !isLate && (init || !binding || isStatic);
    return line(`${modifiersOf(slot)}${isReadOnly ? "readonly " : ""}${keyText(key)}${annotation}`, initial);
  }

  /** It uses only the player's pure functions and earlier constants, so it gives the same value whenever it runs. */
  private isTimeless(init: Expression): boolean {
    const uses = [...(this.cx.facts.uses.get(init) ?? [])];
    const isPure = (use: Use): boolean => typeof use !== "symbol" && (!use.file || this.fixed.has(use));
    return (
      uses.every(isPure) &&
      !someOwnNode([init], ({ type }) => type === "AssignmentExpression" || type === "UpdateExpression")
    );
  }

  private looksAhead(slot: Slot): boolean {
    const { type, cx } = this;
    const later = type.slots
      .slice(type.slots.indexOf(slot))
      .filter((one) => one.binding && one.isStatic === slot.isStatic);
    const reached = reach(
      [slot.binding!.init!],
      cx.facts,
      (use) => use === type || (use.kind !== "class" && use.owner === type),
    );
    return later.some((one) => reached.has(one)) || (!slot.isStatic && later.length > 1 && reached.has(THIS));
  }

  /** `static { }`, with `first` before the initialisers. */
  staticBlock(first: TsNode[]): TsNode[] {
    const { cx } = this;
    const own = [...cx.frame.prologue, ...hoistedVariables(cx.frame, cx), ...this.lateStatics];
    const body = [
      ...first,
      ...(this.isLazy ? [statement(cx.helper("lazyStatics", thisValue(), arrow(block(own))))] : own),
    ];
    return body.length > 0 ? [braced(["static"], body)] : [];
  }
}
