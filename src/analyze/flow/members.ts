/** Reading and writing variables and members, for the walk of `Flow`. */
import type { Expression, MemberExpression, Node } from "../../parse/ast.js";
import { BUILTIN_MEMBER_NAMES } from "../classes/builtins.js";
import type { ClassInfo, Member, Variable } from "../model.js";
import { type CreatedChild, mayReplace } from "../created-children.js";
import { Presence } from "../presence.js";
import { isNullish, memberName, runtimeNameOf, stringValue, variableOf, propertyName } from "../syntax.js";
import { ANY, areRelated, MIXED, type Type } from "../types/type.js";
import type { Flow } from "./context.js";
import { isInitialisedFor } from "./initialisation.js";
import { ELEMENT, type Fact, type Path, pathBelow, pathOf, pathOfVariable } from "./state.js";

export function readVariable(node: Expression, variable: Variable, flow: Flow): Presence {
  const fact = flow.state.facts.get(variable.key);
  narrow(node, fact);
  return variable.kind === "function" && variable.writes === 1 ? Presence.there : (fact?.presence ?? Presence.missing);
}

/** Whether the member is there, supposing that its receiver is. */
export function readMember(node: MemberExpression, flow: Flow): Presence {
  const usual = usualPresence(node, flow);
  const path = flow.state.facts.size > 0 ? pathOf(node) : undefined;
  const fact = path && flow.state.facts.get(path.key);
  narrow(node, fact);
  return fact ? fact.presence : usual;
}

function narrow(node: Expression, fact: Fact | undefined): void {
  if (fact?.values) node.knownValues = fact.values;
  if (!fact?.type) return;
  node.narrowedType = fact.type;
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
  if (!member.api && isUnconstructedChild(node.object, flow)) return Presence.missing;
  const isBorrowed =
    node.object.type === "ThisExpression" && node.within!.host.borrowed && !isSharedWithClips(member, flow);
  const own = Presence.either(
    presenceOfMember(member, node, flow),
    isBorrowed || (member.kind === "method" && holdsOtherTypes(node.object, flow)) ? Presence.unknown : Presence.there,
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

/** Flash never checks a declared type as it runs, and here the code stores a value of another one. */
function holdsOtherTypes(receiver: Expression, { typing }: Flow): boolean {
  const variable = variableOf(receiver);
  if (!variable?.fixed) return false;
  for (const source of variable.sources) {
    const type = source.knownType ?? (source.type === "Literal" ? typing.typeOf(source) : ANY);
    if (type !== MIXED && type.kind !== "array" && !areRelated(type, variable.type)) return true;
  }
  return false;
}

function isSharedWithClips({ name }: Member, { world }: Flow): boolean {
  return world.timelines.anyClip.find(name)?.kind === "accessor";
}

function presenceOfMember(member: Member, node: MemberExpression, flow: Flow): Presence {
  if (member.api) return member.slot.presence;
  if (member.kind === "accessor" && !member.getter && !member.overridden) return Presence.missing;
  if (member.owner.kind === "external") return member.kind === "method" ? Presence.there : Presence.unknown;
  if (member.kind === "field" && !isInitialisedFor(member, node.within!.unit!, flow.world)) return Presence.missing;
  const stored = [member, ...member.overriders].map(({ slot }) => slot.presence).reduce(Presence.either);
  return Presence.either(stored, flow.blindlyCleared(member.name));
}

/** Every member of a removed clip reads as undefined, but for its methods. */
function isRemovable(receiver: Expression, type: Type, flow: Flow): boolean {
  if (!flow.effects.removesClips || type.kind !== "instance" || !type.of.isA("MovieClip")) return false;
  if (type.of === flow.world.timelines.root || runtimeNameOf(receiver)) return false;
  // A script cannot remove what the timeline placed.
  if (receiver.type === "MemberExpression" && flow.typing.memberOf(receiver)?.placed) return false;
  const isOwnClip =
    receiver.type === "ThisExpression" ||
    (variableOf(receiver)?.invented && variableOf(receiver)?.kind === "parameter");
  return !isOwnClip || flow.state.clipRemoved;
}

export function writeVariable(variable: Variable, value: Presence, flow: Flow): void {
  variable.presence.admit(value);
  flow.state.forget(({ path }) => path.variables.includes(variable));
  flow.state.set({ path: pathOfVariable(variable), presence: value, fallback: Presence.missing });
}

/** `source` is the assigned expression; it is absent for `delete` and for computed results. */
export function write(target: Expression, value: Presence, flow: Flow, source?: Expression): void {
  if (target.type === "Identifier" && target.ref?.kind === "scoped") {
    const meant = flow.typing.meaningOf(target);
    const { fallback } = target.ref;
    if (meant) return write(meant, value, flow, source);
    return write(fallback, Presence.either(value, fallback.ownPresence ?? fallback.presence ?? Presence.unknown), flow);
  }
  const variable = variableOf(target);
  if (variable) writeVariable(variable, value, flow);
  else if (target.type === "MemberExpression") writeMember(target, value, flow, source);
  const path = source?.type === "ObjectExpression" || source?.type === "Literal" ? pathOf(target) : undefined;
  if (path) noteLiteral(path, source!, flow);
}

export function noteLiteral(path: Path, source: Expression, flow: Flow): void {
  const fact = flow.state.facts.get(path.key);
  if (fact && source.type === "Literal" && typeof source.value === "boolean")
    flow.state.set({ ...fact, values: [source.value] });
  if (source.type !== "ObjectExpression") return;
  for (const property of source.properties) {
    const below = pathBelow(path, propertyName(property));
    flow.state.set({ path: below, presence: property.value.presence!, fallback: Presence.unknown });
    if (property.value.type === "ObjectExpression") noteLiteral(below, property.value, flow);
  }
}

function writeMember(target: MemberExpression, value: Presence, flow: Flow, source: Expression | undefined): void {
  const name = target.computed ? ELEMENT : memberName(target)!;
  const member = flow.typing.memberOf(target);
  const { kind } = target.within!;
  const isFirstValue = kind === "initialiser" || (kind === "constructor" && target.object.type === "ThisExpression");
  if (!isFirstValue) flow.cleared(name).admit(value);
  if (!member && (!source || isNullish(source))) flow.blindlyCleared(name).admit(value);
  const receiver = target.computed && (!source || isNullish(source)) ? flow.typing.typeOf(target.object) : undefined;
  if (receiver?.kind === "instance" && !receiver.of.isA("Array")) clearAllFields(receiver.of, target);
  if (member?.kind === "accessor") {
    for (const { setter } of [member, ...member.overriders]) {
      setter?.parameters[0]?.incoming.admit(value);
    }
  } else if (member) {
    for (let above: Member | undefined = member; above; above = above.overridden) above.slot.presence.admit(value);
  }

  // Another path may lead to the same member.
  flow.state.forget(({ path }) => path.names.includes(name) && path.names.at(-1) !== name);
  flow.state.revise((fact): Fact | undefined =>
    fact.path.names.at(-1) === name ? { ...fact, presence: Presence.either(fact.presence, value) } : undefined,
  );
  const path = pathOf(target);
  if (!path) return;
  if (member?.kind === "accessor") flow.state.facts.delete(path.key);
  else flow.state.set({ path, presence: value, fallback: usualPresence(target, flow) });
}

/** `this[name] = null` and `delete this[name]`, as in a `destroy` method, can hit any field. */
function clearAllFields(info: ClassInfo, { property }: MemberExpression): void {
  const prefix = property.type === "BinaryExpression" ? (stringValue(property.left) ?? "") : "";
  for (const owner of [...info.lineage(), ...info.descendants()]) {
    for (const { name, kind, api, slot } of owner.members.values()) {
      if (kind === "field" && !api && name.startsWith(prefix)) slot.presence.admit(Presence.unknown);
    }
  }
}

/** A child that a script has just made is there under its name, until something may have taken its place. */
export function noteCreation({ parent, name, depth }: CreatedChild, presence: Presence, flow: Flow): void {
  flow.state.forget(({ child }) => child !== undefined && mayReplace(child.depth, depth));
  const base = pathOf(parent);
  if (base && name)
    flow.state.set({ path: pathBelow(base, name, true), presence, fallback: Presence.missing, child: { depth } });
}

/** Code that a call runs may clear whatever some code clears, unless it is known to assign only other names. */
export function allowForCall(flow: Flow, assigned?: ReadonlySet<string>): void {
  flow.state.forget(({ child }) => child !== undefined);
  flow.state.revise((fact) => {
    if (fact.survivesCalls) return undefined;
    const shared = fact.path.variables.filter((variable) => variable.writtenByClosure);
    if (shared.length === 0 && !fact.path.names.some((name) => assigned?.has(name) ?? true)) return undefined;
    const risks = [
      ...fact.path.names.map((name) => flow.cleared(name)),
      ...shared.map((variable) => variable.presence),
    ];
    const atRisk = risks.reduce(Presence.either).atMostUnknown();
    return { ...fact, presence: Presence.either(fact.presence, atRisk), survivesCalls: true };
  });
}
