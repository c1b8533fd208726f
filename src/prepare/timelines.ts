import type { ScriptRole, TimelineRef } from "./program.js";

/** A symbol of which nothing is known, such as the one that holds a button. */
const SOME_CLIP: TimelineRef = {};

/** The timelines on which a script's statements run. */
export function timelinesOf(role: ScriptRole): TimelineRef[] {
  switch (role.kind) {
    case "init":
      return ["root"];
    case "frame":
      return [role.timeline];
    case "include":
      return role.timelines;
    default:
      return [SOME_CLIP];
  }
}

export function uniqueTimelines(timelines: readonly TimelineRef[]): TimelineRef[] {
  return [...new Map(timelines.map((timeline) => [JSON.stringify(timeline), timeline])).values()];
}

/** Whether a script tells something about its timeline even when it is empty: a label, or that the frame exists. */
export function marksTimeline(role: ScriptRole): boolean {
  return role.kind === "frame" && (role.frame > 1 || role.label !== undefined);
}
