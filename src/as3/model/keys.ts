/** Members that differ only in their namespace, or that are private to different classes, need different names. */
import { freeName } from "../../collections.js";
import { RESERVED, TYPE_KEYWORDS } from "../../transform/names.js";
import { ANY } from "./builtins.js";
import { namespaceOf } from "./members.js";
import type { Slot, Type } from "./model.js";

/** A name that a module can declare. */
export const safeName = (name: string): string => (RESERVED.has(name) ? `${name}_` : name);

/** The member of a base class that this one takes the place of. */
export function overridden(slot: Slot): Slot | undefined {
  if (slot.isStatic || slot.access === "private" || slot.kind === "variable") return undefined;
  const isMeant = (other: Slot): boolean =>
    other.file
      ? other.access === slot.access && other.kind === slot.kind
      : slot.declaration!.modifiers.includes("override") || /^to(String|JSON)$|^valueOf$/.test(slot.name);
  return slot.owner!.base?.find(slot.name, isMeant);
}

/** TypeScript has a class inherit the statics of its base, so one of the same name must be of the same type. */
function canHide(slot: Slot, other: Slot): boolean {
  const [own, inherited] = [slot.signature, other.signature];
  if (!own || !inherited) return slot.type.is(other.type) || [slot, other].some(({ type }) => type === ANY);
  const isAlike = own.params.every((type, index) => type === (inherited.params[index] ?? type));
  return isAlike && own.required <= inherited.params.length && (own.result.is(inherited.result) || own.result === ANY);
}

/** Public members choose first, since untyped code finds them by name. Bases choose before their subclasses. */
export function assignKeys(classes: Type[]): void {
  const settled = new Set<Slot>();
  const ordered = classes.toSorted((a, b) => a.lineage.length - b.lineage.length);
  for (const type of classes) if (TYPE_KEYWORDS.has(type.name)) type.key = `${type.name}_`;
  for (const publicRound of [true, false]) {
    for (const type of ordered) {
      const relatives = [...type.lineage, ...classes.filter((other) => other !== type && other.is(type))];
      const rivals = type.isInterface ? [] : relatives.flatMap(({ slots }) => slots);
      for (const slot of type.slots.filter(({ access }) => (access === "public") === publicRound)) {
        const clashes = (other: Slot, key: string): boolean =>
          other.key === key &&
          other.isStatic === slot.isStatic &&
          (settled.has(other) || !other.file) &&
          !(slot.isStatic && publicRound && canHide(slot, other));
        const isTaken = (key: string): boolean =>
          key === (slot.isStatic ? "prototype" : "constructor") || rivals.some((other) => clashes(other, key));
        const namespace = namespaceOf(slot.declaration!);
        const other = namespace ? `${namespace}_${slot.name}` : `${slot.name}Of${type.name}`;
        slot.key = overridden(slot)?.key ?? (isTaken(slot.name) ? freeName(other, isTaken) : slot.name);
        settled.add(slot);
      }
    }
  }
}
