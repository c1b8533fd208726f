import type { Placement } from "../library/model.js";
import { queueAction } from "../time/actions.js";
import { mergePlacements, PLAIN } from "./appearance.js";
import type { ClipNode } from "./clip-node.js";
import { LOWEST_DEPTH } from "./depths.js";
import { queueInitScripts } from "./init-scripts.js";
import type { DisplayNode } from "./node.js";
import { clearDepth, place } from "./placement.js";
import { removeNode } from "./removal.js";
import { playFrameSounds } from "./timeline-sounds.js";

/** What a stretch of frames does to one depth. */
interface Change {
  placement: Placement;
  /** The frame that put the instance there. */
  frame: number;
}

/** Steps a playing clip. One with a single frame does not run it again. */
export function advance(clip: ClipNode): void {
  if (clip.currentFrame < framesArrived(clip)) goToFrame(clip, clip.currentFrame + 1);
  else if (clip.currentFrame > 1 && clip.currentFrame >= clip.timeline.length) goToFrame(clip, 1);
}

/** All of a timeline's, but for the main one of a library that is still on its way. */
export function framesArrived({ timeline, movie }: ClipNode): number {
  const arrival = timeline.frames === movie.root.frames ? movie.arrival : undefined;
  return arrival && arrival.share < 1 ? arrival.frames : timeline.length;
}

/** Children change at once. The frame's scripts wait their turn, and those of the frames in between never run. */
export function goToFrame(clip: ClipNode, wanted: number): void {
  const { length, frames } = clip.timeline;
  const target = Math.min(Math.max(wanted, 1), length);
  clip.awaitedFrame = target > Math.max(framesArrived(clip), 1) ? wanted : undefined;
  if (target === clip.currentFrame || clip.awaitedFrame) return;
  const rewinding = target < clip.currentFrame;
  const first = rewinding ? 1 : clip.currentFrame + 1;
  clip.currentFrame = target;

  const changes = new Map<number, Change>();
  for (let frame = first; frame <= Math.min(target, frames.length); frame++) {
    const { init, remove = [], place: placements = [] } = frames[frame - 1];
    if (init) queueInitScripts(clip, init);
    for (const depth of remove) {
      changes.delete(depth);
      if (!rewinding) clearDepth(clip, depth);
    }
    for (const placement of placements) record(changes, placement, frame, rewinding);
  }
  if (rewinding) {
    for (const child of clip.children.filter((child) => !survivesRewind(clip, child, changes))) removeNode(child);
  }

  // What earlier frames placed loads before this frame's scripts run, and what this frame places loads after them.
  for (const { placement, frame } of changes.values()) if (frame < target) place(clip, placement, frame);
  // Past the end, Flash shows the last frame and does not run it.
  if (wanted <= length) queueFrameScripts(clip, target);
  for (const { placement, frame } of changes.values()) if (frame === target) place(clip, placement, frame);
  playFrameSounds(clip);
}

function record(changes: Map<number, Change>, placement: Placement, frame: number, rewinding: boolean): void {
  const earlier = changes.get(placement.depth);
  if (earlier) {
    earlier.placement = mergePlacements(earlier.placement, placement);
    if (placement.character !== undefined) earlier.frame = frame;
  } else {
    const resets = rewinding && placement.character !== undefined;
    changes.set(placement.depth, { placement: resets ? { ...PLAIN, ratio: 0, ...placement } : placement, frame });
  }
}

/** Going back keeps whatever is at a script's depths, and the instances that the target frame has too. */
function survivesRewind(clip: ClipNode, child: DisplayNode, changes: Map<number, Change>): boolean {
  if (child.depth >= 0 || child.unloading) return true;
  const change = changes.get(child.depth - LOWEST_DEPTH);
  if (change?.placement.character === undefined) return false;
  if (child.object && child.placedFrame === change.frame) return true;
  const { character, ratio, name = child.name } = change.placement;
  return child.character === clip.movie.character(character) && child.ratio === ratio && child.name === name;
}

function queueFrameScripts(clip: ClipNode, frame: number): void {
  for (const script of clip.timeline.scripts[frame] ?? []) queueAction(clip, () => script(clip.object));
}
