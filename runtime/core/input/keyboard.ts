/** What a host calls for the keyboard. */
import { callHandler, methodFor } from "../display/events.js";
import { showsFocus } from "../display/focus.js";
import type { KeyStroke } from "../display/node.js";
import { queueTask, runScripts } from "../time/actions.js";
import { stage } from "../display/stage-state.js";
import { audience } from "./audience.js";
import { queueKeyEvent, queueKeyPress } from "./broadcast.js";
import { isKeyDown, KEY_CODES, keyboard } from "./keyboard-state.js";
import { moveFocus } from "./tab-order.js";

/** As `on (keyPress "…")` writes them. */
const KEY_NAMES: Record<number, string> = {
  8: "<Backspace>",
  9: "<Tab>",
  13: "<Enter>",
  27: "<Escape>",
  32: "<Space>",
  33: "<PageUp>",
  34: "<PageDown>",
  35: "<End>",
  36: "<Home>",
  37: "<Left>",
  38: "<Up>",
  39: "<Right>",
  40: "<Down>",
  45: "<Insert>",
  46: "<Delete>",
};

/** Returns whether the movie used the key, so that it must not also type or act on the page. */
export function keyDown(key: KeyStroke): boolean {
  if (!isKeyDown(key.code)) setLock(key.code, !keyboard.toggled.has(key.code));
  keyboard.down.add(key.code);
  let used = false;
  runScripts(() => {
    announce("keyDown", key);
    // A key that types is told later, as its character.
    if (key.char === undefined) used = pressKeyButton(key);
  });
  if (!used) runScripts(() => (used = (key.char !== undefined && pressKeyButton(key)) || actOnFocus(key)));
  return used;
}

export function keyUp(key: KeyStroke): void {
  keyboard.down.delete(key.code);
  runScripts(() => announce("keyUp", key));
}

/** For when the page loses the keyboard, and will not hear the keys come up. */
export function releaseAllKeys(): void {
  for (const code of Array.from(keyboard.down)) if (code >= KEY_CODES.BACKSPACE) keyUp({ code });
}

export function setLock(code: number, on: boolean): void {
  if (on) keyboard.toggled.add(code);
  else keyboard.toggled.delete(code);
}

/** Gives typed or pasted text to whatever has the focus. */
export function textInput(text: string): void {
  runScripts(() => stage.focus?.onTextInput?.(text));
}

function announce(event: "keyDown" | "keyUp", key: KeyStroke): void {
  keyboard.last = key;
  queueKeyEvent(event);
  const { focus } = stage;
  if (focus && focus.kind !== "text" && stage.focusHighlighted) queueTask(() => callHandler(focus, methodFor(event)));
  queueTask(() => audience.keys?.broadcastMessage(methodFor(event)));
}

function pressKeyButton({ code, char }: KeyStroke): boolean {
  return queueKeyPress([KEY_NAMES[code], char].filter(Boolean).map((name) => `keyPress ${name}`));
}

function actOnFocus(key: KeyStroke): boolean {
  const { focus } = stage;
  if (key.code === KEY_CODES.TAB) return moveFocus(isKeyDown(KEY_CODES.SHIFT));
  if (focus?.onKeyDown) return focus.onKeyDown(key);
  if (!focus || !showsFocus(focus) || (key.code !== KEY_CODES.ENTER && key.code !== KEY_CODES.SPACE)) return false;
  focus.onButtonEvent?.("press");
  focus.onButtonEvent?.("release");
  return true;
}
