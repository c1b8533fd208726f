/** Gives a name to the type of each object that is built up member by member, or is too large to write out in place. */
import { freeName, pascalCase } from "../../collections.js";
import type { Expression, Node, ObjectExpression } from "../../parse/ast.js";
import type { ClassInfo, FunctionInfo, Member, Unit } from "../model.js";
import { isPlainName, lastName } from "../syntax.js";
import { typeNamesInUse } from "../timelines/names.js";
import type { World } from "../world.js";
import { ANY } from "./type.js";
import type { Typing } from "./typing.js";

export const SHAPES_MODULE = "object-types";

/** Shorter names say little outside their function. */
const SHORTEST_NAME = 5;

/** Objects of one unit that have the same members share a name. */
export function nameShapes(world: World, typing: Typing): ClassInfo[][] {
  const open = openShapes(world.units, typing);
  const isInUse = typeNamesInUse(world);
  const given = new Set([world.timelines.root, ...world.timelines.ofClips].map(({ name }) => name));
  const isTaken = (name: string): boolean => given.has(name) || isInUse(name);
  return world.units.flatMap((unit) => {
    const groups: ClassInfo[][] = [];
    for (const literal of unit.objects) {
      const shape = literal.shape!;
      const holder = holderOf(literal);
      const name = holder && typing.slotOf(holder, true)?.type === shape.instanceType ? lastName(holder) : undefined;
      if (!name || open.has(shape) || !isWorthNaming(shape)) continue;
      const group = groups.find(([first]) => areAlike(first, shape));
      shape.name = group?.[0].name ?? freeName(wantedName(name, literal.within!, isTaken), isTaken);
      shape.module = SHAPES_MODULE;
      given.add(shape.name);
      if (group) group.push(shape);
      else groups.push([shape]);
    }
    return groups;
  });
}

function wantedName(holder: string, { unit, host }: FunctionInfo, isTaken: (name: string) => boolean): string {
  const own = pascalCase(holder.replace(/(?<=.)\d+$/, ""));
  if (own.length >= SHORTEST_NAME && !isTaken(own)) return own;
  const context = host.name && /^(method|function)$/.test(host.kind) ? host.name : (unit!.info ?? unit!.timeline).name;
  return pascalCase(context).replace(/^(Get|Create|Make)(?=[A-Z])/, "") + (own.length > 2 ? own : "Data");
}

function areAlike(a: ClassInfo, b: ClassInfo): boolean {
  const hasNamesake = ({ name, slot }: Member): boolean => b.members.get(name)?.slot.type === slot.type;
  return a.members.size === b.members.size && [...a.members.values()].every(hasNamesake);
}

function holderOf({ parent }: ObjectExpression): Expression | undefined {
  if (parent!.type === "VariableDeclarator") return parent!.id;
  return parent!.type === "AssignmentExpression" ? parent!.left : undefined;
}

function isWorthNaming({ dynamic, members }: ClassInfo): boolean {
  const all = [...members.values()];
  const areDeclarable = all.every(({ name }) => isPlainName(name) && !(name in Object.prototype));
  return dynamic && areDeclarable && all.length > 1 && all.some(({ slot }) => slot.type !== ANY);
}

/** Those that are used as tables, or are given to a built-in that has its own idea of their members. */
function openShapes(units: Unit[], typing: Typing): Set<ClassInfo> {
  const open = new Set<ClassInfo>();
  const note = (node: Node): void => {
    const type = typing.typeOf(node as Expression);
    if (type.kind === "instance" && type.of.kind === "shape") open.add(type.of);
  };
  for (const unit of units) {
    for (const node of unit.accesses) {
      const member = typing.memberOf(node);
      if (!member) note(node.object);
      if (member?.api && node.parent!.type === "AssignmentExpression" && member.slot.type !== ANY)
        note(node.parent!.right);
    }
    for (const node of unit.calls) {
      const fn = typing.calleeOf(node);
      if (!fn || fn.unit) continue;
      for (const [i, argument] of node.arguments.entries())
        if ((fn.parameters[i]?.type ?? fn.restType ?? ANY) !== ANY) note(argument);
    }
  }
  return open;
}
