/** The heads of `on` and `onClipEvent` handlers, from their flags. */
import type { ButtonHandler } from "../assets/swf/button.js";
import type { ClipHandler } from "../assets/swf/placement.js";
import { printValue } from "./print/expressions.js";

/** These lists are in the order of the flags. */
const CLIP_EVENTS = "load enterFrame unload mouseMove mouseDown mouseUp keyDown keyUp data initialize".split(" ");
const MOUSE_EVENTS = "press release releaseOutside rollOver rollOut dragOver dragOut keyPress construct".split(" ");
const BUTTON_EVENTS = "rollOver rollOut press release dragOut dragOver releaseOutside dragOver dragOut".split(" ");

const KEYS: Record<number, string> = {
  1: "Left",
  2: "Right",
  3: "Home",
  4: "End",
  5: "Insert",
  6: "Delete",
  8: "Backspace",
  13: "Enter",
  14: "Up",
  15: "Down",
  16: "PageUp",
  17: "PageDown",
  18: "Tab",
  19: "Escape",
  32: "Space",
};

function flagged(names: string[], flags: number): string[] {
  return [...new Set(names.filter((_, bit) => flags & (1 << bit)))];
}

function keyPress(code: number): string {
  return `keyPress ${printValue(KEYS[code] ? `<${KEYS[code]}>` : String.fromCharCode(code))}`;
}

function head(keyword: string, events: string[]): string[] {
  return events.length > 0 ? [`${keyword} (${events.join(", ")})`] : [];
}

/** Two where it answers both kinds of event. */
export function clipHandlerHeads({ events, keyCode = 0 }: ClipHandler): string[] {
  const mouse = flagged(MOUSE_EVENTS, events >> CLIP_EVENTS.length).map((name) =>
    name === "keyPress" ? keyPress(keyCode) : name,
  );
  return [...head("onClipEvent", flagged(CLIP_EVENTS, events)), ...head("on", mouse)];
}

export function buttonHandlerHeads({ conditions, keyCode }: ButtonHandler): string[] {
  return head("on", [...flagged(BUTTON_EVENTS, conditions), ...(keyCode ? [keyPress(keyCode)] : [])]);
}
