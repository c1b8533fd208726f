/** Facts that declarations need from the places where things are used. */
import type { Expression, Identifier, MemberExpression } from "../parse/ast.js";
import { allInterfaces } from "./classes/overrides.js";
import type { ClassInfo, FunctionInfo, Member, Unit } from "./model.js";
import { THERE } from "./presence.js";
import {
  classOf,
  isCallee,
  isMemberNamed,
  isNullish,
  isReceiver,
  isWritten,
  lastName,
  memberName,
  runtimeNameOf,
} from "./syntax.js";
import { BOOLEAN, isAssignable } from "./types/type.js";
import { type Call, isGuess, type Typing } from "./types/typing.js";
import type { World } from "./world.js";

export interface Usage {
  /** Members that are assigned on objects whose type is not known. */
  blindWrites: Set<string>;
  /** Members that are read or assigned on some prototype. */
  prototypeNames: Set<string>;
}

export function collectUsage(units: Unit[], usage: Usage, world: World, typing: Typing): void {
  for (const unit of units) {
    for (const node of unit.calls) noteArity(node, typing);
    for (const node of unit.accesses) noteMember(node, unit, typing, usage);
    for (const node of unit.names) noteName(node, unit, world, typing);
  }
  const classes = units.flatMap(({ info }) => info ?? []);
  const members = classes.flatMap((info) => [...info.members.values(), ...info.statics.values()]);
  for (const fn of units.flatMap((unit) => unit.functions)) {
    fn.required = Math.min(fn.required, firstOptional(fn));
  }
  // An override has to accept every call that its base accepts.
  for (const { fn } of members)
    for (const above of fn?.overridden ?? [])
      fn!.required = Math.min(fn!.required, above.required, above.parameters.length);
  for (const member of members) if (!member.isProtected) expose(member);
  for (const info of classes) info.usedAsValue ||= world.looksUpClasses;
  for (const info of classes) {
    if (info.kind === "class")
      for (const contract of allInterfaces(info)) if (contract.usedAsValue) info.unit!.uses.add(contract);
  }
}

/** Where callers are unseen, the body tells which arguments it can do without. */
function firstOptional({ parameters, argumentsUse, passesArguments }: FunctionInfo): number {
  if (argumentsUse && !passesArguments) return 0;
  const tail =
    parameters.findLastIndex(
      ({ tested, type, incoming }) => incoming.level === THERE || (!tested && type !== BOOLEAN),
    ) + 1;
  const first = parameters.findIndex(({ tested }, index) => index >= Math.max(tail, 1) && tested);
  return first < 0 ? parameters.length : first;
}

function noteArity(node: Call, typing: Typing): void {
  const fn = typing.calleeOf(node);
  if (!fn?.unit) return;
  fn.required = Math.min(fn.required, node.arguments.length);
  if (node.arguments.length > fn.parameters.length) fn.takesMore = true;
}

function noteMember(node: MemberExpression, unit: Unit, typing: Typing, usage: Usage): void {
  const name = memberName(node);
  if (name === undefined) return;
  if (isMemberNamed(node.object, "prototype") && !node.object.implied) usage.prototypeNames.add(name);
  const member = typing.memberOf(node);
  const isFirstValue =
    node.within!.kind === "initialiser" &&
    member?.field?.start === node.parent!.start &&
    member?.field.sourceFile === node.sourceFile;
  const isSet = (isWritten(node) && !isFirstValue) || (isGuess(node) && isWritten(node.parent!));
  if (isSet && member) for (const one of [member, ...member.overriders]) one.written = true;
  else if (isSet) usage.blindWrites.add(name);
  if (member?.isProtected && !mayReachProtected(node, member, unit.info, typing)) expose(member);
}

function mayReachProtected(
  node: MemberExpression,
  member: Member,
  from: ClassInfo | undefined,
  typing: Typing,
): boolean {
  if (!from?.isA(member.owner) || node.within === from.unit!.epilogue) return false;
  return member.isStatic || node.object.type === "Super" || isAssignable(typing.typeOf(node.object), from.instanceType);
}

function expose(member: Member): void {
  member.isProtected = false;
  for (const overrider of member.overriders) overrider.isProtected = false;
}

function noteName(node: Identifier, unit: Unit, world: World, typing: Typing): void {
  const ref = node.ref!;
  if (ref.kind === "local") {
    ref.variable.compared ||= isCompared(node);
    ref.variable.tested ||= isTestedForAbsence(node);
  }
  if (ref.kind === "arguments") noteArguments(node, ref.fn);
  if (runtimeNameOf(node) === "_global") {
    const parent = node.parent as Expression;
    const isLookup = !isReceiver(node) || ((parent as MemberExpression).computed && !isWritten(parent));
    world.looksUpClasses ||= isLookup;
  }
  const info = classOf(node);
  if (!info) return;
  const name = isReceiver(node) ? memberName(node.parent as MemberExpression) : undefined;
  if (name === "call" || name === "apply") adopt(info, typing.memberOf(node.parent as MemberExpression));
  const isOwnNew = node.parent!.type === "NewExpression" && isCallee(node) && unit.info === info;
  if (!isOwnNew && (name === undefined || !info.find(name, true)) && !node.parent!.implied) info.usedAsValue = true;
}

function isCompared(node: Identifier): boolean {
  const { parent } = node;
  if (parent!.type === "MemberExpression") return parent!.property === node;
  return parent!.type === "BinaryExpression" ? /^[=!]=/.test(parent!.operator) : parent!.type.startsWith("Switch");
}

function isTestedForAbsence(node: Identifier): boolean {
  const parent = node.parent!;
  if (parent.type === "BinaryExpression") return isNullish(parent.left) || isNullish(parent.right);
  return (
    parent.type === "LogicalExpression" &&
    parent.operator === "||" &&
    parent.left === node &&
    parent.parent!.type !== "IfStatement"
  );
}

/** `Base.call(this)` runs a constructor on an object that exists. */
function adopt(info: ClassInfo, method: Member | undefined): void {
  if (method?.owner.qualifiedName === "Function") for (const ancestor of info.lineage()) ancestor.adopts = true;
}

function noteArguments(node: Identifier, fn: FunctionInfo): void {
  const parent = node.parent!;
  const name = isReceiver(node) ? (lastName(parent) ?? "[]") : undefined;
  const isApplied =
    parent.type === "CallExpression" && isMemberNamed(parent.callee, "apply") && parent.arguments[1] === node;
  const changes =
    isWritten(node) ||
    (name !== undefined && (isWritten(parent) || /^(push|pop|shift|unshift|splice|reverse|sort)$/.test(name)));
  if (changes) fn.argumentsUse = "changed";
  else if (fn.argumentsUse !== "changed" && name !== "length" && name !== "[]" && !isApplied) fn.argumentsUse = "whole";
  else fn.argumentsUse ??= "indexed";
  if ((name !== "length" && (name !== undefined || isApplied)) || fn.parameters.length === 0) fn.takesMore = true;
  // Whoever is given the arguments may ask for their `callee`.
  if (name === undefined && !isApplied) fn.passesArguments = true;
}
