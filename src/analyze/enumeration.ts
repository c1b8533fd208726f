/** Which objects a `for..in` can visit, since the order and the choice of their keys must then be Flash's. */
import { getOrCreate } from "../collections.js";
import type { Expression } from "../parse/ast.js";
import type { Slot } from "./model.js";
import { classOf, isMemberNamed, memberName, writtenBy, propertyName } from "./syntax.js";
import { isUntyped } from "./types/type.js";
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
  const answers = new Map<Expression, boolean>();
  const isVisited = (literal: Expression): boolean =>
    getOrCreate(answers, literal, () => visited.has(literal) || (mayVisitAnything && !staysLocal(literal)));
  for (const node of world.units.flatMap((unit) => unit.objects)) {
    if (node.properties.length === 0 || world.options.exact) node.grows = !node.implied && isVisited(node);
  }
  for (const node of world.units.flatMap((unit) => unit.writes)) {
    const target = writtenBy(node);
    if (target?.type !== "MemberExpression") continue;
    for (const origin of origins.of(target.object)) {
      if (origin.type !== "ObjectExpression" || origin.grows) continue;
      const isNewKey = !origin.properties.some((key) => propertyName(key) === memberName(target));
      if (isNewKey && isVisited(origin)) origin.grows = true;
    }
  }
}

/** It is kept in a variable that is only ever asked for members. */
function staysLocal(literal: Expression): boolean {
  const holder = literal.parent!;
  const ref = holder.type === "VariableDeclarator" ? holder.id.ref : undefined;
  if (ref?.kind !== "local") return false;
  const uses = holder.within!.unit!.names.filter(
    (node) => node.ref?.kind === "local" && node.ref.variable === ref.variable,
  );
  return uses.every((use) => use.parent!.type === "MemberExpression");
}

/** Traces a value back through variables, members, parameters and results to where it was made. */
class Origins {
  private readonly known = new Map<Slot, Expression[]>();

  constructor(private readonly typing: Typing) {}

  of(node: Expression): Expression[] {
    if (node.type === "AssignmentExpression") return this.of(node.right);
    if (node.type === "LogicalExpression") return [...this.of(node.left), ...this.of(node.right)];
    if (node.type === "ConditionalExpression") return [...this.of(node.consequent), ...this.of(node.alternate)];
    if (isMemberNamed(node, "prototype") && classOf(node.object)) return [node];
    const slot = node.type === "CallExpression" ? this.typing.calleeOf(node)?.result : this.typing.slotOf(node);
    if (!slot || slot.sources.size === 0) return [node];
    if (!this.known.has(slot)) {
      this.known.set(slot, []);
      const found = new Set<Expression>();
      for (const source of slot.sources) for (const origin of this.of(source)) found.add(origin);
      this.known.set(slot, [...found]);
    }
    // A parameter may be given other values too, by callers that the analysis cannot see.
    const isOpen =
      node.type === "Identifier" &&
      node.ref?.kind === "local" &&
      node.ref.variable.kind === "parameter" &&
      node.ref.variable.incoming.level > 0;
    return isOpen ? [node, ...this.known.get(slot)!] : this.known.get(slot)!;
  }
}
