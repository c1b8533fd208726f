import type { KeyStroke } from "../../core/display/node.js";
import { keyDown, keyUp, releaseAllKeys, setLock } from "../../core/input/keyboard.js";
import { isKeyDown } from "../../core/input/keyboard-state.js";
import type { Screen } from "./screen.js";

const LOCK_CODES = { CapsLock: 20, NumLock: 144, ScrollLock: 145 };
const SCROLLING_KEY = /^( |Arrow.*|Page.*|Home|End|Backspace)$/;

/** Passes on the keys that are not meant for another part of the page. */
export function connectKeyboard({ frame }: Screen, requestDraw: () => void): void {
  let lastClickedInside = true;
  const isForMovie = ({ target }: Event): boolean =>
    target === document.body ? lastClickedInside : target instanceof Node && frame.contains(target);

  function strokeOf(event: KeyboardEvent): KeyStroke {
    for (const [name, code] of Object.entries(LOCK_CODES)) {
      // The player toggles the key that is going down itself.
      if (code !== event.keyCode || event.type === "keyup") setLock(code, event.getModifierState(name));
    }
    requestDraw();
    return { code: event.keyCode, char: Array.from(event.key).length === 1 ? event.key : undefined };
  }

  window.addEventListener("keydown", (event) => {
    if (!isForMovie(event) || event.isComposing) return;
    const used = keyDown(strokeOf(event));
    const typing = event.target instanceof HTMLTextAreaElement;
    const scrolls = !typing && SCROLLING_KEY.test(event.key) && !event.altKey && !event.ctrlKey && !event.metaKey;
    if (used || scrolls) event.preventDefault();
  });
  window.addEventListener("keyup", (event) => {
    if (isForMovie(event) || isKeyDown(event.keyCode)) keyUp(strokeOf(event));
  });
  window.addEventListener(
    "pointerdown",
    ({ target }) => (lastClickedInside = target instanceof Node && frame.contains(target)),
    true,
  );
  // Keys that are let go in another window would stay down for ever.
  window.addEventListener("blur", () => releaseAllKeys());
}
