/** The type of `clip["enemy" + i]` and `clip[i]`, from whatever is placed, made or stored under such names. */
import { getOrCreate } from "../../collections.js";
import type { Expression, MemberExpression } from "../../parse/ast.js";
import { ClassInfo, Slot } from "../model.js";
import { joinedParts } from "../run-time-names.js";
import { stringValue, variableOf } from "../syntax.js";
import type { World } from "../world.js";
import { ELEMENTS } from "./arrays.js";
import { Solver } from "./solver.js";
import { ANY, NOTHING, NUMBER, type Type } from "./type.js";
import { Typing } from "./typing.js";

/** Stands for a clip, or a name, that could be any. */
const UNKNOWN = "?";
/** Gathers what goes to every clip. */
const ALL = "*";

/** The slot of a placed child stands in for a type that it lacks. */
type Owner = ClassInfo | Slot | typeof UNKNOWN | typeof ALL;

export class NumberedMembers {
  private readonly stores = new Map<Owner, Map<string, Slot>>();
  private readonly reads = new Map<Owner, Map<string, Slot>>();

  constructor(
    private readonly world: World,
    private readonly typing: Typing,
  ) {}

  /** `solver` is absent once inference is over. */
  slotOf({ object, property }: MemberExpression, solver: Solver | undefined): Slot | undefined {
    const [owner, stem] = [this.ownerOf(object), this.stemOf(property)];
    if (!owner || stem === undefined || stem === UNKNOWN) return undefined;
    const known = this.reads.get(owner)?.get(stem);
    if (known || !solver) return known;
    const slot = slotIn(this.reads, owner, stem);
    const family = owner instanceof ClassInfo ? [...owner.lineage(), ...owner.descendants()] : [owner];
    for (const source of owner === UNKNOWN ? ([ALL] as const) : ([...family, UNKNOWN] as const)) {
      // Something of any name on any clip says nothing of this one.
      for (const name of source === UNKNOWN ? [stem] : [stem, UNKNOWN])
        solver.link(slotIn(this.stores, source, name), slot);
      for (const member of source instanceof ClassInfo ? source.members.values() : [])
        if (!member.api && stemOfName(member.name) === stem) solver.link(member.slot, slot);
    }
    // Placed children are known only by the type of their holder.
    if (!(owner instanceof ClassInfo) && this.isOnStage(stem)) solver.widen(slot, ANY);
    return slot;
  }

  /** Notes a child that is made, or a value that is stored. `key` is a member's name or an expression for it. */
  store(receiver: Expression, key: Expression | string, type: Type, solver: Solver, isCreation = false): void {
    const owner = this.ownerOf(receiver) ?? (isCreation && this.typing.typeOf(receiver) === ANY ? UNKNOWN : undefined);
    const stem = typeof key === "string" ? stemOfName(key) : this.stemOf(key);
    if (!owner || stem === undefined) return;
    for (const one of [owner, ALL] as const) solver.widen(slotIn(this.stores, one, stem), type);
  }

  private isOnStage(stem: string): boolean {
    const { stage = [] } = this.world.timelines;
    return stage.some(({ instances }) => instances.some(({ name }) => stemOfName(name) === stem));
  }

  private ownerOf(receiver: Expression): Owner | undefined {
    const type = this.typing.typeOf(receiver);
    if (type.kind !== "instance" || !type.of.isA("MovieClip")) return undefined;
    if (type.of.kind !== "builtin") return type.of;
    const member = receiver.type === "MemberExpression" ? this.typing.memberOf(receiver) : undefined;
    return member?.placed ? member.slot : UNKNOWN;
  }

  /** Absent for a name that has no number, and while the key's type is not known. */
  private stemOf(key: Expression, depth = 0): string | undefined {
    const type = this.typing.typeOf(key);
    if (type === NUMBER) return "";
    const [first, ...rest] = joinedParts(key);
    const text = stringValue(first);
    if (text && rest.length > 0) return text.toLowerCase().replace(/\d+$/, "");
    if (text !== undefined && rest.length === 0) return stemOfName(text);
    const value = onlyValueOf(key);
    if (value && depth < 2) return this.stemOf(value, depth + 1);
    return type === NOTHING ? undefined : UNKNOWN;
  }
}

function stemOfName(name: string): string | undefined {
  return /^(.*?)\d+$/.exec(name)?.[1].toLowerCase();
}

function onlyValueOf(node: Expression): Expression | undefined {
  const variable = variableOf(node);
  return variable?.kind === "var" && variable.writes === 1 ? [...variable.sources][0] : undefined;
}

function slotIn(table: Map<Owner, Map<string, Slot>>, owner: Owner, stem: string): Slot {
  const slots = getOrCreate(table, owner, () => new Map<string, Slot>());
  return getOrCreate(slots, stem, () => new Slot(ELEMENTS));
}
