import type { Character, Placement } from "../library/model.js";
import { applyAppearance, copyAppearance } from "./appearance.js";
import type { ClipNode } from "./clip-node.js";
import { LOWEST_DEPTH } from "./depths.js";
import { createNode, enterStage } from "./instantiate.js";
import type { DisplayNode } from "./node.js";
import { removeNode } from "./removal.js";
import { addOtherSpellings } from "./spellings.js";
import { handlersFor } from "./timeline.js";

function childAtLibraryDepth(clip: ClipNode, depth: number): DisplayNode | undefined {
  return clip.childAt(depth + LOWEST_DEPTH);
}

export function clearDepth(clip: ClipNode, depth: number): void {
  const child = childAtLibraryDepth(clip, depth);
  if (child) removeNode(child);
}

/** Carries out a placement of the given frame. */
export function place(clip: ClipNode, placement: Placement, frame: number): void {
  const present = childAtLibraryDepth(clip, placement.depth);
  const character = placement.character === undefined ? undefined : clip.movie.character(placement.character);
  if (!character || character === present?.character) {
    if (present) applyAppearance(present, placement);
  } else if (!present?.object || !present.scripted) {
    placeNew(clip, character, placement, frame, present);
  }
}

function placeNew(
  clip: ClipNode,
  character: Character,
  placement: Placement,
  frame: number,
  replaced?: DisplayNode,
): void {
  const node = createNode(clip.movie, character);
  if (!node) return;
  if (replaced) {
    copyAppearance(replaced, node);
    node.clipDepth = replaced.clipDepth;
    removeNode(replaced);
  }
  node.placedFrame = frame;
  if (placement.clipDepth !== undefined) node.clipDepth = placement.clipDepth + LOWEST_DEPTH;
  if (node.object && clip.timeline.instances.length > 0) {
    node.handlers = [...node.handlers, ...handlersFor(clip.timeline, frame, placement)];
  }
  applyAppearance(node, placement);
  enterStage(node, clip, placement.depth + LOWEST_DEPTH, placement.name);
  if (node.object && placement.name) addOtherSpellings(clip, placement.name);
}
