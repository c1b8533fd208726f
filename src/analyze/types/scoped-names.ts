/** Names inside `with`: the objects that cannot have one, and the type of one that several objects may have. */
import { getOrCreate } from "../../collections.js";
import type { Expression, Identifier } from "../../parse/ast.js";
import { BUILTIN_MEMBER_NAMES } from "../classes/builtins.js";
import { ClassInfo, Slot } from "../model.js";
import type { World } from "../world.js";
import { ELEMENTS } from "./arrays.js";
import { Solver } from "./solver.js";
import { ANY, NOTHING } from "./type.js";
import { Typing } from "./typing.js";

/** Whether nothing can give a clip of this symbol the name. An assignment inside `with` never adds it to the object. */
export function cannotHave(info: ClassInfo, name: string, { survey, timelines }: World): boolean {
  if (info.kind !== "timeline" || info.base!.find(name) || info.members.get(name)?.placed) return false;
  const isOwn = [info, timelines.anyClip].some((timeline) => survey.timelineNames.get(timeline)?.has(name));
  const isSent = info === timelines.root ? survey.sentNames.has(name) : survey.sentOffRoot.has(name);
  // An init object that is kept in a variable brings its keys.
  return (
    !isOwn &&
    !isSent &&
    !survey.declaredMembers.has(name) &&
    !timelines.isTextVariable(name) &&
    !survey.runTimeNames.mayBeMade(name)
  );
}

/** Such a name has the type of all that is stored under it, on any object. */
export class ScopedNames {
  private readonly slots = new Map<string, Slot>();

  constructor(private readonly world: World) {}

  slotOf(name: string): Slot {
    return getOrCreate(this.slots, name, () => new Slot(ELEMENTS));
  }

  /** Takes in what the places of an unsettled name hold, besides what code assigns to them. */
  link({ name }: Identifier, places: Expression[], typing: Typing, solver: Solver): void {
    const { survey, timelines } = this.world;
    const shared = this.slotOf(name);
    const isOfClips = timelines.anyClip.find(name)?.kind === "accessor";
    const isDeclared = survey.declaredMembers.has(name) || timelines.hasOnStage(name);
    for (const place of places) {
      const member = place.type === "MemberExpression" ? typing.memberOf(place) : undefined;
      const receiver = place.type === "MemberExpression" ? typing.typeOf(place.object) : undefined;
      const slot = typing.slotOf(place);
      const isOnlyAssigned = member?.discovered && !member.placed && !member.slot.fixed;
      const isOwn = member && survey.timelineNames.get(member.owner)?.has(name);
      const isVague = receiver?.kind !== "instance" || receiver.of.kind === "builtin";
      const mayBeBuiltIn = receiver?.kind !== "instance" && BUILTIN_MEMBER_NAMES.has(name);
      if (isOnlyAssigned && member.owner.kind === "timeline") {
        if (!isOwn) solver.link(shared, member.slot);
      } else if (slot) solver.link(slot, shared);
      else if (!receiver || (receiver !== NOTHING && isVague && (isDeclared || mayBeBuiltIn) && !isOfClips))
        solver.widen(shared, ANY);
    }
  }
}
