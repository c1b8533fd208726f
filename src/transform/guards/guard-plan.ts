/** Where a function guards once, so that the uses that follow need not. */
import { pathOf } from "../../analyze/flow/state.js";
import { FunctionInfo } from "../../analyze/model.js";
import { joinedParts } from "../../analyze/run-time-names.js";
import { isReceiver, lastName, memberName, stringValue, walkOwn } from "../../analyze/syntax.js";
import { append, camelCase, pascalCase } from "../../collections.js";
import { assign, declaration, declarator, id, statement, type TsNode } from "../../emit/tree.js";
import type { Expression, MemberExpression, Node, Statement } from "../../parse/ast.js";
import { walk } from "../../parse/walk.js";
import { singular } from "../../prepare/registers/name-registers.js";
import { Context } from "../context.js";
import { lower, mayBeMissing } from "../expressions/expression.js";
import { isLearning } from "../probing.js";
import { isTypedOnlyHere } from "../statements/declarations.js";
import { typeText } from "../type-text.js";
import { type FilledVariable, planFilledVariables } from "./filled-variables.js";
import { guardedRunAt } from "./guarded-runs.js";
import { type HeldPath, planHeldPaths } from "./held-paths.js";


export class GuardPlan {
  /** Receivers that hold `orEmpty`'s stand-in where their value is missing. */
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
    const receivers = receiversOutsideRuns(fn, cx);
    if (!receivers.some(mayBeMissing)) return;
    const unguarded = new Set<Node>(receivers);
    for (const path of planHeldPaths(receivers, cx)) {
      append(this.held, path.before, path);
      for (const use of path.uses) walk(use, (part) => void unguarded.delete(part));
    }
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
      const content = cx.helper("orEmpty", lower(uses[0], cx));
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

function receiversOutsideRuns(fn: FunctionInfo, cx: Context): Expression[] {
  const receivers: Expression[] = [];
  const guarded = new Set<Node>();
  walkOwn(fn.node!.body, (node) => {
    const list = node.type === "BlockStatement" ? node.body : node.type === "SwitchCase" ? node.consequent : [];
    for (let index = 0; index < list.length; index++) {
      const run = guardedRunAt(list, index, cx);
      if (!run) continue;
      const { key } = pathOf(run.receiver)!;
      const isOnPath = (part: Node): boolean => key.startsWith(pathOf(part as Expression)?.key ?? "?");
      for (const one of run.statements)
        walkOwn(one, (part) => void (isReceiver(part) && isOnPath(part) && guarded.add(part)));
      index += run.statements.length - 1;
    }
    if (isReceiver(node) && !guarded.has(node)) receivers.push(node as Expression);
  });
  return receivers;
}

/** `well` for `this.__well`, `tile` for `tiles[i]` and `firstTile` for `tiles[0]`. */
function nameForPlace(place: MemberExpression, cx: Context): string {
  const own = memberName(place)?.replace(/^_+/, "");
  if (own !== undefined) return /^\p{L}/u.test(own) ? camelCase(own) : "member";
  const stem = /\p{L}+/u.exec(stringValue(joinedParts(place.property)[0]) ?? "")?.[0];
  const type = cx.typeOf(place);
  const list = lastName(place.object)?.replace(/^_+/, "") ?? "";
  const ofType = type.kind === "instance" && /^(class|timeline)$/.test(type.of.kind) ? type.of.name : undefined;
  const name = camelCase(stem ?? ofType ?? singular(list) ?? "item");
  return place.property.type === "Literal" && place.property.value === 0 ? `first${pascalCase(name)}` : name;
}
