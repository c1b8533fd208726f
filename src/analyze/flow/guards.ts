/** What a condition shows about the values in it, where it holds and where it fails. */
import type { BinaryExpression, Expression } from "../../parse/ast.js";
import { typeOfInstance } from "../classes/class-index.js";
import { Presence } from "../presence.js";
import { failsForZero, isNullish, stringValue } from "../syntax.js";
import { ANY, BOOLEAN, isAssignable, MIXED, NUMBER, STRING, type Type } from "../types/type.js";
import type { Flow } from "./context.js";
import { evaluate } from "./expressions.js";
import { pathOf, State } from "./state.js";

export interface Branches {
  holds: State;
  fails: State;
}

const PRIMITIVES = new Map(Object.entries({ number: NUMBER, string: STRING, boolean: BOOLEAN }));

export function test(node: Expression, flow: Flow): Branches {
  if (node.type === "UnaryExpression" && node.operator === "!") {
    const { holds, fails } = test(node.argument, flow);
    node.presence = Presence.there;
    return { holds: fails, fails: holds };
  }
  if (node.type === "LogicalExpression") {
    const left = test(node.left, flow);
    const isAnd = node.operator === "&&";
    flow.state = isAnd ? left.holds : left.fails;
    const right = test(node.right, flow);
    node.presence = isAnd ? Presence.either(node.left.presence!, node.right.presence!) : node.right.presence;
    return isAnd
      ? { holds: right.holds, fails: State.merge(left.fails, right.fails) }
      : { holds: State.merge(left.holds, right.holds), fails: right.fails };
  }
  evaluate(node, flow);
  const branches = { holds: flow.state, fails: flow.state.copy() };
  if (node.type === "Literal") branches[node.value ? "fails" : "holds"].reachable = false;
  else if (node.type === "BinaryExpression") compare(node, branches, flow);
  else {
    prove(node, branches.holds);
    if (flow.typing.typeOf(node) === BOOLEAN) pin(node, [true], branches.holds);
  }
  return branches;
}

function compare(node: BinaryExpression, { holds, fails }: Branches, flow: Flow): void {
  const { operator, left, right } = node;
  if (operator === "instanceof") return prove(left, holds, narrowedByClass(left, right, flow));
  if (flow.world.options.swfVersion < 7 && failsForZero(operator, right)) prove(left, holds);
  // From SWF 7 on, a missing value is neither less nor greater than anything.
  if (operator === "<" || operator === ">") {
    if (flow.world.options.swfVersion >= 7) for (const side of [left, right]) proveOperand(side, holds, flow);
    return;
  }
  if (!["==", "===", "!=", "!=="].includes(operator)) return;
  const [equal, unequal] = operator.startsWith("=") ? [holds, fails] : [fails, holds];
  for (const [value, other] of [
    [left, right],
    [right, left],
  ]) {
    const typeName = stringValue(other);
    if (value.type === "UnaryExpression" && value.operator === "typeof" && typeName !== undefined) {
      const isUntyped = flow.typing.typeOf(value.argument) === ANY;
      if (typeName === "undefined") soften(value.argument, unequal);
      else if (typeName !== "null") prove(value.argument, equal, isUntyped ? PRIMITIVES.get(typeName) : undefined);
    } else if (isNullish(other)) {
      if (operator.length === 2) prove(value, unequal);
      else if (other.type === "Identifier") soften(value, unequal);
    } else if (other.type === "Literal" || other.type === "ThisExpression") {
      prove(value, equal);
      if (other.type === "Literal") pin(value, [other.value], equal);
      if (other.type === "Literal" && typeof other.value === "boolean") pin(value, [!other.value], unequal);
    }
  }
}

/** Arithmetic on a member of a missing object gives NaN, which compares no better. */
function proveOperand(node: Expression, state: State, flow: Flow, isNested = false): void {
  if (node.type === "BinaryExpression" && /^[-+*/]$/.test(node.operator) && flow.typing.typeOf(node) === NUMBER) {
    if (!flow.effects.hasEffects(node))
      for (const side of [node.left, node.right]) proveOperand(side, state, flow, true);
  } else if (!isNested) prove(node, state);
  else if (node.type === "MemberExpression") prove(node.object, state);
}

function narrowedByClass(value: Expression, right: Expression, { typing }: Flow): Type | undefined {
  const [known, tested] = [typing.typeOf(value), typing.typeOf(right)];
  const instance = tested.kind === "class" ? typeOfInstance(tested.of) : ANY;
  if (instance === ANY || (isAssignable(known, instance) && known !== ANY)) return undefined;
  if (instance.kind !== "instance" && instance.kind !== "array")
    return instance.kind === "function" ? undefined : MIXED;
  return known === ANY || isAssignable(instance, known) ? instance : MIXED;
}

/** The value is there, and so is whatever it was reached through. */
export function prove(node: Expression, state: State, type?: Type): void {
  if (node.type === "AssignmentExpression" && node.operator === "=") prove(node.right, state);
  if (node.type === "Identifier" && node.meaning) return prove(node.meaning, state);
  if (node.type === "MemberExpression") prove(node.object, state);
  if (node.type === "CallExpression") return prove(node.castTo ? node.arguments[0] : node.callee, state);
  const path = pathOf(node);
  if (!path) return;
  const known = state.facts.get(path.key);
  const fallback = known?.fallback ?? node.ownPresence ?? node.presence ?? Presence.missing;
  state.set({ path, presence: Presence.there, fallback, type: type ?? known?.type, values: known?.values });
}

/** TypeScript now takes the expression to have one of these values. */
export function pin(node: Expression, values: unknown[], state: State): void {
  const path = pathOf(node);
  const current = node.ownPresence ?? node.presence;
  if (path && current) state.set({ fallback: current, presence: current, ...state.facts.get(path.key), path, values });
}

/** The value is not `undefined`, but may still be `null`. */
function soften(node: Expression, state: State): void {
  if (node.type === "MemberExpression") prove(node.object, state);
  const path = pathOf(node);
  const current = node.ownPresence ?? node.presence;
  if (path && current)
    state.set({ fallback: current, ...state.facts.get(path.key), path, presence: current.atMostUnknown() });
}
