/** Where a function guards once, so that the uses that follow need not. */
import { isOperand } from "../../analyze/flow/defaults.js";
import { pathOf } from "../../analyze/flow/state.js";
import { FunctionInfo } from "../../analyze/model.js";
import { joinedParts } from "../../analyze/run-time-names.js";
import { failsForZero, isCallee, isReceiver, lastName, stringValue, walkOwn } from "../../analyze/syntax.js";
import { NUMBER } from "../../analyze/types/type.js";
import { append, camelCase, pascalCase } from "../../collections.js";
import { assign, binary, declaration, declarator, id, statement, type TsNode, value } from "../../emit/tree.js";
import type { Expression, Node, Statement } from "../../parse/ast.js";
import { singular } from "../../prepare/registers/name-registers.js";
import { Context } from "../context.js";
import { lower, mayBeMissing } from "../expressions/expression.js";
import { needsDefault } from "../expressions/operators.js";
import { isLearning } from "../probing.js";
import { isTypedOnlyHere } from "../statements/declarations.js";
import { typeText } from "../type-text.js";
import { type FilledVariable, planFilledVariables } from "./filled-variables.js";
import { guardedRunAt } from "./guarded-runs.js";
import { type HeldPath, losesGuard, planHeldPaths } from "./held-paths.js";

export class GuardPlan {
  /** Nodes that hold `orEmpty`'s stand-in, or `0`, where their value is missing. */
  readonly filled = new Set<Node>();
  private readonly wrapped = new Set<Node>();
  private readonly names = new Map<Node, string>();
  private readonly held = new Map<Node, HeldPath[]>();
  private readonly parameters = new Map<Node, FilledVariable[]>();
  private readonly planned = new Set<FunctionInfo>();

  constructor(private readonly cx: Context) {}

  /** Call it before any of the function's code is lowered. */
  add(fn: FunctionInfo): void {
    const { cx } = this;
    if (cx.exact || isLearning(cx) || this.planned.has(fn)) return;
    this.planned.add(fn);
    const { receivers, operands, inRuns } = guardedUses(fn, cx);
    const replaced = new Set<Node>();
    const isInRun = (use: Expression): boolean =>
      inRuns.has(use) || (use.type === "MemberExpression" && isInRun(use.object));
    const hold = (uses: Expression[], saves: (use: Expression) => boolean): void => {
      for (const path of planHeldPaths(uses, saves, replaced, cx)) append(this.held, path.before, path);
    };
    hold(operands, (use) => !isZeroImplied(use) && !isInRun(use));
    hold(
      receivers.filter((use) => !isCallee(use.parent!)),
      (use) => losesGuard(use) && !isInRun(use),
    );
    const unguarded = new Set<Node>(
      receivers.filter((use) => !replaced.has(use) && !inRuns.has(use) && mayBeMissing(use)),
    );
    if (unguarded.size === 0) return;
    for (const filled of planFilledVariables(fn, unguarded, cx)) {
      if (filled.before) append(this.parameters, filled.before, filled);
      else this.fill(filled);
    }
  }

  /** Whether `lowerBefore` has something for the statement. */
  startsAt(node: Statement): boolean {
    return this.held.has(node) || this.parameters.has(node);
  }

  /** The name of the `const` that stands for the node. */
  nameOf(node: Node): string | undefined {
    return this.names.get(node);
  }

  /** An assigned value, as its variable is to hold it. */
  wrap(node: Node, lowered: TsNode): TsNode {
    return this.wrapped.has(node) ? this.cx.helper("orEmpty", lowered) : lowered;
  }

  lowerBefore(node: Statement): TsNode[] {
    const { cx } = this;
    const parameters = (this.parameters.get(node) ?? []).map((filled) => {
      const name = cx.nameOf(filled.variable);
      this.fill(filled);
      return statement(assign(id(name), cx.helper("orEmpty", id(name))));
    });
    const constants = (this.held.get(node) ?? []).map(({ uses }) => {
      for (const use of uses) this.names.delete(use);
      const read = lower(uses[0], cx);
      const content = isReceiver(uses[0]) ? cx.helper("orEmpty", read) : binary(read, "??", value(0));
      const name = cx.localName(node.within!, nameForPlace(uses[0], cx));
      for (const use of uses) {
        this.names.set(use, name);
        this.filled.add(use);
      }
      const type = isTypedOnlyHere(uses[0], cx) ? typeText(cx.typeOf(uses[0]), cx) : undefined;
      return declaration("const", [declarator(name, type, content)]);
    });
    return [...parameters, ...constants];
  }

  private fill({ values, reads }: FilledVariable): void {
    for (const node of values) this.wrapped.add(node);
    for (const node of reads) this.filled.add(node);
  }
}

/** `inRuns` are the receivers that the `if` of a run can guard. */
function guardedUses(
  fn: FunctionInfo,
  cx: Context,
): { receivers: Expression[]; operands: Expression[]; inRuns: Set<Node> } {
  const receivers: Expression[] = [];
  const operands: Expression[] = [];
  const inRuns = new Set<Node>();
  walkOwn(fn.node!.body, (node) => {
    const list = node.type === "BlockStatement" ? node.body : node.type === "SwitchCase" ? node.consequent : [];
    for (let index = 0; index < list.length; index++) {
      const run = guardedRunAt(list, index, cx);
      if (!run) continue;
      const { key } = pathOf(run.receiver)!;
      const isOnPath = (part: Node): boolean => key.startsWith(pathOf(part as Expression)?.key ?? "?");
      for (const one of run.statements)
        walkOwn(
          one,
          (part) => void (isReceiver(part) && isOnPath(part) && mayBeMissing(part as Expression) && inRuns.add(part)),
        );
      index += run.statements.length - 1;
    }
    if (node.type !== "MemberExpression" && node.type !== "Identifier") return;
    if (isReceiver(node)) receivers.push(node);
    if (needsDefault(node, cx) && cx.typeOf(node) === NUMBER && isOperand(node, cx.analysis.typing))
      operands.push(node);
  });
  return { receivers, operands, inRuns };
}

function isZeroImplied({ parent }: Expression): boolean {
  return (
    parent!.type === "BinaryExpression" &&
    (/[&|^]|<<|>>/.test(parent!.operator) || failsForZero(parent!.operator, parent!.right))
  );
}

/** `well` for `this.__well`, `tile` for `tiles[i]` and `firstTile` for `tiles[0]`. */
function nameForPlace(place: Expression, cx: Context): string {
  const own = lastName(place)?.replace(/^_+/, "");
  const type = cx.typeOf(place);
  if (own !== undefined || place.type !== "MemberExpression")
    return camelCase(/^\p{L}/u.test(own!) ? own! : type.kind === "instance" ? type.of.name : "value");
  const stem = /\p{L}+/u.exec(stringValue(joinedParts(place.property)[0]) ?? "")?.[0];
  const list = lastName(place.object)?.replace(/^_+/, "") ?? "";
  const ofType = type.kind === "instance" && /^(class|timeline)$/.test(type.of.kind) ? type.of.name : undefined;
  const name = camelCase(stem ?? ofType ?? singular(list) ?? "item");
  return place.property.type === "Literal" && place.property.value === 0 ? `first${pascalCase(name)}` : name;
}
