/** The type of each symbol's `_parent`, from the timelines that place it and the clips that attach it. */
import type { Expression } from "../../parse/ast.js";
import { type ClassInfo, Member, type Unit } from "../model.js";
import type { Survey } from "../survey.js";
import { lastName, stringValue } from "../syntax.js";
import type { Timelines } from "../timelines.js";
import { join, NOTHING, type Type } from "../types/type.js";
import type { Call } from "../types/typing.js";
import { prefixOf } from "./lending.js";

export class Parents {
  private readonly members = new Map<ClassInfo, Member>();
  /** The types of the symbols that have a linkage name, with that name in lower case. */
  private readonly linked: { linkage: string; info: ClassInfo }[] = [];
  /** The types of the clips that some script may make. */
  readonly attached = new Set<ClassInfo>();

  constructor(
    private readonly timelines: Timelines,
    private readonly survey: Survey,
  ) {}

  /** Takes the bound program, before its types are inferred. */
  declare(units: Unit[]): void {
    const { timelines } = this;
    const { anyClip, placements } = timelines;
    const outside = new Set<ClassInfo>();
    for (const { ref, info } of timelines.clipSymbols) {
      if (ref.name) this.linked.push({ linkage: ref.name.toLowerCase(), info });
      const places = placements.of(ref);
      if (info.heirs.length > 0 || info.members.has("_parent") || places.some(({ holder }) => holder.isButton))
        outside.add(info);
      if (!placements.layoutOf(ref)) outside.add(info);
      const member = this.members.get(info) ?? new Member("_parent", "field", info, false);
      const holders = places.map(({ holder }) => (timelines.typeOf(holder.ref) ?? anyClip).instanceType);
      member.slot.type = holders.reduce(join, member.slot.type);
      member.discovered = true;
      this.members.set(info, member);
    }
    for (const info of timelines.emptyClips.values())
      this.members.set(info, Object.assign(new Member("_parent", "field", info, false), { discovered: true }));
    // A module in the function form may have been edited, and counts on an untyped parent.
    for (const unit of units)
      if (unit.script && unit.form === "module" && "timeline" in unit.script.role) outside.add(unit.timeline);
    for (const info of outside) this.members.delete(info);
    for (const unit of units) for (const node of unit.nodes) if (node.type === "Literal") this.noteMention(node);
  }

  /** A linkage name that goes anywhere but to `attachMovie` may be attached by a component, to any clip. */
  private noteMention(node: Expression): void {
    const text = stringValue(node)?.toLowerCase();
    const call = node.parent!.type === "CallExpression" ? lastName(node.parent!.callee) : undefined;
    if (!text || /^(attachMovie|registerClass|gotoAndPlay|gotoAndStop|trace)$/.test(call ?? "")) return;
    for (const { linkage, info } of this.linked) {
      if (linkage !== text) continue;
      this.attached.add(info);
      const slot = this.members.get(info)?.slot;
      if (slot) slot.type = this.timelines.anyClip.instanceType;
    }
  }

  /** The types of the clips that a call may make. */
  attachedBy(node: Call): ClassInfo[] {
    const {
      callee,
      arguments: [linkage],
    } = node;
    const empty = this.timelines.emptyClips.get(node);
    if (empty) return [empty];
    if (lastName(callee) !== "attachMovie" || !linkage) return [];
    const { survey } = this;
    const written = stringValue(linkage);
    const known = written ? [written] : survey.runTimeNames.loads ? undefined : survey.values.textsOf(linkage);
    const texts = known?.map((text) => text.toLowerCase());
    const prefix = prefixOf(linkage);
    return this.linked.flatMap(({ linkage: name, info }) =>
      (texts ? texts.includes(name) : name.startsWith(prefix)) ? info : [],
    );
  }

  /** For each symbol that the call may attach to a clip of this type, the member that must take that in. */
  noteAttachment(node: Call, parent: Type, widen: (member: Member, type: Type) => void): void {
    const { anyClip } = this.timelines;
    const isClip = parent.kind === "instance" && parent.of.isA(anyClip);
    for (const info of this.attachedBy(node)) {
      this.attached.add(info);
      const member = this.members.get(info);
      if (member && parent !== NOTHING) widen(member, isClip ? parent : anyClip.instanceType);
    }
  }

  /** Declares `_parent` on the type, now that code asks for it. */
  memberFor(info: ClassInfo): Member | undefined {
    const member = this.members.get(info);
    return member && info.add(member);
  }

  /** The type of the clips that hold the symbol's instances, where they have one of their own. */
  of(info: ClassInfo): ClassInfo | undefined {
    const type = this.members.get(info)?.slot.type;
    return type?.kind === "instance" && type.of.kind !== "builtin" ? type.of : undefined;
  }
}
