/** What a host calls for the mouse or a finger. Positions are in stage coordinates. */
import { methodFor } from "../display/events.js";
import { highlightFocus } from "../display/focus.js";
import { roundToTwips } from "../geometry/geometry.js";
import { objectAt } from "../display/hit-test.js";
import type { Cursor, DisplayNode } from "../display/node.js";
import { pointerQuirks } from "../display/pointer-quirks.js";
import { queueTask, runScripts } from "../time/actions.js";
import { stage } from "../display/stage-state.js";
import { audience } from "./audience.js";
import { queueMouseEvent } from "./broadcast.js";
import { updateDrag } from "./drag.js";
import { setFocus } from "./focus.js";
import { followReplacements, hover, hoverByFocus, MOUSE_BUTTON, releasePressed, send, trackHover } from "./hover.js";
import { keyboard } from "./keyboard-state.js";

export function pointerMove(x: number, y: number): void {
  const { looksConstantly } = pointerQuirks;
  if (looksConstantly) arriveAt(x, y);
  else moveTo(x, y);
  highlightFocus(false);
  announce("mouseMove");
  if (looksConstantly) refreshPointer();
  else runScripts(trackHover);
  if (hover.pressed && !hover.pressed.removed) runScripts(() => hover.pressed?.onPointerDrag?.());
}

export function pointerDown(x: number, y: number): void {
  arriveAt(x, y);
  keyboard.down.add(MOUSE_BUTTON);
  announce("mouseDown");
  runScripts(() => {
    confirmHover();
    const { hovered } = hover;
    hover.pressed = hovered;
    const losesFocus = !hovered?.takesFocus?.("pointer") && stage.focus?.takesFocus?.("pointer");
    highlightFocus(false);
    if (losesFocus) setFocus(undefined, "pointer");
    else if (hovered) setFocus(hovered, "pointer");
    send(hovered, "press");
    if (losesFocus && pointerQuirks.anyFocusRollsOver) hoverByFocus(undefined);
  });
  runScripts(updateDrag);
}

export function pointerUp(x: number, y: number): void {
  arriveAt(x, y);
  keyboard.down.delete(MOUSE_BUTTON);
  announce("mouseUp");
  runScripts(() => {
    confirmHover();
    releasePressed();
  });
  if (!pointerQuirks.looksConstantly) refreshPointer();
}

/** The pointer left the movie, or a finger was lifted. */
export function pointerLeave(): void {
  hover.isOnStage = false;
  runScripts(trackHover);
}

/** Positive is up. Returns whether the movie has a use for the wheel, so that the page must not scroll. */
export function pointerWheel(lines: number): boolean {
  let used = audience.pointer?._listeners.some((listener) => typeof listener?.onMouseWheel === "function") ?? false;
  const target = objectAt(stage.levels, { x: stage.mouseX, y: stage.mouseY });
  runScripts(() => audience.pointer?.broadcastMessage("onMouseWheel", lines, target?.object));
  runScripts(() => (used = scroll(target, lines) || used));
  return used;
}

export function currentCursor(): Cursor {
  if (stage.mouseHidden) return "none";
  const node = hover.pressed ?? (hover.isByFocus ? undefined : hover.hovered);
  return (node && !node.removed && node.cursor?.()) || "default";
}

/** Follows what moved, came or went under a pointer that did not move. */
export function refreshPointer(): void {
  updateDrag();
  if (!hover.isOnStage || hover.isByFocus) return;
  runScripts(pointerQuirks.hoverWaitsForMove && hover.hovered?.visible ? followReplacements : trackHover);
}

function scroll(node: DisplayNode | undefined, lines: number): boolean {
  return node !== undefined && (node.onWheel?.(lines) || scroll(node.parent, lines));
}

function moveTo(x: number, y: number): void {
  hover.isOnStage = true;
  hover.isByFocus = false;
  stage.mouseX = roundToTwips(x);
  stage.mouseY = roundToTwips(y);
  updateDrag();
}

/** A finger comes down where no move has announced it. */
function arriveAt(x: number, y: number): void {
  const rests = hover.isOnStage && stage.mouseX === roundToTwips(x) && stage.mouseY === roundToTwips(y);
  if (rests && pointerQuirks.looksConstantly) return refreshPointer();
  moveTo(x, y);
  runScripts(trackHover);
}

/** The clips and listeners that heard of a press or a release may have changed the stage. */
function confirmHover(): void {
  if (!pointerQuirks.looksConstantly) return followReplacements();
  hover.isByFocus = false;
  updateDrag();
  trackHover();
}

function announce(event: "mouseDown" | "mouseUp" | "mouseMove"): void {
  if (pointerQuirks.clickIsLastKey)
    keyboard.last = { ...keyboard.last, code: event === "mouseMove" ? 0 : MOUSE_BUTTON };
  runScripts(() => {
    queueMouseEvent(event);
    queueTask(() => audience.pointer?.broadcastMessage(methodFor(event)));
  });
}
