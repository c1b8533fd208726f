/** What an assignment or a call changes in the facts that hold. */
import type { Expression, MemberExpression } from "../../parse/ast.js";
import type { Variable } from "../model.js";
import { type CreatedChild, mayReplace } from "../created-children.js";
import { type Cell, Kind, PRIMITIVES } from "../contents/cell.js";
import type { Assignments } from "../effects.js";
import { Presence } from "../presence.js";
import { isNullish, memberName, variableOf, propertyName } from "../syntax.js";
import type { Flow } from "./context.js";
import { ELEMENT, type Fact, type Path, pathBelow, pathOf, pathOfVariable } from "./state.js";
import { isPlainVariable, usualPresence } from "./reads.js";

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
    for (const place of target.ref.candidates) noteStore(place, value, flow, source);
    // That it may keep what it had is no store of a missing value.
    if (fallback.type === "MemberExpression") {
      noteStore(fallback, value, flow, source);
      const path = isPlainVariable(target.name, flow) && pathOf(target);
      return path ? flow.state.set({ path, presence: value, fallback: Presence.unknown }) : undefined;
    }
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

/** What follows from a write that may or may not happen. */
function noteStore(target: MemberExpression, value: Presence, flow: Flow, source: Expression | undefined): void {
  const receiver = flow.contents.of(target.object);
  if (target.computed) {
    noteStoreByKey(receiver, target.property, value, flow);
    if (!source || isNullish(source)) clearAllFields(receiver, target.property, flow);
    return noteStoreByName(ELEMENT, value, flow);
  }
  const name = memberName(target)!;
  const member = flow.typing.memberOf(target);
  const { kind } = target.within!;
  const isOwn = target.object.type === "ThisExpression";
  if (member?.kind === "accessor") {
    for (const { setter } of [member, ...member.overriders]) setter?.parameters[0]?.incoming.admit(value);
  } else {
    for (let above = member; above; above = above.overridden) above.slot.presence.admit(value);
  }
  if (!member || !(isOwn || member.isStatic)) sendTo(receiver, name, value, flow);
  flow.hiding(name).admit(source ? value.atMostUnknown() : Presence.there);
  noteStoreByName(name, value, flow, kind === "initialiser" || (kind === "constructor" && isOwn));
}

/** A write to each member that a computed key or a path can name. */
export function noteStoreByKey(receiver: Cell | undefined, key: Expression, value: Presence, flow: Flow): void {
  for (const name of flow.contents.keys.namesWrittenBy(key)) {
    sendTo(receiver, name, value, flow);
    noteStoreByName(name, value, flow);
  }
}

/** The value reaches that member of whatever the receiver turns out to be. */
function sendTo(receiver: Cell | undefined, name: string, value: Presence, { contents }: Flow): void {
  if (value === Presence.there) return;
  for (const member of contents.places.membersNamed(name, receiver)) {
    if (member.kind === "accessor") member.setter?.parameters[0]?.incoming.admit(value.atMostUnknown());
    else if (!member.api) member.slot.presence.admit(value);
  }
}

function noteStoreByName(name: string, value: Presence, flow: Flow, isFirstValue = false): void {
  if (!isFirstValue) flow.stored(name).admit(value);
  // Another path may lead to the same member.
  flow.state.forget(({ path }) => path.names.includes(name) && path.names.at(-1) !== name);
  flow.state.revise((fact): Fact | undefined =>
    fact.path.names.at(-1) === name ? { ...fact, presence: Presence.either(fact.presence, value) } : undefined,
  );
}

function writeMember(target: MemberExpression, value: Presence, flow: Flow, source: Expression | undefined): void {
  noteStore(target, value, flow, source);
  const path = pathOf(target);
  if (!path) return;
  // Neither an accessor nor a primitive need give back what it was given.
  if (
    flow.contents.of(target.object).has(PRIMITIVES | Kind.unseen) ||
    flow.typing.memberOf(target)?.kind === "accessor"
  )
    flow.state.facts.delete(path.key);
  else flow.state.set({ path, presence: value, fallback: usualPresence(target, flow) });
}

/** `this[name] = null` and `delete this[name]`, as in a `destroy` method, can hit any field. */
function clearAllFields(receiver: Cell, key: Expression, flow: Flow): void {
  if (!flow.contents.keys.isUntold(key)) return;
  for (const owner of receiver.classes.flatMap((info) => [...info.lineage(), ...info.descendants()])) {
    for (const { name, kind, api, slot } of owner.members.values()) {
      if (kind !== "field" || api) continue;
      slot.presence.admit(Presence.unknown);
      noteStoreByName(name, Presence.unknown, flow);
    }
  }
}

/** A child that a script has just made is there under its name, until something may have taken its place. */
export function noteCreation({ parent, name, depth }: CreatedChild, presence: Presence, flow: Flow): void {
  flow.state.forget(({ child }) => child !== undefined && mayReplace(child.depth, depth));
  const base = pathOf(parent);
  if (!base || !name) return;
  // A variable of the name comes before the child, even while it holds nothing.
  const named = Presence.either(presence, flow.hiding(name));
  flow.state.set({ path: pathBelow(base, name, true), presence: named, fallback: Presence.early, child: { depth } });
}

/** A call may store whatever is ever stored under the names that it assigns; unseen code, clear what some code clears. */
export function allowForCall(flow: Flow, assignments?: Assignments): void {
  const mayAssign = (name: string): boolean | undefined =>
    assignments?.mayAssign(name) || (flow.contents.keys.mayWrite(name) && assignments?.mayAssign(ELEMENT));
  flow.state.forget(({ child }) => child !== undefined);
  flow.state.revise((fact) => {
    const { names, variables } = fact.path;
    const risks = [
      ...names.filter(mayAssign).map((name) => flow.stored(name)),
      ...(assignments?.isComplete || fact.survivesCalls ? [] : names.map((name) => flow.cleared(name))),
      ...variables.filter((variable) => variable.writtenByClosure).map((variable) => variable.presence),
    ];
    if (risks.length === 0) return undefined;
    // Where a step on the way is assigned, the path leads into another object, of which the fact says nothing.
    const isRedirected =
      names.slice(0, -1).some(mayAssign) ||
      (names.length > 0 && variables.some(({ writtenByClosure }) => writtenByClosure));
    const atRisk = risks.reduce(Presence.either, isRedirected ? fact.fallback : Presence.there).atMostUnknown();
    return {
      ...fact,
      presence: Presence.either(fact.presence, atRisk),
      survivesCalls: fact.survivesCalls || !assignments?.isComplete,
    };
  });
}
