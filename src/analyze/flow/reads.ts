/** Whether a variable or a member is there when it is read. */
import type { Expression, Identifier, MemberExpression, Node } from "../../parse/ast.js";
import { BUILTIN_MEMBER_NAMES } from "../classes/builtins.js";
import type { Member, Variable } from "../model.js";
import { Presence } from "../presence.js";
import { isScriptTimeline, memberName, runtimeNameOf, variableOf } from "../syntax.js";
import { MIXED, type Type } from "../types/type.js";
import type { Flow } from "./context.js";
import { isSetUpFor } from "./init-methods.js";
import { isInitialisedFor } from "./initialisation.js";
import { ELEMENT, type Fact, pathOf } from "./state.js";

export function readVariable(node: Expression, variable: Variable, flow: Flow): Presence {
  const fact = flow.state.facts.get(variable.key);
  narrow(node, fact);
  return variable.kind === "function" && variable.writes === 1
    ? Presence.there
    : (fact?.presence ?? flow.retired.get(variable) ?? Presence.missing);
}

/** Whether the member is there, supposing that its receiver is. */
export function readMember(node: MemberExpression, flow: Flow): Presence {
  const usual = usualPresence(node, flow);
  const path = flow.state.facts.size > 0 ? pathOf(node) : undefined;
  const fact = path && flow.state.facts.get(path.key);
  narrow(node, fact);
  return fact ? fact.presence : usual;
}

/** A name inside `with` has the value of its last place, unless one of the objects has been given another. */
export function readLookUp(node: Identifier, fallback: Expression, flow: Flow): Presence {
  const fact = flow.state.facts.get(pathOf(node)?.key ?? "");
  if (fact?.values) node.knownValues = fact.values;
  const given = isPlainVariable(node.name, flow)
    ? Presence.either(flow.hiding(node.name), flow.stored(node.name))
    : Presence.unknown;
  return fact?.presence ?? Presence.either(fallback.presence!, given).atMostUnknown();
}

/** Only assignments give objects a member of this name. */
export function isPlainVariable(name: string, { world: { survey, timelines, options } }: Flow): boolean {
  const isDeclared = survey.declaredMembers.has(name) || BUILTIN_MEMBER_NAMES.has(name) || timelines.hasOnStage(name);
  return !isDeclared && !options.exact && !survey.runTimeNames.mayBeSpelled(name);
}

function narrow(node: Expression, fact: Fact | undefined): void {
  if (fact?.values) node.knownValues = fact.values;
  if (!fact?.type) return;
  // TypeScript follows a test on `list[i]` only for some kinds of index, so neither type can be relied on.
  node.narrowedType =
    fact.path.names.includes(ELEMENT) && fact.path.variables.some(({ writes }) => writes > 1) ? MIXED : fact.type;
  for (let stale: Node | undefined = node; stale; stale = stale.parent) {
    stale.knownType = undefined;
    if (stale.type === "MemberExpression") stale.found = undefined;
  }
}

export function usualPresence(node: MemberExpression, flow: Flow): Presence {
  const { typing, world } = flow;
  const name = node.computed ? undefined : memberName(node)!;
  if (name === undefined) return Presence.unknown;
  const receiver = typing.typeOf(node.object);
  if (name === "prototype" && (receiver.kind === "class" || receiver.kind === "function")) return Presence.there;
  const member = typing.memberOf(node);
  if (!member) {
    const isKnownName =
      world.survey.assignedMembers.has(name) || BUILTIN_MEMBER_NAMES.has(name) || name.startsWith("__");
    return isKnownName || !world.isApplication ? Presence.unknown : Presence.missing;
  }
  if (!member.api && !member.placed && isUnconstructedChild(node.object, flow)) return Presence.missing;
  if (flow.youngClips.mayLack(node, member)) return Presence.missing;
  const staged = !member.api && member.owner.isA("MovieClip") && flow.stage.of(member, node);
  if (staged) return staged;
  if (member.name === "_parent" && member.discovered) return Presence.unknown;
  // A path can lead to a button or a text field as well.
  const isFound = node.object.type === "CallExpression" && runtimeNameOf(node.object.callee) === "findTarget";
  if (isFound && member.kind === "method") return Presence.unknown;
  const isBorrowed =
    node.object.type === "ThisExpression" && node.within!.host.borrowed && !isSharedWithClips(member, flow);
  const own = Presence.either(
    presenceOfMember(member, node, flow),
    isBorrowed || flow.contents.mayLack(node.object, member) ? Presence.unknown : Presence.there,
  );
  const mayBeDead = member.kind !== "method" && !member.isStatic && isRemovable(node.object, receiver, flow);
  return mayBeDead ? Presence.either(own, Presence.unknown) : own;
}

/** A clip's constructor runs before its children from the stage get their classes, when they are still plain clips. */
function isUnconstructedChild(receiver: Expression, { typing }: Flow): boolean {
  if (receiver.type !== "MemberExpression" || receiver.object.type !== "ThisExpression") return false;
  const child = receiver.within!.host.runsDuringConstruction ? typing.memberOf(receiver) : undefined;
  return child?.kind === "field" && child.owner.isA("MovieClip") && (child.placed || child.slot.sources.size === 0);
}

function isSharedWithClips({ name }: Member, { world }: Flow): boolean {
  return world.timelines.anyClip.find(name)?.kind === "accessor";
}

function presenceOfMember(member: Member, node: MemberExpression, flow: Flow): Presence {
  if (member.api) return member.slot.presence;
  if (member.kind === "accessor" && !member.getter && !member.overridden) return Presence.missing;
  if (member.owner.kind === "external") return member.kind === "method" ? Presence.there : Presence.unknown;
  const isEarly =
    member.kind === "field" && !isInitialisedFor(member, node.within!.unit!, flow.world) && !isSetUpFor(member, node);
  const stored = [member, ...member.overriders].map(({ slot }) => slot.presence).reduce(Presence.either);
  return isEarly ? Presence.either(Presence.early, stored) : stored;
}

/** Every member of a removed clip reads as undefined, but for its methods. */
function isRemovable(receiver: Expression, type: Type, flow: Flow): boolean {
  if (!flow.effects.removesClips || type.kind !== "instance" || !type.of.isA("MovieClip")) return false;
  if (type.of === flow.world.timelines.root || runtimeNameOf(receiver)) return false;
  if (flow.stage.lives.lastsForEver(type.of)) return false;
  // A script cannot remove what the timeline placed.
  if (receiver.type === "MemberExpression" && flow.typing.memberOf(receiver)?.placed) return false;
  const isOwnClip =
    receiver.type === "ThisExpression" ||
    (variableOf(receiver)?.invented && variableOf(receiver)?.kind === "parameter");
  return (
    !isOwnClip ||
    (flow.state.clipRemoved && !flow.stage.lives.lastsUntil(receiver, type.of, isScriptTimeline(receiver)))
  );
}
