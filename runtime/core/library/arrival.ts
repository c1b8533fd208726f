import type { Character, Library } from "./model.js";

/** How far a packed library has come. */
export interface Arrival {
  /** How many frames of the main timeline can be shown. */
  frames: number;
  /** Of its bytes, from 0 to 1. It is 1 only once all is there. */
  share: number;
  /** These have only their type and linkage so far. */
  readonly awaited: Set<Character>;
  /** The movie can start. It rejects if the library cannot be loaded that far. */
  readonly ready: Promise<void>;
  /** Hears of each part that arrives. */
  onPart?(): void;
}

/** A library that is not packed has none. */
export const arrivals = /* @__PURE__ */ new WeakMap<Library, Arrival>();
