import { audience } from "../../core/input/audience.js";
import { asBroadcaster, type Broadcaster } from "../../language/broadcaster.js";
import { int } from "../../language/convert.js";
import { defineHidden } from "../../language/values.js";
import { isKeyDown, KEY_CODES, keyboard } from "../../core/input/keyboard-state.js";

/** Its listeners get `onKeyDown()` and `onKeyUp()`. The constants are key codes. */
export interface KeyObject extends Broadcaster {
  readonly BACKSPACE: number;
  readonly TAB: number;
  readonly ENTER: number;
  readonly SHIFT: number;
  readonly CONTROL: number;
  readonly ALT: number;
  readonly CAPSLOCK: number;
  readonly ESCAPE: number;
  readonly SPACE: number;
  readonly PGUP: number;
  readonly PGDN: number;
  readonly END: number;
  readonly HOME: number;
  readonly LEFT: number;
  readonly UP: number;
  readonly RIGHT: number;
  readonly DOWN: number;
  readonly INSERT: number;
  readonly DELETEKEY: number;
  /** The code of the key that last went down or up. */
  getCode(): number;
  /** The character code of the key that last went down or up, or 0 if it has none. */
  getAscii(): number;
  /** Whether a key is held. Code 1 is the mouse button. */
  isDown(code: number): boolean;
  /** Whether Caps Lock (20), Num Lock (144) or Scroll Lock (145) is on. */
  isToggled(code: number): boolean;
  /** Always true: no other movie's keys are kept from this one. */
  isAccessible(): boolean;
}

function lastAscii(): number {
  const { code, char } = keyboard.last;
  if (char) return char.charCodeAt(0);
  if (code === KEY_CODES.DELETEKEY) return 127;
  const { BACKSPACE, TAB, ENTER, ESCAPE, SPACE } = KEY_CODES;
  return [BACKSPACE, TAB, ENTER, ESCAPE, SPACE].includes(code) ? code : 0;
}

function createKey(): KeyObject {
  const key = asBroadcaster({
    ...KEY_CODES,
    getCode: () => keyboard.last.code,
    getAscii: lastAscii,
    isDown: (code: number) => isKeyDown(int(code)),
    isToggled: (code: number) => keyboard.toggled.has(int(code)),
    isAccessible: () => true,
  });
  for (const [name, value] of Object.entries(key)) defineHidden(key, name, value);
  audience.keys = key;
  return key;
}

/**
 * The keyboard.
 * @flash Key
 */
export const Key: KeyObject = /* @__PURE__ */ createKey();
