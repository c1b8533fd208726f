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
