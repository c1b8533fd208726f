import { getOrCreate } from "../../collections.js";
import type {
  ForInStatement,
  ForStatement,
  Node,
  Statement,
  SwitchStatement,
  TryStatement,
  VariableDeclaration,
  WhileStatement,
} from "../../parse/ast.js";
import type { FunctionInfo } from "../model.js";
import { Presence } from "../presence.js";
import { lastName, variableOf, walkOwn, writtenBy } from "../syntax.js";
import type { Flow, JumpTarget } from "./context.js";
import { evaluate } from "./expressions.js";
import { pin, prove, test } from "./guards.js";
import { Retirement } from "./retirement.js";
import { allowForCall, noteLiteral, write, writeVariable } from "./writes.js";
import { type Fact, pathOfVariable, State } from "./state.js";

export function walkFunction(fn: FunctionInfo, flow: Flow): void {
  const { state: outer, jumpTargets } = flow;
  flow.state = fn.parent ? seenFromClosure(outer) : new State();
  flow.jumpTargets = [];
  for (const parameter of fn.parameters) writeVariable(parameter, parameter.incoming, flow);
  walkAll(fn.node!.body.body, flow);
  if (flow.state.reachable) fn.result.presence.admit(Presence.missing);
  fn.fallsOffEnd = flow.state.reachable;
  flow.state = outer;
  flow.jumpTargets = jumpTargets;
}

/** A nested function runs at some later time, when a variable may hold anything that is ever assigned to it. */
function seenFromClosure(outer: State): State {
  const state = new State();
  for (const fact of outer.facts.values()) {
    const [variable] = fact.path.variables;
    if (!variable?.captured || fact.path.names.length > 0) continue;
    state.set(
      variable.writes <= 1
        ? fact
        : { ...fact, type: undefined, values: undefined, presence: Presence.either(fact.presence, variable.presence) },
    );
  }
  return state;
}

function walkAll(statements: Statement[], flow: Flow): void {
  const retirement = new Retirement(flow);
  for (const statement of statements) {
    walkStatement(statement, flow);
    retirement.makeRoom();
  }
  retirement.end();
}

function walkStatement(node: Statement, flow: Flow): void {
  switch (node.type) {
    case "ExpressionStatement":
      return void evaluate(node.expression, flow);
    case "VariableDeclaration":
      return walkDeclaration(node, flow);
    case "BlockStatement":
      return walkAll(node.body, flow);
    case "IfStatement": {
      const { holds, fails } = test(node.test, flow);
      const afterFirst = walkFrom(holds, node.consequent, flow);
      flow.state = State.merge(afterFirst, node.alternate ? walkFrom(fails, node.alternate, flow) : fails);
      return;
    }
    case "ReturnStatement":
      node.within!.result.presence.admit(node.argument ? evaluate(node.argument, flow) : Presence.missing);
      flow.state.reachable = false;
      return;
    case "ThrowStatement":
      evaluate(node.argument, flow);
      flow.state.reachable = false;
      return;
    case "BreakStatement":
    case "ContinueStatement": {
      const isBreak = node.type === "BreakStatement";
      const target = flow.jumpTargets.findLast(({ label, isLoop }) =>
        node.label ? label === node.label : isBreak || isLoop,
      );
      target?.[isBreak ? "breaks" : "continues"].push(flow.state.copy());
      flow.state.reachable = false;
      return;
    }
    case "WhileStatement":
    case "DoWhileStatement":
    case "ForStatement":
    case "ForInStatement":
      return walkLoop(node, flow);
    case "SwitchStatement":
      return walkSwitch(node, flow);
    case "TryStatement":
      return walkTry(node, flow);
    case "FunctionDeclaration":
      return walkHoisted(node.fn!, flow);
    case "WithStatement": {
      evaluate(node.object, flow);
      const skipped = flow.state.copy();
      if (node.holder) writeVariable(node.holder, Presence.there, flow);
      prove(node.object, flow.state);
      walkStatement(node.body, flow);
      flow.state = State.merge(flow.state, skipped);
      return;
    }
    case "IncludeDirective":
      return allowForCall(flow);
  }
}

function walkFrom(state: State, node: Statement, flow: Flow): State {
  flow.state = state;
  walkStatement(node, flow);
  return flow.state;
}

function walkDeclaration(node: VariableDeclaration, flow: Flow): void {
  for (const { id, init } of node.declarations) {
    const variable = variableOf(id)!;
    if (!init) continue;
    if (init.type === "FunctionExpression") writeVariable(variable, Presence.there, flow);
    writeVariable(variable, evaluate(init, flow), flow);
    noteLiteral(pathOfVariable(variable), init, flow);
  }
}

/** A declared function can be called above its declaration, when only the parameters around it have their values. */
function walkHoisted(fn: FunctionInfo, flow: Flow): void {
  const declaration = fn.node!;
  const { state: here, retired } = flow;
  const isUsedAbove = (firstMentions(declaration.parent!).get(fn.name) ?? Infinity) <= declaration.start;
  if (isUsedAbove) flow.retired = new Map();
  flow.state = new State(
    new Map([...here.facts].filter(([, { path }]) => !isUsedAbove || path.variables[0]?.kind === "parameter")),
  );
  walkFunction(fn, flow);
  flow.state = here;
  flow.retired = retired;
}

const mentionsByBlock = new WeakMap<Node, Map<string, number>>();

/** For each name in the block, outside its functions: where its first mention ends. */
function firstMentions(block: Node): Map<string, number> {
  return getOrCreate(mentionsByBlock, block, () => {
    const ends = new Map<string, number>();
    walkOwn(block, (node) => {
      const name = lastName(node);
      if (name !== undefined) ends.set(name, Math.min(node.end, ends.get(name) ?? Infinity));
    });
    return ends;
  });
}

function enter(label: string | undefined, isLoop: boolean, flow: Flow): JumpTarget {
  const target = { label, isLoop, breaks: [], continues: [] };
  flow.jumpTargets.push(target);
  return target;
}

function walkLoop(node: WhileStatement | ForStatement | ForInStatement, flow: Flow): void {
  if (node.type === "ForInStatement") evaluate(node.right, flow);
  if (node.type === "ForStatement" && node.init) {
    if (node.init.type === "VariableDeclaration") walkDeclaration(node.init, flow);
    else evaluate(node.init, flow);
  }
  // What holds at the top must hold on every round, so each fact there also takes in how it stands at the bottom.
  let written: Set<string | undefined> | undefined;
  const isRetyped = ({ path }: Fact): boolean =>
    (written ??= namesWrittenIn(node)).has(path.names.at(-1) ?? path.variables[0]?.name);
  flow.state.revise((fact) => ({
    ...fact,
    presence: new Presence().admit(fact.presence),
    ...((fact.type || fact.values) && isRetyped(fact) && { type: undefined, values: undefined }),
  }));
  const atTop = [...flow.state.facts.values()];
  const target = enter(node.label, true, flow);
  const exits: State[] = [];
  const check = (): void => {
    if (node.type === "ForInStatement") return void exits.push(flow.state.copy());
    if (!node.test) return;
    const { holds, fails } = test(node.test, flow);
    exits.push(fails);
    flow.state = holds;
  };
  if (node.type !== "DoWhileStatement") check();
  if (node.type === "ForInStatement") nextKey(node, flow);
  walkStatement(node.body, flow);
  flow.state = target.continues.reduce(State.merge, flow.state);
  if (node.type === "ForStatement" && node.update) evaluate(node.update, flow);
  if (node.type === "DoWhileStatement") check();
  if (flow.state.reachable)
    for (const fact of atTop) fact.presence.admit(flow.state.facts.get(fact.path.key)?.presence ?? fact.fallback);
  flow.jumpTargets.pop();
  const { clipRemoved } = flow.state;
  flow.state = [...exits, ...target.breaks].reduce(State.merge, State.unreachable());
  flow.state.clipRemoved ||= clipRemoved;
}

function namesWrittenIn(loop: Node): Set<string | undefined> {
  const names = new Set<string | undefined>();
  walkOwn(loop, (node) => {
    const target = writtenBy(node);
    if (target) names.add(lastName(target));
  });
  return names;
}

function nextKey(node: ForInStatement, flow: Flow): void {
  prove(node.right, flow.state);
  if (node.left.type === "VariableDeclaration")
    return writeVariable(variableOf(node.left.declarations[0].id)!, Presence.there, flow);
  evaluate(node.left, flow);
  write(node.left, Presence.there, flow, node.right.type === "ObjectExpression" ? undefined : node.right);
}

function walkSwitch(node: SwitchStatement, flow: Flow): void {
  evaluate(node.discriminant, flow);
  for (const { test: label } of node.cases) if (label) evaluate(label, flow);
  const before = flow.state;
  const target = enter(node.label, false, flow);
  flow.state = State.unreachable();
  for (const branch of node.cases) {
    const matched = before.copy();
    if (branch.test?.type === "Literal") pin(node.discriminant, [branch.test.value], matched);
    flow.state = State.merge(matched, flow.state);
    walkAll(branch.consequent, flow);
  }
  flow.jumpTargets.pop();
  const unmatched = node.cases.some((branch) => !branch.test) ? [] : [before];
  flow.state = [...target.breaks, ...unmatched].reduce(State.merge, flow.state);
}

function walkTry(node: TryStatement, flow: Flow): void {
  const before = flow.state.copy();
  walkStatement(node.block, flow);
  const ends = [flow.state];
  const interrupted = State.merge(before, new State(flow.state.facts, true, flow.state.clipRemoved));
  for (const handler of node.handlers) {
    flow.state = interrupted.copy();
    writeVariable(variableOf(handler.param)!, Presence.there, flow);
    ends.push(walkFrom(flow.state, handler.body, flow));
  }
  const after = ends.reduce(State.merge);
  if (node.finalizer) {
    const finished = walkFrom(State.merge(after, interrupted), node.finalizer, flow);
    finished.reachable &&= after.reachable;
  } else {
    flow.state = after;
  }
}
