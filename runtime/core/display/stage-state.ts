import type { ClipNode } from "./clip-node.js";
import type { DisplayNode } from "./node.js";

export type Quality = "LOW" | "MEDIUM" | "HIGH" | "BEST";

/** What the whole player shares, and what a host reads to show it. */
export interface StageState {
  /** The roots of the loaded levels, from back to front. A root's depth is its level. */
  readonly levels: ClipNode[];
  /** Counts every change that can be seen. */
  revision: number;
  /** Set by `updateAfterEvent`. The host clears it when it draws. */
  updateRequested: boolean;
  quality: Quality;
  /** The pointer, in stage coordinates. */
  mouseX: number;
  mouseY: number;
  mouseHidden: boolean;
  focus: DisplayNode | undefined;
  /** The keyboard moved the focus, so the yellow rectangle may show. */
  focusHighlighted: boolean;
  /** The global `_focusrect`. */
  focusRect: boolean;
  /** The global `_soundbuftime`, in seconds. */
  soundBufferTime: number;
}

export const stage: StageState = {
  levels: [],
  revision: 0,
  updateRequested: false,
  quality: "HIGH",
  mouseX: 0,
  mouseY: 0,
  mouseHidden: false,
  focus: undefined,
  focusHighlighted: false,
  focusRect: true,
  soundBufferTime: 5,
};
