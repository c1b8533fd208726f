/** What a host calls for the mouse or a finger. Positions are in stage coordinates. */
import { tracksAsMenu } from "../display/button-behaviour.js";
import { methodFor } from "../display/events.js";
import { highlightFocus } from "../display/focus.js";
import { roundToTwips, type Position } from "../geometry/geometry.js";
import { findFrontmost, hitsShape, objectAt } from "../display/hit-test.js";
import type { ButtonEvent, Cursor, DisplayNode } from "../display/node.js";
import { runScripts } from "../time/actions.js";
import { stage } from "../display/stage-state.js";
import { audience } from "./audience.js";
import { queueMouseEvent } from "./broadcast.js";
import { isDragging, updateDrag } from "./drag.js";
import { setFocus } from "./focus.js";
import { isKeyDown, keyboard } from "./keyboard-state.js";

/** Scripts can ask for the mouse button as a key. */
const MOUSE_BUTTON = 1;

let isOnStage = false;
let hovered: DisplayNode | undefined;
let pressed: DisplayNode | undefined;
/** It stays so until the pointer moves. */
let isHoverByFocus = false;

/** Where Ruffle's pointer differs from Flash's. No port can change these, so a comparison with Ruffle turns them on. */
export const pointerQuirks = { hoverWaitsForMove: false, everyButtonTracksDrags: false, anyFocusRollsOver: false };

export function pointerMove(x: number, y: number): void {
  const hasMoved = moveTo(x, y);
  highlightFocus(false);
  if (pointerQuirks.hoverWaitsForMove && hasMoved) runScripts(trackHover);
  announce("mouseMove");
  refreshPointer();
  if (pressed && !pressed.removed) runScripts(() => pressed?.onPointerDrag?.());
}

export function pointerDown(x: number, y: number): void {
  moveTo(x, y);
  if (!pointerQuirks.hoverWaitsForMove) runScripts(trackHover);
  keyboard.down.add(MOUSE_BUTTON);
  announce("mouseDown");
  runScripts(() => {
    if (pointerQuirks.hoverWaitsForMove) trackHover();
    pressed = hovered;
    const losesFocus = !pressed?.takesFocus?.("pointer") && stage.focus?.takesFocus?.("pointer");
    highlightFocus(false);
    if (losesFocus) setFocus(undefined, "pointer");
    else if (pressed) setFocus(pressed, "pointer");
    send(pressed, "press");
    if (losesFocus && pointerQuirks.anyFocusRollsOver) hoverByFocus(undefined);
  });
  runScripts(updateDrag);
}

export function pointerUp(x: number, y: number): void {
  moveTo(x, y);
  if (!pointerQuirks.hoverWaitsForMove) runScripts(trackHover);
  keyboard.down.delete(MOUSE_BUTTON);
  announce("mouseUp");
  runScripts(() => {
    if (pointerQuirks.hoverWaitsForMove) trackHover();
    const released = pressed;
    pressed = undefined;
    if (hovered && (hovered === released || tracksAsMenu(hovered))) return send(hovered, "release");
    if (released && !tracksAsMenu(released)) send(released, "releaseOutside");
    send(hovered, "rollOver");
  });
  refreshPointer();
}

/** The pointer left the movie, or a finger was lifted. */
export function pointerLeave(): void {
  isOnStage = false;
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
  const node = pressed ?? (isHoverByFocus ? undefined : hovered);
  return (node && !node.removed && node.cursor?.()) || "default";
}

/** Follows what moved, came or went under a pointer that did not move. */
export function refreshPointer(): void {
  updateDrag();
  const waits = pointerQuirks.hoverWaitsForMove && hovered?.visible && !hovered.removed;
  if (isOnStage && !isHoverByFocus && !waits) runScripts(trackHover);
}

/** What Tab or a script gives the focus to is rolled over. */
export function hoverByFocus(node: DisplayNode | undefined): void {
  if (pressed && !pointerQuirks.anyFocusRollsOver) return;
  isHoverByFocus = node !== undefined;
  send(hovered, "rollOut");
  hovered = node?.kind === "text" ? undefined : node;
  send(hovered, "rollOver");
}

function scroll(node: DisplayNode | undefined, lines: number): boolean {
  return node !== undefined && (node.onWheel?.(lines) || scroll(node.parent, lines));
}

/** Returns whether the pointer was elsewhere. */
function moveTo(x: number, y: number): boolean {
  const hasMoved = !isOnStage || stage.mouseX !== roundToTwips(x) || stage.mouseY !== roundToTwips(y);
  isOnStage = true;
  isHoverByFocus = false;
  stage.mouseX = roundToTwips(x);
  stage.mouseY = roundToTwips(y);
  updateDrag();
  return hasMoved;
}

function announce(event: "mouseDown" | "mouseUp" | "mouseMove"): void {
  runScripts(() => queueMouseEvent(event));
  runScripts(() => audience.pointer?.broadcastMessage(methodFor(event)));
}

function trackHover(): void {
  const previous = hovered;
  hovered = isOnStage ? pointerTargetAt({ x: stage.mouseX, y: stage.mouseY }) : undefined;
  if (pressed?.removed && hovered && replaces(hovered, pressed)) pressed = hovered;
  if (hovered === previous) return;
  if (previous?.removed && hovered && replaces(hovered, previous)) return hovered.takeOverFrom?.(previous);
  if (!isKeyDown(MOUSE_BUTTON)) {
    send(previous, "rollOut");
    send(hovered, "rollOver");
    return;
  }
  // During a press, only what was pressed and the items of menus notice the pointer.
  const notices = (node: DisplayNode): boolean =>
    node === pressed || tracksAsMenu(node) || (pointerQuirks.everyButtonTracksDrags && !isDragging());
  if (previous && notices(previous)) send(previous, "dragOut");
  if (hovered && notices(hovered)) send(hovered, "dragOver");
}

/** A timeline that jumps may place a button anew, and to the pointer that is still the same one. */
function replaces(node: DisplayNode, removed: DisplayNode): boolean {
  return node.character !== undefined && node.character === removed.character && node.depth === removed.depth;
}

export function pointerTargetAt(point: Position): DisplayNode | undefined {
  return findFrontmost(
    stage.levels,
    point,
    (node) => (node.takesPointer?.() ?? false) && (node.isUnderPointer?.(point) ?? hitsShape(node, point)),
  );
}

function send(node: DisplayNode | undefined, event: ButtonEvent): void {
  if (node && !node.removed && !node.unloading) node.onButtonEvent?.(event);
}
