/** Which objects a `for..in` can visit, since the order and the choice of their keys must then be Flash's. */
import { getOrCreate } from "../collections.js";
import type { Expression } from "../parse/ast.js";
import { Origins } from "./origins.js";
import { memberName, writtenBy, propertyName, variableOf } from "./syntax.js";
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
  const handedOn = new Set(
    world.units.flatMap(({ names }) =>
      names.filter(({ parent }) => parent!.type !== "MemberExpression").map(variableOf),
    ),
  );
  const answers = new Map<Expression, boolean>();
  const isVisited = (literal: Expression): boolean =>
    getOrCreate(answers, literal, () => visited.has(literal) || (mayVisitAnything && !staysLocal(literal, handedOn)));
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
}

/** It is kept in a variable that is only ever asked for members. */
function staysLocal(literal: Expression, handedOn: Set<unknown>): boolean {
  const holder = literal.parent!;
  const ref = holder.type === "VariableDeclarator" ? holder.id.ref : undefined;
  if (ref?.kind !== "local") return false;
  return !handedOn.has(ref.variable);
}
