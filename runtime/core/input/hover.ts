/** Which button the pointer is over and which it has pressed, and the events that tell them. */
import { isEnabled, tracksAsMenu } from "../display/button-behaviour.js";
import { findFrontmost, hitsShape } from "../display/hit-test.js";
import type { ButtonEvent, DisplayNode } from "../display/node.js";
import { pointerQuirks } from "../display/pointer-quirks.js";
import { stage } from "../display/stage-state.js";
import type { Position } from "../geometry/geometry.js";
import { isDragging } from "./drag.js";
import { isKeyDown } from "./keyboard-state.js";

/** Scripts can ask for the mouse button as a key. */
export const MOUSE_BUTTON = 1;

interface Hover {
  isOnStage: boolean;
  hovered: DisplayNode | undefined;
  pressed: DisplayNode | undefined;
  /** It stays so until the pointer moves. */
  isByFocus: boolean;
}

export const hover: Hover = { isOnStage: false, hovered: undefined, pressed: undefined, isByFocus: false };

export function pointerTargetAt(point: Position): DisplayNode | undefined {
  return findFrontmost(
    stage.levels,
    point,
    (node) => (node.takesPointer?.() ?? false) && (node.isUnderPointer?.(point) ?? hitsShape(node, point)),
  );
}

function targetUnderPointer(): DisplayNode | undefined {
  return hover.isOnStage ? pointerTargetAt({ x: stage.mouseX, y: stage.mouseY }) : undefined;
}

/** A timeline that loops or jumps makes its buttons anew, and the pointer takes each for the one that was there. */
function standsFor(node: DisplayNode, former: DisplayNode): boolean {
  return node.depth === former.depth && node.character === former.character;
}

function successorAmong(nodes: readonly DisplayNode[], former: DisplayNode): DisplayNode | undefined {
  for (const node of nodes) {
    const found = node.object && standsFor(node, former) ? node : successorAmong(node.children, former);
    if (found) return found;
  }
  return undefined;
}

/** Lets go of buttons that were removed, or passes on to those in their place. */
export function followReplacements(): void {
  const { hovered, pressed } = hover;
  if (hovered?.removed) {
    const target = targetUnderPointer();
    hover.hovered = target && standsFor(target, hovered) ? target : undefined;
    hover.hovered?.takeOver?.(hovered);
  }
  if (pressed?.removed) {
    hover.pressed = successorAmong(stage.levels, pressed);
    hover.pressed?.takeOver?.(pressed);
  }
}

export function trackHover(): void {
  followReplacements();
  const { hovered: previous, pressed } = hover;
  const next = (hover.hovered = targetUnderPointer());
  if (next === previous) return;
  if (!isKeyDown(MOUSE_BUTTON)) {
    send(previous, "rollOut");
    send(next, "rollOver");
    return;
  }
  // During a press, only what was pressed and the items of menus notice the pointer.
  const notices = (node: DisplayNode): boolean =>
    node === pressed || tracksAsMenu(node) || (pointerQuirks.everyButtonTracksDrags && !isDragging());
  if (previous && notices(previous)) send(previous, "dragOut");
  if (next && notices(next)) send(next, "dragOver");
}

export function releasePressed(): void {
  const { hovered, pressed } = hover;
  hover.pressed = undefined;
  if (hovered && pressed && pointerQuirks.twinsShareRelease && standsFor(hovered, pressed))
    return send(pressed, "release");
  if (hovered && (hovered === pressed || tracksAsMenu(hovered))) return send(hovered, "release");
  if (pressed && !tracksAsMenu(pressed)) send(pressed, "releaseOutside");
  send(hovered, "rollOver");
}

/** What Tab or a script gives the focus to is rolled over. */
export function hoverByFocus(node: DisplayNode | undefined): void {
  if (hover.pressed && !pointerQuirks.anyFocusRollsOver) return;
  hover.isByFocus = node !== undefined;
  send(hover.hovered, "rollOut");
  hover.hovered = node?.kind === "text" ? undefined : node;
  send(hover.hovered, "rollOver");
}

export function send(node: DisplayNode | undefined, event: ButtonEvent): void {
  if (!node || node.removed || node.unloading) return;
  node.onButtonEvent?.(event);
  if (node.kind !== "button" || isEnabled(node)) return;
  // So it is rolled over as soon as it is enabled again.
  if (hover.hovered === node) hover.hovered = undefined;
  if (hover.pressed === node) hover.pressed = undefined;
}
