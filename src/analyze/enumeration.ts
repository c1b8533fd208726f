/** Which objects a `for..in` can visit, since the order and the choice of their keys must then be Flash's. */
import { getOrCreate } from "../collections.js";
import type { Expression } from "../parse/ast.js";
import { Origins } from "./origins.js";
import { isReceiver, isWritten, memberName, writtenBy, propertyName, variableOf } from "./syntax.js";
import { isUntyped, NUMBER } from "./types/type.js";
import type { Typing } from "./types/typing.js";
import type { World } from "./world.js";

export function analyzeEnumeration(world: World, typing: Typing): void {
  const subjects = world.units.flatMap((unit) => unit.enumerated);
  if (subjects.length === 0 && !world.options.exact) return;
  const origins = new Origins(typing);
  const visited = new Set(subjects.flatMap((subject) => origins.of(subject)));
  for (const origin of visited) {
    const type = typing.typeOf(origin);
    if (type.kind === "instance")
      for (const info of [type.of, ...type.of.descendants()].flatMap((one) => one.lineage())) info.enumerated = true;
  }
  const mayVisitAnything = world.options.exact || [...visited].some((origin) => isUntyped(typing.typeOf(origin)));
  const handedOn = new Set<unknown>(world.survey.strings);
  for (const { names, accesses } of world.units) {
    for (const node of names) if (isHandedOn(node)) handedOn.add(variableOf(node));
    for (const node of accesses) if (isHandedOn(node)) handedOn.add(memberName(node));
  }
  const answers = new Map<Expression, boolean>();
  const isVisited = (literal: Expression): boolean =>
    getOrCreate(
      answers,
      literal,
      () => visited.has(literal) || (mayVisitAnything && !staysPut(literal, handedOn, world, typing)),
    );
  for (const node of world.units.flatMap((unit) => unit.objects)) {
    if (node.properties.length === 0 || world.options.exact) node.grows = !node.implied && isVisited(node);
  }
  const mayBeNumber = (key: Expression): boolean =>
    [key, ...(isUntyped(typing.typeOf(key)) ? origins.of(key) : [])].some((value) => typing.typeOf(value) === NUMBER);
  for (const node of world.units.flatMap((unit) => unit.writes)) {
    const target = writtenBy(node);
    if (target?.type !== "MemberExpression") continue;
    const isDeletion = node.type === "UnaryExpression";
    const isNumbered = !isDeletion && target.computed && mayBeNumber(target.property);
    for (const origin of origins.of(target.object)) {
      if (origin.type !== "ObjectExpression" || (origin.grows && !isDeletion && !isNumbered)) continue;
      const isOwnKey = origin.properties.some((key) => propertyName(key) === memberName(target));
      if ((isDeletion || !isOwnKey) && isVisited(origin)) origin.grows = true;
      if (visited.has(origin) && (isNumbered || (isDeletion && isOwnKey))) target.reorders = true;
    }
  }
  markSplicesOfHoles(world, (node) => origins.of(node).filter((origin) => visited.has(origin)));
}

/** `delete list[i]; list.splice(i, 1)` makes `i` the newest key. */
function markSplicesOfHoles({ units }: World, visitedOrigins: (node: Expression) => Expression[]): void {
  const deleted = units
    .flatMap((unit) => unit.writes)
    .flatMap((node) => (node.type === "UnaryExpression" ? node.argument : []));
  const holed = new Set(
    deleted.flatMap((place) =>
      place.type === "MemberExpression" && place.computed ? visitedOrigins(place.object) : [],
    ),
  );
  if (holed.size === 0) return;
  for (const node of units.flatMap((unit) => unit.accesses)) {
    if (memberName(node) === "splice" && visitedOrigins(node.object).some((origin) => holed.has(origin)))
      node.reorders = true;
  }
}

/** Its value goes somewhere, and is not only asked for a member, tested or replaced. */
function isHandedOn(node: Expression): boolean {
  const parent = node.parent!;
  if (parent.type === "Identifier") return isHandedOn(parent);
  if (isWritten(node)) return parent.type === "AssignmentExpression" && parent.parent!.type !== "ExpressionStatement";
  return !isReceiver(node) && !/^(BinaryExpression|UnaryExpression|IfStatement)$/.test(parent.type);
}

/** It is kept in a variable, or in a field of something that no `for..in` visits, and never handed on from there. */
function staysPut(literal: Expression, handedOn: Set<unknown>, { options }: World, typing: Typing): boolean {
  const holder = literal.parent!;
  const place =
    holder.type === "VariableDeclarator" ? holder.id : holder.type === "AssignmentExpression" && holder.left;
  if (!place) return false;
  const variable = variableOf(place);
  if (variable) return !handedOn.has(variable);
  const member = place.type === "MemberExpression" && !options.exact ? typing.memberOf(place) : undefined;
  return (
    member?.kind === "field" && member.owner.kind === "class" && !member.owner.enumerated && !handedOn.has(member.name)
  );
}
