import type { KeyStroke } from "../display/node.js";

export interface KeyboardState {
  readonly down: Set<number>;
  /** The keys that were pressed an odd number of times, and the locks that the host says are on. */
  readonly toggled: Set<number>;
  last: KeyStroke;
}

export const keyboard: KeyboardState = {
  down: /* @__PURE__ */ new Set(),
  toggled: /* @__PURE__ */ new Set(),
  last: { code: 0 },
};

export function isKeyDown(code: number): boolean {
  return keyboard.down.has(code);
}

export const KEY_CODES = {
  BACKSPACE: 8,
  TAB: 9,
  ENTER: 13,
  SHIFT: 16,
  CONTROL: 17,
  ALT: 18,
  CAPSLOCK: 20,
  ESCAPE: 27,
  SPACE: 32,
  PGUP: 33,
  PGDN: 34,
  END: 35,
  HOME: 36,
  LEFT: 37,
  UP: 38,
  RIGHT: 39,
  DOWN: 40,
  INSERT: 45,
  DELETEKEY: 46,
};
