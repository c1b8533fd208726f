/** What a bare name means. */
import { displayMember, undeclaredName } from "../../../diagnostics/as3.js";
import { call, cast, conditional, id, member, thisValue, type TsNode, value as literal } from "../../../emit/tree.js";
import { pascalCase } from "../../../collections.js";
import { THIS, UNKNOWN } from "../../analyze/facts.js";
import { ANY, ARRAY, CLASS, hasUnknownMembers, isUntyped, XML } from "../../model/builtins.js";
import { OBJECT_METHODS } from "../../model/natives.js";
import { candidatesFor, type Definition, type Slot, type Type } from "../../model/model.js";
import type { Expression, Identifier } from "../../parse/ast.js";
import type { Context, Frame, Scope, Value } from "../context.js";
import { aliasIn, instance, instanceFrame, localFacts } from "../scopes.js";
import { callSlot, callValue, lowerCast, untypedArguments } from "./calls.js";
import { findMember, isVisible, memberPlace, slotPlace } from "./members.js";
import { nameValue, nodesOf, type Place, plainPlace, read, runtimePlace } from "./place.js";

/** Functions of the player whose result or effect depends on when they are called. */
const TIMELY = /^(trace|getTimer|set(Timeout|Interval)|getDefinitionByName)$/;

export const setterName = ({ key }: Slot): string => `set${pascalCase(key)}`;

export function namePlace(node: Identifier, scope: Scope | undefined, cx: Context): Place {
  if (!scope) return outerPlace(node, cx) ?? undeclaredPlace(node, cx);
  if ("object" in scope) return objectScopePlace(node, scope, cx);
  const slot = scope.variables.get(node.name);
  if (slot && !(scope.frame.self === "global" && cx.owner && classPlace(node, cx)))
    return localPlace(slot, scope.frame, cx);
  if (node.name === "arguments" && scope.frame.node) return argumentsPlace(scope.frame, cx);
  return namePlace(node, scope.parent, cx);
}

function findLocal(name: string, scope: Scope | undefined): Slot | undefined {
  return scope && (("variables" in scope && scope.variables.get(name)) || findLocal(name, scope.parent));
}

/** The variable, member or definition of a name, without using it. */
export function meaningOf(name: string, cx: Context): Definition | undefined {
  const visible = (slot: Slot): boolean => isVisible(slot, cx);
  const inClass = cx.owner?.lineage.flatMap((type) => type.findStatic(name, visible) ?? type.find(name, visible) ?? []);
  return findLocal(name, cx.scope) ?? inClass?.[0] ?? cx.program.lookUp(name, cx.file);
}

function localPlace(slot: Slot, home: Frame, cx: Context): Place {
  const between = cx.frames.slice(0, cx.frames.indexOf(home));
  const isLate = between.some(({ node }) => node?.type !== "FunctionExpression");
  const capture = between.length === 0 ? undefined : isLate ? "declaration" : "expression";
  if (home.self === "global" && cx.owner) cx.use(UNKNOWN);
  const name = (isWrite: boolean): TsNode => {
    if (cx.isSurvey) localFacts(slot, cx).uses.push({ tick: cx.now(), isWrite, capture });
    return id(slot.key);
  };
  const isFixed = slot.isConst && slot.binding?.init;
  return {
    ...plainPlace(slot.type, [], () => name(true)),
    ...(isFixed && { target: undefined, set: () => cx.helper("readOnly", literal(slot.name), literal("global")) }),
    slot,
    get: () => (cx.facts.escaped.add(slot), name(false)),
    call: slot.signature && ((args) => callSlot(slot, name(false), args, cx)),
    facts: { isThere: slot.binding?.isRest },
  };
}

function argumentsPlace(frame: Frame, cx: Context): Place {
  const all = (): TsNode => call(member(id("Array"), "from"), [id("arguments")]);
  return plainPlace(ARRAY, [], () => aliasIn(frame, "args", all, cx, "any[]"));
}

function classPlace({ name }: Identifier, cx: Context): Place | undefined {
  const owner = cx.owner!;
  const slot = instanceFrame(cx) && findMember(owner, name, cx);
  if (slot) return slotPlace({ node: instance(cx), type: owner }, slot, cx);
  const [shared] = owner.lineage.flatMap((type) => type.findStatic(name, (one) => isVisible(one, cx)) ?? []);
  if (shared) return slotPlace(classReference(shared.owner!, cx), shared, cx);
  return name === "prototype" ? plainPlace(ANY, [], () => cast(member(id(owner.key), name), "any")) : undefined;
}

function outerPlace(node: Identifier, cx: Context): Place | undefined {
  const inClass = cx.owner && classPlace(node, cx);
  const definition = inClass ? undefined : cx.program.lookUp(node.name, cx.file);
  return definition ? definitionPlace(definition, cx) : inClass;
}

export function classReference(type: Type, cx: Context): Value {
  if (type.isMissing) return { node: cx.classValue(type), type: ANY };
  return { node: cx.classValue(type), type: CLASS, names: type, isThere: true };
}

export function definitionPlace(definition: Definition, cx: Context): Place {
  if (definition.kind === "class") {
    const { node, ...facts } = classReference(definition, cx);
    const refuse = (): TsNode => cx.helper("readOnly", literal(definition.name), literal("global"));
    const convert = (args: Expression[]): Value => lowerCast(definition, args, cx);
    return { type: facts.type, parts: [], get: () => node, set: refuse, facts, call: convert };
  }
  cx.use(!definition.file && TIMELY.test(definition.name) ? UNKNOWN : definition);
  const name = (): TsNode => id(cx.nameOf(definition, true));
  const place: Place = {
    ...plainPlace(definition.type, [], name),
    slot: definition,
    get: () => (cx.facts.escaped.add(definition), name()),
    call: definition.signature && ((args) => callSlot(definition, name(), args, cx)),
  };
  if (definition.isConst) {
    return {
      ...place,
      target: undefined,
      set: () => cx.helper("readOnly", literal(definition.name), literal("global")),
    };
  }
  if (definition.file === cx.file || !definition.file) return place;
  // A module cannot assign what it imports.
  const set = (_: TsNode[], value: TsNode): TsNode => {
    cx.facts.assignedElsewhere.add(definition);
    return call(id(cx.imports.name(definition.module!, setterName(definition), true)), [value]);
  };
  return { ...place, target: undefined, set };
}

function undeclaredPlace(node: Identifier, cx: Context): Place {
  const { name } = node;
  const { owner, file } = cx;
  const isImported = file.imports.includes(candidatesFor(name, file)[0]);
  const mayBeInPackage =
    /^[A-Z][a-z]|^[A-Z]+[a-z]/.test(name) && file.imports.some((one) => /^(flash|fl|mx)\..*\*$/.test(one));
  if (isImported || mayBeInPackage) return definitionPlace(cx.program.standIn(name, file, node), cx);
  if (owner && instanceFrame(cx) && (hasUnknownMembers(owner) || OBJECT_METHODS.has(name))) {
    return memberPlace({ node: instance(cx), type: owner }, name, node, cx);
  }
  cx.report(undeclaredName(node, name));
  cx.use(UNKNOWN);
  const variable = (): TsNode => member(cx.runtime("globals"), name);
  const place = plainPlace(ANY, [], variable, true);
  return { ...place, target: undefined, get: () => cx.helper("getGlobal", literal(name)) };
}

export function reportDisplayMember(type: Type, name: string, at: Expression, cx: Context): void {
  const base = type.lineage.find((one) => !one.file)!;
  if (!base.isMissing) cx.report(displayMember(at, base.name, name), base.qualifiedName);
}

/** In a `with` or a filter, a name is the object's where the object has it. */
function objectScopePlace(node: Identifier, scope: Extract<Scope, { object: Value }>, cx: Context): Place {
  const { object, isFilter } = scope;
  const { name } = node;
  const outer = (): Place => namePlace(node, scope.parent, cx);
  const meaning = meaningOf(name, cx);
  if (isFilter) {
    const own = memberPlace(object, name, node, cx);
    const isMethod = XML.find(name)?.kind === "function" || OBJECT_METHODS.has(name);
    if (!meaning) return own;
    const isMember = meaning.kind !== "class" && meaning.owner !== undefined;
    const place = meaning.kind === "class" || (!isMember && !cx.exact) ? outer() : either(object, name, outer(), cx);
    return { ...place, call: isMethod ? own.call : outer().call };
  }
  if (findMember(object.type, name, cx)) return memberPlace(object, name, node, cx);
  const mayHave = isUntyped(object.type) || object.type.isDynamic || object.names || object.type === XML;
  if (!mayHave || meaning?.kind === "class") return outer();
  return meaning || hasObjectScope(scope.parent) ? either(object, name, outer(), cx) : orGlobal(object, name, cx);
}

const hasObjectScope = (scope: Scope | undefined): boolean =>
  scope !== undefined && ("object" in scope || hasObjectScope(scope.parent));

/** A name that nothing declares is the object's, or else a global. */
function orGlobal(object: Value, name: string, cx: Context): Place {
  const owner: Value = { node: cx.helper("ownerOf", object.node, literal(name)), type: ANY };
  const invoke = (args: Expression[]): Value => ({
    node: cx.helper("callProperty", owner.node, literal(name), ...untypedArguments(args, cx)),
    type: ANY,
  });
  return { ...runtimePlace(owner, nameValue(name), cx), call: invoke };
}

function either(object: Value, name: string, outer: Place, cx: Context): Place {
  const own = runtimePlace(object, nameValue(name), cx);
  const choose = (present: TsNode, absent: TsNode): TsNode =>
    conditional(cx.helper("hasProperty", ...nodesOf(own)), present, absent);
  return {
    type: ANY,
    parts: [],
    get: () => choose(own.get(nodesOf(own)), read(outer).node),
    set: (_, value, given) => choose(own.set(nodesOf(own), value, given), outer.set(nodesOf(outer), value, given)),
    remove: () => choose(own.remove!(nodesOf(own)), literal(false)),
    call: (args) => ({
      node: choose(
        cx.helper("callProperty", ...nodesOf(own), ...untypedArguments(args, cx)),
        (outer.call?.(args) ?? callValue(read(outer), args, cx)).node,
      ),
      type: ANY,
    }),
  };
}

export function lowerThis(cx: Context, isReceiver = false): Value {
  const { self } = cx.frame;
  if (self === "instance") {
    if (!isReceiver) cx.use(THIS);
    return { node: thisValue(), type: cx.owner!, isThere: true };
  }
  if (self === "class") return classReference(cx.owner!, cx);
  // A function that is called on nothing gets the global object.
  const isLoose = cx.exact || cx.frame.node?.type === "FunctionDeclaration";
  const node =
    self === "global" ? cx.runtime("globals") : isLoose ? cx.helper("thisOrGlobal", thisValue()) : thisValue();
  return { node, type: ANY, isThere: true };
}
