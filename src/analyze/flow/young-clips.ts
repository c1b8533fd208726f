/** A clip that a timeline places gets its class only once the running script is done. */
import { append } from "../../collections.js";
import { postOrder } from "../../graphs.js";
import type { MemberExpression, Node } from "../../parse/ast.js";
import type { TimelineRef } from "../../prepare/program.js";
import type { Calls } from "../calls.js";
import type { ClassInfo, FunctionInfo, Member } from "../model.js";
import { isLoop, lastName, variableOf } from "../syntax.js";
import type { Typing } from "../types/typing.js";
import type { World } from "../world.js";

/** They move a timeline, or start one. */
const PLACING = /^(gotoAnd(Play|Stop)|(next|prev)Frame|attachMovie|duplicateMovieClip|create(Class)?Object|perform)$/;

export class YoungClips {
  /** The classes of which a script can meet an instance that is still a plain clip, and their bases. */
  private classes?: Set<ClassInfo>;
  /** For each function: the position in its source from which a clip may have been placed. */
  private placedFrom?: Map<FunctionInfo, number>;

  constructor(
    private readonly world: World,
    private readonly typing: Typing,
    private readonly calls: Calls,
  ) {}

  /** Whether the receiver may be a clip that has been placed by this very script, and so lacks the member. */
  mayLack({ object, within, start }: MemberExpression, member: Member): boolean {
    const { typing, world } = this;
    if (member.placed || member.isStatic || !(this.classes ??= this.findClasses()).has(member.owner)) return false;
    const isOwn =
      object.type === "ThisExpression" ||
      object.type === "Super" ||
      (variableOf(object)?.owner.kind === "script" && variableOf(object)?.kind === "parameter");
    if (isOwn || world.timelines.anyClip.find(member.name)?.api) return false;
    const sources = [...(typing.slotOf(object)?.sources ?? [])];
    const isAttached = (node: Node): boolean =>
      node.type === "CallExpression" && lastName(node.callee) === "attachMovie";
    const isOfStage = object.type === "MemberExpression" && typing.memberOf(object)?.placed;
    if (!isOfStage && (sources.length > 0 ? sources : [object]).every(isAttached)) return false;
    return start >= ((this.placedFrom ??= this.findPlacings()).get(within!) ?? Infinity);
  }

  private findClasses(): Set<ClassInfo> {
    const { timelines } = this.world;
    const types = (timelines.stage ?? []).flatMap(({ ref }) =>
      ref !== "root" && ref.name && this.mayComeLate(ref) ? (timelines.typeOfLinkage(ref.name) ?? []) : [],
    );
    const lineages = types.flatMap((type) => (type.kind === "instance" ? type.of.lineage() : []));
    return new Set(lineages.filter(({ kind }) => kind !== "timeline").flatMap((info) => [info, ...info.interfaces]));
  }

  /** False for a symbol that is only attached, or that is there from the start of the movie to its end. */
  private mayComeLate(symbol: TimelineRef): boolean {
    const { timelines, parents } = this.world;
    const { placements } = timelines;
    const above = postOrder([symbol], (ref) => placements.of(ref).map(({ holder }) => holder.ref));
    return above.some((ref) =>
      placements.of(ref).some(({ holder, child }) => {
        const type = timelines.typeOf(holder.ref);
        const isLinked = holder.ref !== "root" && holder.ref.name !== undefined;
        return (isLinked && (!type || parents.attached.has(type))) || child.from > 1 || child.to < holder.length;
      }),
    );
  }

  private findPlacings(): Map<FunctionInfo, number> {
    const sites = this.world.units.flatMap((unit) => unit.calls);
    const [callsOf, callsIn] = [new Map<FunctionInfo, typeof sites>(), new Map<FunctionInfo, typeof sites>()];
    for (const site of sites) {
      append(callsIn, site.within!, site);
      for (const target of this.calls.of(site).targets) append(callsOf, target, site);
    }
    const placedFrom = new Map<FunctionInfo, number>();
    const direct = sites.filter(({ callee }) => PLACING.test(lastName(callee) ?? ""));
    const placing = postOrder(
      direct.map(({ within }) => within!),
      (fn) => (callsOf.get(fn) ?? []).map(({ within }) => within!),
    );
    for (const site of [...direct, ...placing.flatMap((fn) => callsOf.get(fn) ?? [])])
      placedFrom.set(site.within!, Math.min(followsFrom(site), placedFrom.get(site.within!) ?? Infinity));

    const targetsOf = (some: typeof sites): FunctionInfo[] => some.flatMap((site) => this.calls.of(site).targets);
    const later = sites.filter(({ within, end }) => end > (placedFrom.get(within!) ?? Infinity));
    for (const fn of postOrder(targetsOf(later), (caller) => targetsOf(callsIn.get(caller) ?? [])))
      placedFrom.set(fn, 0);
    return placedFrom;
  }
}

/** Where the code starts that can run after the call: at its end, or at the top of a loop around it. */
function followsFrom(call: Node): number {
  let position = call.end;
  for (let above = call.parent; above && above.within === call.within; above = above.parent)
    if (isLoop(above)) position = above.start;
  return position;
}
