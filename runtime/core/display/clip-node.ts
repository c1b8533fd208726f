import { toBoolean } from "../../language/convert.js";
import type { Movie } from "../library/movie.js";
import type { Load } from "../net/load.js";
import { queueAction } from "../time/actions.js";
import { buttonCursor, isEnabled, queueButtonEvent, isButtonEvent, stateAfter } from "./button-behaviour.js";
import { ContainerNode } from "./container.js";
import { callHandler, fireEvent, runBlocks, scriptProperty } from "./events.js";
import type { Position } from "../geometry/geometry.js";
import { hitsShape } from "./hit-test.js";
import { nodeOf, type ButtonEvent, type Cursor, type FocusCause } from "./node.js";
import { parts, type Face } from "./parts.js";
import type { Pen } from "./pen.js";
import { advance, goToFrame } from "./playhead.js";
import { labelledFrame, NO_TIMELINE, type CompiledTimeline } from "./timeline.js";

/** Every clip on the stage, oldest first. */
export const liveClips = /* @__PURE__ */ new Set<ClipNode>();

export class ClipNode extends ContainerNode {
  readonly kind = "clip";
  declare object: Face<"clip">;
  /** 0 until it has entered its first frame. */
  currentFrame = 0;
  playing = true;
  /** Where a script has sent it before that frame had arrived. It goes there once it can. */
  awaitedFrame: number | undefined = undefined;
  lockRoot = false;
  pen: Pen | undefined = undefined;
  /** The `loadMovie` that is under way. */
  loading: Load | undefined = undefined;
  /** Of what was last loaded into it, or is being loaded. */
  progress: { bytesLoaded: number; bytesTotal: number } | undefined = undefined;
  dropTarget = "";

  constructor(
    movie: Movie,
    public timeline: CompiledTimeline = NO_TIMELINE,
  ) {
    super(movie);
    this.represent(new parts.faces.clip());
  }

  override onPlaced(): void {
    liveClips.add(this);
    queueAction(this, load);
    advance(this);
  }

  override onRemoved(): void {
    liveClips.delete(this);
    this.loading?.cancel();
  }

  /** Does its part of a frame. The scripts run once every clip has done so. */
  step(): void {
    if (this.removed || this.unloading) return;
    queueAction(this, enterFrame);
    if (this.awaitedFrame) goToFrame(this, this.awaitedFrame);
    else if (this.playing) advance(this);
  }

  goTo(frame: number, playing: boolean): void {
    if (this.unloading) return;
    this.playing = playing;
    goToFrame(this, frame);
  }

  /** A clip is a button while it has a handler for one of a button's events, even one that is set to `null`. */
  override takesPointer(): boolean {
    if (!this.parent) return false;
    const { object } = this;
    return (
      "onRelease" in object ||
      "onPress" in object ||
      "onRollOver" in object ||
      "onRollOut" in object ||
      "onReleaseOutside" in object ||
      "onDragOver" in object ||
      "onDragOut" in object ||
      this.handlers.some(({ events }) => events.some(isButtonEvent))
    );
  }

  override isUnderPointer(point: Position): boolean {
    const area = nodeOf(scriptProperty(this, "hitArea"));
    return area ? hitsShape(area, point) : hitsShape(this, point, true);
  }

  override onButtonEvent(event: ButtonEvent): void {
    if (!isEnabled(this) || (!this.visible && event !== "releaseOutside")) return;
    const frame = labelledFrame(this.timeline, `_${stateAfter(this, event)}`);
    if (frame !== undefined && this.takesPointer()) this.goTo(frame, false);
    queueButtonEvent(this, event);
  }

  override cursor(): Cursor {
    return buttonCursor(this);
  }

  override takesFocus(cause: FocusCause): boolean {
    if (cause !== "script") return cause === "keyboard";
    return this.takesPointer() || (this.parent !== undefined && toBoolean(scriptProperty(this, "focusEnabled")));
  }

  override isTabStop(): boolean {
    return this.takesPointer() || scriptProperty(this, "tabIndex") !== undefined;
  }
}

function enterFrame(clip: ClipNode): void {
  if (clip.unloading) return;
  if (clip.handlers.length > 0) runBlocks(clip, "enterFrame");
  const { object } = clip;
  if (typeof object.onEnterFrame === "function") object.onEnterFrame();
}

/** On a plain clip of a timeline, Flash never calls `onLoad`. */
function load(clip: ClipNode): void {
  if (clip.handlers.length > 0) fireEvent(clip, "load");
  else if (clip.placedFrame === 0 || Object.getPrototypeOf(clip.object) !== parts.faces.clip.prototype)
    callHandler(clip, "onLoad");
}
