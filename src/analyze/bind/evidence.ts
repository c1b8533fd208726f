/** What the whole program shows about where a name may live. `--exact` takes "no code shows it" for no proof. */
import { BUILTIN_MEMBER_NAMES } from "../classes/builtins.js";
import { isOnlyOnRoot } from "./root-names.js";
import { findVariable, type Scope } from "./scope.js";

/** Whether the object of a `with` may have a member that hides this variable. */
export function mayBeMember(name: string, scope: Scope): boolean {
  const { survey, timelines, options } = scope.world;
  if (options.exact || BUILTIN_MEMBER_NAMES.has(name) || survey.runTimeNames.mayBeMade(name)) return true;
  // Any timeline but `_root` may have other instances, with the same variables.
  const isOfRoot = scope.unit.timeline === timelines.root && !findVariable(name, scope) && !scope.retargeted;
  const isMentioned = isGivenToObjects(name, scope) || survey.memberNames.has(name);
  if (isMentioned && !(isOfRoot && isOnlyOnRoot(name, scope.world))) return true;
  return [...survey.timelineNames].some(
    ([timeline, names]) => names.has(name) && !(isOfRoot && timeline === timelines.root),
  );
}

/** Whether the code or the stage, in so many words, gives some object a member of this name. */
export function isGivenToObjects(name: string, { world }: Scope): boolean {
  return world.survey.sentNames.has(name) || world.survey.declaredMembers.has(name) || world.timelines.hasOnStage(name);
}

/** Whether something other than its own code may give the timeline a variable that hides a global one. */
export function mayBeOnTimeline(name: string, scope: Scope): boolean {
  const { survey, options } = scope.world;
  return options.exact || mayHideGlobal(name, scope) || survey.runTimeNames.mayBeSpelled(name);
}

/** Whether the timeline may be given a variable or a child that hides a class or a built-in function. */
export function mayHideGlobal(name: string, { world, unit, retargeted }: Scope): boolean {
  const { survey, timelines } = world;
  // A class's code runs on `_root`, and the compiler has seen to it that the classes it names are those.
  const isOnRoot = timelines.root.members.has(name) || survey.timelineNames.get(timelines.root)?.has(name) === true;
  if (unit.info && !unit.info.prototypal) return survey.globalNames.has(name) && isOnRoot;
  const isAnyClip = retargeted || unit.timeline === timelines.anyClip;
  if (isAnyClip && [...survey.timelineNames.values()].some((names) => names.has(name))) return true;
  if (survey.sentNames.has(name) || (isAnyClip && timelines.hasOnStage(name))) return true;
  return unit.timeline.find(name) !== undefined && !timelines.anyClip.find(name);
}
