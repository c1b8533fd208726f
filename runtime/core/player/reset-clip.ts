import type { ClipNode } from "../display/clip-node.js";
import { fireEvent } from "../display/events.js";
import type { DisplayNode } from "../display/node.js";
import { parts } from "../display/parts.js";
import { destroyNode } from "../display/removal.js";
import { NO_TIMELINE } from "../display/timeline.js";
import { stopSoundsOf } from "../sound/library-samples.js";

/** Leaves a clip its place, its name and its `onClipEvent` blocks, and nothing else. */
export function resetClip(clip: ClipNode): void {
  announceUnload(clip);
  if (clip.removed) return;
  if (isMovieRoot(clip)) stopSoundsOf(clip.movie);
  for (const child of clip.children.toReversed()) destroyNode(child);
  for (const name of Object.getOwnPropertyNames(clip.object)) Reflect.deleteProperty(clip.object, name);
  Object.setPrototypeOf(clip.object, parts.faces.clip.prototype);
  clip.timeline = NO_TIMELINE;
  clip.currentFrame = 0;
  clip.playing = true;
  clip.awaitedFrame = undefined;
  clip.movie = clip.parent?.movie ?? clip.movie;
  clip.drawing = clip.pen = undefined;
  clip.contentChanged();
}

/** A level that has loaded nothing yet only borrows the first movie. */
function isMovieRoot({ movie, parent, depth }: ClipNode): boolean {
  return parent ? movie !== parent.movie : depth === 0 || movie.origin !== undefined;
}

function announceUnload(node: DisplayNode): void {
  if (node.unloading) return;
  for (const child of node.children.slice()) announceUnload(child);
  if (node.kind === "clip") fireEvent(node, "unload");
}
