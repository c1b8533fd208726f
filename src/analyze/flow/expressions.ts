import type { AssignmentExpression, Expression, Identifier, Node } from "../../parse/ast.js";
import { childCreatedBy } from "../created-children.js";
import type { FunctionInfo } from "../model.js";
import { Presence } from "../presence.js";
import { isMemberNamed, runtimeNameOf, stringValue, variableOf, propertyName } from "../syntax.js";
import type { Call } from "../types/typing.js";
import type { Flow } from "./context.js";
import { test } from "./guards.js";
import { readLookUp, readMember, readVariable } from "./reads.js";
import { State } from "./state.js";
import { walkFunction } from "./statements.js";
import { allowForCall, noteCreation, noteStoreByKey, write } from "./writes.js";

/** Walks an expression in the order in which it runs, and notes on each node whether its value can be missing. */
export function evaluate(node: Expression, flow: Flow): Presence {
  return (node.presence = evaluateByKind(node, flow));
}

function evaluateByKind(node: Expression, flow: Flow): Presence {
  switch (node.type) {
    case "Identifier":
      return evaluateName(node, flow);
    case "Literal":
      return node.value === null ? Presence.missing : Presence.there;
    case "MemberExpression": {
      const receiver = evaluate(node.object, flow);
      if (node.computed) evaluate(node.property, flow);
      return Presence.either((node.ownPresence = readMember(node, flow)), receiver);
    }
    case "CallExpression":
    case "NewExpression":
      return evaluateCall(node, flow);
    case "AssignmentExpression":
      return evaluateAssignment(node, flow);
    case "UpdateExpression":
      evaluate(node.argument, flow);
      write(node.argument, Presence.there, flow, node);
      return Presence.there;
    case "UnaryExpression":
      evaluate(node.argument, flow);
      if (node.operator === "delete") write(node.argument, Presence.missing, flow);
      return node.operator === "void" ? Presence.missing : Presence.there;
    case "BinaryExpression":
      evaluate(node.left, flow);
      evaluate(node.right, flow);
      return Presence.there;
    case "LogicalExpression": {
      const { holds, fails } = test(node, flow);
      flow.state = State.merge(holds, fails);
      return node.presence!;
    }
    case "ConditionalExpression": {
      const { holds, fails } = test(node.test, flow);
      flow.state = holds;
      const first = evaluate(node.consequent, flow);
      const afterFirst = flow.state;
      flow.state = fails;
      const second = evaluate(node.alternate, flow);
      flow.state = State.merge(afterFirst, flow.state);
      return Presence.either(first, second);
    }
    case "SequenceExpression":
      return node.expressions.map((part) => evaluate(part, flow)).at(-1)!;
    case "ArrayExpression":
      for (const element of node.elements) evaluate(element, flow);
      return Presence.there;
    case "ObjectExpression":
      for (const property of node.properties) {
        node.shape!.members.get(propertyName(property))!.slot.presence.admit(evaluate(property.value, flow));
      }
      return Presence.there;
    case "FunctionExpression":
      walkFunction(node.fn!, flow);
      return Presence.there;
    case "ThisExpression":
      return node.within!.host.unbound && !flow.state.facts.has("this") ? Presence.unknown : Presence.there;
    default:
      return Presence.there;
  }
}

function evaluateName(node: Identifier, flow: Flow): Presence {
  const ref = node.ref!;
  if (ref.kind === "local") return readVariable(node, ref.variable, flow);
  if (ref.kind !== "scoped") return node.name === "undefined" ? Presence.missing : Presence.there;
  for (const place of [...ref.candidates, ref.fallback]) evaluate(place, flow);
  const meant = flow.typing.meaningOf(node);
  if (meant) node.knownValues = meant.knownValues;
  return meant?.presence ?? readLookUp(node, ref.fallback, flow);
}

function evaluateAssignment(node: AssignmentExpression, flow: Flow): Presence {
  const { left, right } = node;
  evaluate(left, flow);
  // The variable is no longer what a test showed it to be.
  if (node.operator === "=" && left.narrowedType) left.narrowedType = left.knownType = undefined;
  if (right.type === "FunctionExpression" && variableOf(left)) write(left, Presence.there, flow, right);
  const assigned = evaluate(right, flow);
  const value = node.operator === "=" ? assigned : Presence.there;
  write(left, value, flow, node.operator === "=" ? right : node);
  return value;
}

function evaluateCall(node: Call, flow: Flow): Presence {
  const callee = evaluate(node.callee, flow);
  for (const argument of node.arguments) evaluate(argument, flow);
  if (node.type === "CallExpression" && node.castTo) return (node.ownPresence = presenceOfCast(node, flow));
  const { targets, args, complete } = flow.calls.of(node);
  for (const fn of targets) {
    fn.parameters.forEach((parameter, i) => {
      const passed = args[i]?.presence ?? Presence.missing;
      // A call matched by name alone may well be meant for another function.
      parameter.incoming.admit(complete || fn.kind === "arrow" ? passed : passed.atMostUnknown());
    });
  }
  if (flow.effects.runsProgramCode(node)) allowForCall(flow, flow.effects.assignmentsBy(node));
  if (flow.effects.removesClips && flow.effects.mayRemoveClip(node)) {
    flow.state.clipRemoved = true;
    flow.state.forget(({ path }) => path.viaClip === true);
  }
  if (runtimeNameOf(node.callee) === "setVariable") noteStoreByKey(undefined, args[1], args[2].presence!, flow);
  const child = flow.typing.calleeOf(node)?.member?.api ? childCreatedBy(node) : undefined;
  if (node.type === "CallExpression" && flow.removedParents.mayMakeNothing(node, flow.state)) {
    node.mayMakeNothing = true;
    node.ownPresence = Presence.missing;
  } else if (child && mayBeOffStage(child.parent, flow)) node.ownPresence = Presence.unknown;
  else node.ownPresence = presenceOfResult(node, complete ? targets : [], flow);
  const result = Presence.either(node.ownPresence, callee);
  if (child) noteCreation(child, node.ownPresence, flow);
  return result;
}

/** An object that `new` made of a clip's class, as for a prototype, is no clip and can have no children. */
function mayBeOffStage(clip: Expression, { typing, contents }: Flow): boolean {
  const type = typing.typeOf(clip);
  if (type.kind !== "instance" || type.of.kind !== "class") return false;
  const isPrototype = clip.type === "ThisExpression" && clip.within!.host.runsDuringConstruction;
  return contents.constructions(type.of).some(({ parent }) => isPrototype || !isInheritance(parent));
}

function isInheritance(node: Node | undefined): boolean {
  return node?.type === "CallExpression" && runtimeNameOf(node.callee) === "inheritFrom";
}

function presenceOfCast(node: Call, { typing }: Flow): Presence {
  const [value] = node.arguments;
  const [from, to] = [typing.typeOf(value), typing.typeOf(node)];
  if (to.kind === "any") return Presence.there;
  const isUpcast = from === to || (from.kind === "instance" && to.kind === "instance" && from.of.isA(to.of));
  return isUpcast ? value.presence! : Presence.unknown;
}

function presenceOfResult(node: Call, targets: readonly FunctionInfo[], { typing, world }: Flow): Presence {
  const fn = typing.calleeOf(node);
  if (node.type === "NewExpression") {
    const isConstructor =
      fn !== undefined || typing.typeOf(node).kind === "instance" || typing.typeOf(node.callee).kind === "function";
    return isConstructor ? Presence.there : Presence.unknown;
  }
  if (!fn) return Presence.unknown;
  if (!fn.unit) {
    // It gives nothing without a start, or for a count below 0.
    if (fn.name === "splice")
      return node.arguments.length > 1 && node.arguments[1].type !== "Literal"
        ? Presence.unknown
        : (node.arguments[0]?.presence ?? Presence.missing).atMostUnknown();
    const linkage = isMemberNamed(node.callee, "attachMovie") ? stringValue(node.arguments[0]) : undefined;
    const isCertain = fn.name === "bind" || (linkage !== undefined && world.timelines.canAttach(linkage));
    return isCertain ? Presence.there : fn.result.presence;
  }
  const implemented = targets.filter((target) => target.node);
  const isAbstract = !fn.node && (implemented.length === 0 || !world.isApplication);
  return implemented
    .map((target) => target.result.presence)
    .reduce(Presence.either, isAbstract ? Presence.unknown : Presence.there);
}
