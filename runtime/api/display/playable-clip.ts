import { framesArrived } from "../../core/display/playhead.js";
import { settings } from "../../core/settings.js";
import type { ClipNode } from "../../core/display/clip-node.js";
import { DrawableClip } from "./drawable-clip.js";
import { findFrame, FrameLabel } from "../../core/display/frame-reference.js";
import { NODE } from "../../core/display/node.js";

function goTo(node: ClipNode | undefined, frame: unknown, playing: boolean): void {
  const found = node?.kind === "clip" && findFrame(node, frame);
  if (found && found.frame > 0) found.clip.goTo(found.frame, playing);
  else if (node && playing && frame instanceof FrameLabel) node.playing = true;
}

/** For a movie that came from no SWF. A preloader divides by the size, so it must not be 0. */
const BUILT_IN_SIZE = 1024;

function sizeOf(node: ClipNode, measure: "bytesLoaded" | "bytesTotal"): number {
  const share = measure === "bytesLoaded" ? (node.movie.arrival?.share ?? 1) : 1;
  const size = Math.floor((node.movie.definition.library?.bytes ?? BUILT_IN_SIZE) * share);
  return node.progress?.[measure] ?? (node.timeline.length > 0 || !node.parent ? size : 0);
}

function hasFailed(node: ClipNode): boolean {
  return node.progress?.bytesTotal === -1;
}

function framesLoaded(node: ClipNode): number {
  if (node.loading) return 0;
  return hasFailed(node) ? -1 : framesArrived(node) || 1;
}

/** The timeline of MovieClip. */
export abstract class PlayableClip extends DrawableClip {
  /** The playhead's frame, from 1. */
  get _currentframe(): number {
    return this[NODE]?.currentFrame as number;
  }

  set _currentframe(_: number) {}

  /** The length of its timeline. */
  get _totalframes(): number {
    return (this[NODE] && (hasFailed(this[NODE]) ? 0 : this[NODE].timeline.length || 1)) as number;
  }

  set _totalframes(_: number) {}

  /** How many frames have arrived, or -1 if the load failed. Only the first movie of a built site arrives by frames. */
  get _framesloaded(): number {
    return (this[NODE] && framesLoaded(this[NODE])) as number;
  }

  set _framesloaded(_: number) {}

  /** Lets the playhead move on with each frame. */
  play(): void {
    if (this[NODE]) this[NODE].playing = true;
  }

  /** Holds the playhead where it is. */
  stop(): void {
    if (this[NODE]) this[NODE].playing = false;
  }

  /** Goes to a frame, by number or label, and plays on. The frame's script runs after the current one. */
  gotoAndPlay(frame: number | string | FrameLabel): void {
    goTo(this[NODE], frame, true);
  }

  /** Goes to a frame, by number or label, and stops. The frame's script runs after the current one. */
  gotoAndStop(frame: number | string | FrameLabel): void {
    goTo(this[NODE], frame, false);
  }

  /** Steps forward and stops. */
  nextFrame(): void {
    this[NODE]?.goTo(this[NODE].currentFrame + 1, false);
  }

  /** Steps back and stops. */
  prevFrame(): void {
    this[NODE]?.goTo(this[NODE].currentFrame - 1, false);
  }

  /**
   * How much of the movie has arrived.
   * @partial Every clip of the first movie reports the size of its SWF, or 1024 bytes where there is none.
   */
  getBytesLoaded(): number {
    return (this[NODE] && sizeOf(this[NODE], "bytesLoaded")) as number;
  }

  /**
   * The size of what `loadMovie` asked for.
   * @partial Every clip of the first movie reports the size of its SWF, or 1024 bytes where there is none.
   */
  getBytesTotal(): number {
    return (this[NODE] && sizeOf(this[NODE], "bytesTotal")) as number;
  }

  /** The SWF version that its movie was converted as, or -1 for a loaded image. */
  getSWFVersion(): number {
    return (this[NODE] && (this[NODE].movie.definition.swfVersion ?? settings.swfVersion)) as number;
  }
}
