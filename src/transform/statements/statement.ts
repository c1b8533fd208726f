import { isWritten, someOwn, variableOf } from "../../analyze/syntax.js";
import {
  block,
  call,
  id,
  ifElse,
  returning,
  spaced,
  spreadTrivia,
  statement,
  throwing,
  type TsNode,
  withTrivia,
} from "../../emit/tree.js";
import type {
  BlockStatement,
  Expression,
  IncludeDirective,
  Node,
  ReturnStatement,
  Statement,
  SwitchStatement,
} from "../../parse/ast.js";
import type { Context } from "../context.js";
import { mayBeRemadeClip } from "../expressions/clip-identity.js";
import { comparable } from "../expressions/comparisons.js";
import { lower, lowerAs, lowerCondition } from "../expressions/expression.js";
import { lowerFunctionDeclaration } from "../functions.js";
import { scriptFunctionNames } from "../names.js";
import { lowerVariable } from "../timelines/self.js";
import { bindingsOf, lowerBindings, lowerHoisted } from "./declarations.js";
import { assumingReceiver, type GuardedRun, guardedRunAt } from "../guards/guarded-runs.js";
import { withHalts } from "./halting.js";
import { isHandOver, lowerHandOvers } from "./hand-over.js";
import { labelled, lowerLoop } from "./loops.js";
import { lowerLostCode } from "./lost-code.js";
import { lowerTry } from "./try.js";
import { lowerWith } from "./with.js";

export function lowerStatements(nodes: Statement[], cx: Context): TsNode[] {
  const [only] = nodes;
  const isDoubled = nodes.length === 1 && only.type === "BlockStatement" && only.parent!.type === "BlockStatement";
  if (isDoubled && !only.trivia?.leading && !only.trivia?.trailing && !only.trivia?.closing)
    return [...lowerHoisted(only, cx), ...cx.guards.lowerBefore(only), ...lowerStatements(only.body, cx)];
  const handOvers = nodes.filter(isHandOver);
  const lowered = handOvers.length > 0 ? [...lowerHoisted(nodes[0], cx), lowerHandOvers(handOvers, cx)] : [];
  for (let index = handOvers.length; index < nodes.length;) {
    const guards = cx.guards.lowerBefore(nodes[index]);
    const run = guardedRunAt(nodes, index, cx);
    const sources = run?.statements ?? [nodes[index]];
    const next = [
      ...sources.flatMap((node) => lowerHoisted(node, cx)),
      ...guards,
      ...(run ? [lowerGuardedRun(run, cx)] : lowerStatement(nodes[index], cx)),
    ];
    const standsApart =
      index > 0 &&
      (index === handOvers.length ||
        [nodes[index], nodes[index - 1]].some(({ type }) => type === "FunctionDeclaration"));
    if (guards.length > 0 && next.at(-1)!.trivia?.blankLineBefore) takeBlankLine(next[0], next.at(-1)!);
    if (standsApart && next.length > 0) spaced(next[0]);
    lowered.push(...next);
    index += sources.length;
  }
  return lowered;
}

/** What is declared for a statement belongs to its paragraph. */
function takeBlankLine(first: TsNode, from: TsNode): void {
  if (from.trivia!.leading?.length) return;
  from.trivia = { ...from.trivia, blankLineBefore: false };
  spaced(first);
}

function lowerInRuns(nodes: Statement[], cx: Context): TsNode[] {
  const lowered: TsNode[] = [];
  for (let index = 0; index < nodes.length;) {
    const run = guardedRunAt(nodes, index, cx);
    lowered.push(...(run ? [lowerGuardedRun(run, cx)] : lowerStatement(nodes[index], cx)));
    index += run?.statements.length ?? 1;
  }
  return lowered;
}

function lowerGuardedRun(run: GuardedRun, cx: Context): TsNode {
  const test = lower(run.receiver, cx);
  const guarded = ifElse(
    test,
    block(assumingReceiver(run.receiver, run.statements, () => lowerInRuns(run.statements, cx))),
  );
  return withTrivia(guarded, { blankLineBefore: run.statements[0].trivia?.blankLineBefore });
}

function lowerStatement(node: Statement, cx: Context): TsNode[] {
  const lowered = lowerByKind(node, cx);
  for (const one of lowered) one.origin ??= node;
  const commented = spreadTrivia(lowered, node.trivia);
  return withHalts(node, commented, cx);
}

/** The body of an `if` or a loop. */
export function lowerBranch(node: Statement, cx: Context): TsNode {
  const lowered = lowerStatement(node, cx);
  const [only] = lowered;
  const canStandAlone = lowered.length === 1 && only.type !== "Nothing" && only.type !== "VariableDeclaration";
  return canStandAlone && (only.type === "BlockStatement" || !only.trivia?.leading?.length) ? only : block(lowered);
}

function lowerByKind(node: Statement, cx: Context): TsNode[] {
  switch (node.type) {
    case "ExpressionStatement": {
      const bindings = bindingsOf(node.expression, cx);
      return bindings ? lowerBindings(bindings, cx) : lowerForEffect(node.expression, cx);
    }
    case "VariableDeclaration":
      return lowerBindings(bindingsOf(node, cx)!, cx);
    case "BlockStatement":
      if (canDropBraces(node, cx)) return lowerStatements(node.body, cx);
      return [block(lowerStatements(node.body, cx), node.trivia?.closing)];
    case "IfStatement":
      return [
        ifElse(
          lowerCondition(node.test, cx),
          lowerBranch(node.consequent, cx),
          node.alternate && lowerBranch(node.alternate, cx),
        ),
      ];
    case "ReturnStatement":
      return lowerReturn(node, cx);
    case "ThrowStatement":
      return [throwing(lower(node.argument, cx))];
    case "BreakStatement":
    case "ContinueStatement":
      return [{ type: node.type, label: node.label ? id(node.label) : null }];
    case "WhileStatement":
    case "DoWhileStatement":
    case "ForStatement":
    case "ForInStatement":
      return [lowerLoop(node, cx)];
    case "SwitchStatement":
      return [labelled(node.label, lowerSwitch(node, cx))];
    case "TryStatement":
      return [lowerTry(node, cx)];
    case "FunctionDeclaration":
      return [lowerFunctionDeclaration(node, cx)];
    case "WithStatement":
      return lowerWith(node, cx);
    case "IncludeDirective":
      return [lowerInclude(node, cx)];
    case "UndecompiledCode":
      return lowerLostCode(node, cx);
    default:
      return [];
  }
}

/** The block of a `tellTarget` is needed only where another beside it, or inside that, declares the same name. */
function canDropBraces(node: BlockStatement, cx: Context): boolean {
  const [first] = node.body;
  const holder = first?.type === "VariableDeclaration" ? variableOf(first.declarations[0].id) : undefined;
  if (!holder?.invented || node.parent!.type !== "BlockStatement" || node.trivia?.closing) return false;
  const { variables } = node.within!;
  const isAlone = variables.every((other) => other === holder || cx.nameOf(other) !== cx.nameOf(holder));
  const declaresOwn = (inner: Node): boolean =>
    inner.type === "Identifier" && variableOf(inner)?.kind === "var" && isWritten(inner);
  return (
    isAlone &&
    !someOwn(
      node,
      (inner) => declaresOwn(inner) || (inner.type === "VariableDeclarator" && !variableOf(inner.id)!.invented),
    )
  );
}

/** An expression whose value nobody uses. */
export function lowerForEffect(node: Expression, cx: Context): TsNode[] {
  const lowered = lower(node, cx);
  const parts = lowered.type === "SequenceExpression" ? (lowered.expressions as TsNode[]) : [lowered];
  const isIdle = (part: TsNode): boolean =>
    part.type === "Literal" || (part.type === "Identifier" && part.name === "undefined");
  return parts
    .filter((part) => !isIdle(part))
    .map((part) => statement(part.type === "TSAsExpression" ? (part.expression as TsNode) : part));
}

function lowerReturn({ argument, within }: ReturnStatement, cx: Context): TsNode[] {
  const { result } = within!;
  if (!argument || (argument.type === "Identifier" && argument.name === "undefined"))
    return [returning(within!.kind === "get" ? id("undefined") : null)];
  const isIgnored = within!.kind === "constructor" || within!.kind === "set" || within!.kind === "script";
  if (isIgnored)
    return [...(cx.analysis.effects.hasEffects(argument) ? lowerForEffect(argument, cx) : []), returning(null)];
  return [returning(lowerAs(argument, result, cx))];
}

function lowerSwitch(node: SwitchStatement, cx: Context): TsNode {
  const labels = node.cases.flatMap(({ test }) => test ?? []);
  const isOnClips = labels.some((label) => mayBeRemadeClip(node.discriminant, label, cx));
  const compared = (value: Expression): TsNode =>
    isOnClips ? cx.helper("identityOf", lower(value, cx)) : lower(value, cx);
  const discriminant = comparable(node.discriminant, compared(node.discriminant), isOnClips ? [] : labels, cx);
  const cases = node.cases.map((branch) => {
    const consequent = lowerStatements(branch.consequent, cx);
    // Each case keeps its own declarations.
    const declares = consequent.some(({ type }) => type === "VariableDeclaration");
    return withTrivia(
      {
        type: "SwitchCase",
        test: branch.test && compared(branch.test),
        consequent: declares ? [block(consequent)] : consequent,
      },
      branch.trivia,
    );
  });
  return {
    type: "SwitchStatement",
    discriminant,
    cases,
    trivia: { closing: node.trivia?.closing },
  };
}

function lowerInclude(node: IncludeDirective, cx: Context): TsNode {
  const included = cx.analysis.units.find((unit) => unit.script?.id === node.script)!;
  let script = node.within!;
  while (script.parent) script = script.parent;
  const run = cx.imports.name(included.id, scriptFunctionNames(included)[0], true);
  return statement(call(id(run), [lowerVariable(script.parameters[0], node.within!, cx)]));
}
