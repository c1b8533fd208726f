/** Finds the methods that can run only after an `init` or `onLoad` of their class, and so find its fields assigned. */
import { append, getOrCreate } from "../../collections.js";
import { postOrder } from "../../graphs.js";
import type { Expression, MemberExpression, NewExpression, Node } from "../../parse/ast.js";
import { someNode } from "../../parse/walk.js";
import type { ClassInfo, FunctionInfo, Member, Unit } from "../model.js";
import { classOf, dottedName, isMemberNamed, isWritten, lastName, memberName } from "../syntax.js";
import type { Flow } from "./context.js";

const INIT_NAME = /^_*(init|setup|start$|configUI$|onLoad$)/i;

/** The player calls these only on a clip that has loaded. */
const AFTER_LOAD =
  /^on(EnterFrame|Mouse(Down|Up|Move)|Press|Release|ReleaseOutside|RollOver|RollOut|DragOver|DragOut)$/;

type Assigns = (info: ClassInfo, method: FunctionInfo) => Set<Member>;

/** `assigns` gives the fields that a method is certain to assign before it, or anything that it calls, reads them. */
export function findSetUpFields(units: Unit[], flow: Flow, assigns: Assigns): void {
  const { world } = flow;
  if (world.options.exact) return;
  const mentions = new Map<string | undefined, MemberExpression[]>();
  for (const unit of world.units) for (const node of unit.accesses) append(mentions, memberName(node), node);
  for (const { info } of units) {
    // An heir has code of its own that may run on the instance.
    if (info?.kind !== "class" || info.heirs.length > 0) continue;
    for (const { name, fn, overridden } of info.members.values()) {
      if (!fn?.node || !INIT_NAME.test(name) || mentions.get(name)?.some(isWritten)) continue;
      if (overridden && !overridden.api && name === "onLoad") continue;
      const fields = [...assigns(info, fn)].filter((member) => member.owner === info && !member.initialised);
      const early = fields.length > 0 ? runningBefore(fn, info, mentions, flow) : undefined;
      for (const field of fields) field.setUpUnless.push(early!);
    }
  }
}

/** Whether the read is of `this`, in a method that cannot run before the field has been assigned. */
export function isSetUpFor({ setUpUnless, owner }: Member, node: MemberExpression): boolean {
  if (setUpUnless.length === 0 || node.object.type !== "ThisExpression") return false;
  const { host } = node.within!;
  return host.member?.owner === owner && setUpUnless.some((early) => !early.has(host));
}

function outermost(node: Node): FunctionInfo {
  let fn = node.within!;
  while (fn.parent) fn = fn.parent;
  return fn;
}

function runningBefore(
  init: FunctionInfo,
  info: ClassInfo,
  mentions: Map<string | undefined, MemberExpression[]>,
  flow: Flow,
): Set<FunctionInfo> {
  const { world, typing } = flow;
  const comesFirst = world.isApplication && alwaysFollowsNew(init, info, flow);
  const entries = [info.constructorFn!];
  const mentionedBy = new Map<FunctionInfo, FunctionInfo[]>();
  // A computed name can lead to any method.
  const isOpen = (node: MemberExpression): boolean =>
    node.computed && node.object.type === "ThisExpression" && !isWritten(node);
  for (const member of info.members.values()) {
    const functions = [member.fn, member.getter, member.setter].filter((fn) => fn !== undefined);
    for (const node of mentions.get(member.name) ?? []) {
      const found = typing.memberOf(node);
      if (found && !info.isA(found.owner)) continue;
      const user = outermost(node);
      const isOwn = node.object.type === "ThisExpression" && node.within!.host === user && user.unit === info.unit;
      if (isOwn) getOrCreate(mentionedBy, user, () => []).push(...functions);
      else if (!comesFirst || (user.unit!.info && info.isA(user.unit!.info))) entries.push(...functions);
    }
    const isForPlayer = /^on[A-Z]/.test(member.name) || member.overridden?.api !== undefined;
    const waitsForLoad = init.name === "onLoad" && isLoadedClip(info) && AFTER_LOAD.test(member.name);
    const isOffered = member.kind === "accessor" || (!world.isApplication && !member.isProtected);
    const hasUnseenCallers = world.survey.strings.has(member.name) || ((isForPlayer || isOffered) && !waitsForLoad);
    if (hasUnseenCallers && !comesFirst) entries.push(...functions);
  }
  const all = [...info.members.values()].flatMap(({ fn }) => fn ?? []);
  for (const node of info.unit!.accesses)
    if (isOpen(node)) getOrCreate(mentionedBy, outermost(node), () => []).push(...all);
  if (info.base?.lineage().some(({ kind, unit }) => kind === "external" || unit?.accesses.some(isOpen)))
    entries.push(...all);
  const early = new Set(postOrder(entries, (fn) => (fn === init ? [] : (mentionedBy.get(fn) ?? []))));
  early.delete(init);
  return early;
}

const isLoadedClip = (info: ClassInfo): boolean => info.isA("MovieClip") && !info.constructorFn!.called;

/** Each instance is made by `new`, and the next statement calls the method on it. */
function alwaysFollowsNew(init: FunctionInfo, info: ClassInfo, { world }: Flow): boolean {
  if (info.isA("MovieClip") || info.adopts || world.looksUpClasses) return false;
  const uses = world.units.flatMap(({ names }) => names.filter((node) => classOf(node) === info));
  const isStaticUse = ({ parent }: Expression): boolean =>
    parent!.type === "MemberExpression" && (parent!.implied === true || info.statics.has(memberName(parent!) ?? ""));
  const handsThisOn = info
    .lineage()
    .some(({ constructorFn }) => constructorFn?.node && someNode(constructorFn.node, isLooseThis));
  return (
    !handsThisOn &&
    uses.every(
      (use) => isStaticUse(use) || (use.parent!.type === "NewExpression" && isFollowedBy(use.parent!, init.name)),
    )
  );
}

const isLooseThis = (node: Node): boolean => node.type === "ThisExpression" && node.parent!.type !== "MemberExpression";

function isFollowedBy(made: NewExpression, method: string): boolean {
  const holder = made.parent!;
  if (holder.type === "MemberExpression")
    return lastName(holder) === method && holder.parent!.type === "CallExpression";
  const place =
    holder.type === "VariableDeclarator" ? holder.id : holder.type === "AssignmentExpression" && holder.left;
  const [statement, block] = [holder.parent!, holder.parent!.parent!];
  if (!place || block.type !== "BlockStatement") return false;
  const next = block.body[block.body.indexOf(statement as never) + 1];
  const call = next?.type === "ExpressionStatement" ? next.expression : undefined;
  if (call?.type !== "CallExpression" || !isMemberNamed(call.callee, method)) return false;
  const isBusy = (node: Node): boolean =>
    node.type === "CallExpression" || node.type === "NewExpression" || lastName(node) === lastName(place);
  return isSamePlace(call.callee.object, place) && !call.arguments.some((argument) => someNode(argument, isBusy));
}

function isSamePlace(a: Expression, b: Expression): boolean {
  if (a.type !== "MemberExpression" || b.type !== "MemberExpression")
    return (
      a.type === b.type && (a.type === "ThisExpression" || (a.type === "Identifier" && dottedName(b)?.[0] === a.name))
    );
  return !a.computed && !b.computed && memberName(a) === memberName(b) && isSamePlace(a.object, b.object);
}
