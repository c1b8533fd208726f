/** What a host calls for the keyboard. */
import { isEnabled } from "../display/button-behaviour.js";
import { callHandler, hasBlock, methodFor, runBlocks } from "../display/events.js";
import { showsFocus } from "../display/focus.js";
import type { DisplayNode, KeyStroke } from "../display/node.js";
import { runScripts } from "../time/actions.js";
import { stage } from "../display/stage-state.js";
import { audience } from "./audience.js";
import { forEachObjectNode, queueKeyEvent } from "./broadcast.js";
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
  announce("keyDown", key);
  let used = false;
  runScripts(() => (used = pressKeyButton(key) || actOnFocus(key)));
  return used;
}

export function keyUp(key: KeyStroke): void {
  keyboard.down.delete(key.code);
  announce("keyUp", key);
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
  runScripts(() => queueKeyEvent(event));
  runScripts(
    () =>
      stage.focus &&
      stage.focus.kind !== "text" &&
      stage.focusHighlighted &&
      callHandler(stage.focus, methodFor(event)),
  );
  runScripts(() => audience.keys?.broadcastMessage(methodFor(event)));
}

/** Only the first `on (keyPress)` for a key gets it. */
function pressKeyButton({ code, char }: KeyStroke): boolean {
  const events = [KEY_NAMES[code], char].filter(Boolean).map((name) => `keyPress ${name}`);
  let target: DisplayNode | undefined;
  forEachObjectNode((node) => {
    if (!target && events.some((event) => hasBlock(node, event)) && isEnabled(node)) target = node;
  });
  if (target) for (const event of events) runBlocks(target, event);
  return target !== undefined;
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
