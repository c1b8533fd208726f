/** What buttons, and clips that act as buttons, have in common. */
import { toBoolean } from "../../language/convert.js";
import type { ButtonState } from "../library/model.js";
import { queueAction } from "../time/actions.js";
import { callHandler, methodFor, runBlocks, scriptProperty } from "./events.js";
import type { ButtonEvent, Cursor, DisplayNode } from "./node.js";
import { pointerQuirks } from "./pointer-quirks.js";

const STATE_AFTER: Record<ButtonEvent, ButtonState> = {
  rollOver: "over",
  rollOut: "up",
  press: "down",
  release: "over",
  releaseOutside: "up",
  dragOver: "down",
  dragOut: "over",
};

/** An item of a menu lets go as soon as the pointer leaves it. */
export function stateAfter(node: DisplayNode, event: ButtonEvent): ButtonState {
  return event === "dragOut" && tracksAsMenu(node) ? "up" : STATE_AFTER[event];
}

export function isButtonEvent(event: string): boolean {
  return event in STATE_AFTER || event.startsWith("keyPress ");
}

export function tracksAsMenu(node: DisplayNode): boolean {
  if (pointerQuirks.ignoresMenus) return false;
  const { character } = node;
  return toBoolean(scriptProperty(node, "trackAsMenu") ?? (character?.type === "button" && character.trackAsMenu));
}

export function isEnabled(node: DisplayNode): boolean {
  return toBoolean(scriptProperty(node, "enabled") ?? true);
}

export function buttonCursor(node: DisplayNode): Cursor {
  return isEnabled(node) && toBoolean(scriptProperty(node, "useHandCursor") ?? true) ? "pointer" : "default";
}

/** A button's blocks run even if a change of state has removed it by then. */
export function queueBlocks(node: DisplayNode, event: string): void {
  queueAction(node.kind === "button" ? node.parent! : node, () => runBlocks(node, event));
}

export function queueButtonEvent(node: DisplayNode, event: ButtonEvent): void {
  queueBlocks(node, event);
  queueAction(node, () => callHandler(node, methodFor(event)));
}
