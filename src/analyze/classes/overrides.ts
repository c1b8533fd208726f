import { type ClassInfo, FunctionInfo, type Member, type Slot } from "../model.js";
import { Presence } from "../presence.js";
import { ANY, areRelated, isAssignable, MIXED, VOID } from "../types/type.js";

/** Makes the type of the first slot flow into the second. */
export type Link = (from: Slot, to: Slot) => void;

/** Records what overrides what, and ties the types of overriding members together so that TypeScript accepts them. */
export function linkOverrides(classes: ClassInfo[], link: Link): void {
  for (const info of classes.toSorted((a, b) => a.lineage().length - b.lineage().length)) {
    for (const member of [...info.members.values(), ...info.statics.values()]) {
      if (member.getter && member.setter?.parameters[0]) tie(member.slot, member.setter.parameters[0], link);
      member.overridden = info.base?.find(member.name, member.isStatic);
      for (let above = member.overridden; above; above = above.owner.base?.find(member.name, member.isStatic)) {
        override(member, above, link);
      }
    }
    for (const contract of allInterfaces(info)) {
      for (const promised of contract.members.values()) {
        const member = info.find(promised.name);
        if (member && member !== promised) override(member, promised, link);
      }
    }
  }
}

export function allInterfaces(info: ClassInfo): ClassInfo[] {
  const parents = [...info.interfaces, ...(info.base ? [info.base] : [])];
  return [...new Set([...info.interfaces, ...parents.flatMap(allInterfaces)])];
}

function override(member: Member, above: Member, link: Link): void {
  if (member.api || above.overriders.includes(member)) return;
  above.overriders.push(member);
  if (!above.isProtected) member.isProtected = false;
  if (member.fn && above.fn) return overrideFunction(member.fn, above.fn, link);
  if (member.setter && above.setter) overrideFunction(member.setter, above.setter, link);
  if (member.getter && above.getter) return overrideFunction(member.getter, above.getter, link);
  if (member.fn && above.kind === "field" && !above.api) above.slot.fix(anyMethod(above.name).type);
  else if (member.fn) link(member.slot, above.slot);
  else if (above.fn) member.slot.fix(ANY);
  else overrideValue(member.slot, above.slot, link);
}

/** TypeScript lets a method override only a method, so a field that one overrides is declared as one. */
function anyMethod(name: string): FunctionInfo {
  const fn = new FunctionInfo(name, "method");
  fn.takesMore = true;
  fn.result.fix(ANY);
  fn.result.presence = Presence.unknown;
  return fn;
}

function overrideFunction(fn: FunctionInfo, above: FunctionInfo, link: Link): void {
  above.overriders.push(fn);
  fn.overridden.push(above);
  fn.parameters.forEach((own, i) => {
    const other = above.parameters[i];
    if (!other) return;
    if (own.fixed && other.fixed && !areRelated(own.type, other.type) && !other.accepts?.includes(own.type))
      own.fix(ANY);
    else tie(own, other, link);
  });
  if (above.result.type === VOID) return;
  overrideValue(fn.result, above.result, link);
}

function overrideValue(own: Slot, above: Slot, link: Link): void {
  if (own.type === VOID && !above.fixed) above.fix(ANY);
  else if (!above.fixed) tie(own, above, link);
  else if (!own.fixed) own.fix(above.type === MIXED ? ANY : above.type);
  else if (!isAssignable(own.type, above.type) && !above.accepts?.includes(own.type)) own.fix(ANY);
}

function tie(a: Slot, b: Slot, link: Link): void {
  link(a, b);
  link(b, a);
}
