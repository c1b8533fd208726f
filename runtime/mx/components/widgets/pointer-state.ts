import type { MovieClip } from "../../../api/display/movie-clip.js";
import { nodeOf, type ButtonEvent } from "../../../core/display/node.js";
import type { WidgetHost } from "./widget.js";

export interface PointerState {
  over: boolean;
  /** Pressed, with the pointer still on it. */
  down: boolean;
}

export type PointerHandlers = Partial<Record<ButtonEvent | "drag", () => void>>;

/**
 * Makes a clip answer the pointer while its component is enabled. It works on the clip's node, which leaves
 * `onRelease` and its kin free for scripts.
 */
export function trackPointer(clip: MovieClip, host: WidgetHost, handlers: PointerHandlers): PointerState {
  const state: PointerState = { over: false, down: false };
  const node = nodeOf(clip)!;
  const tellScripts = node.onButtonEvent?.bind(node);
  node.takesPointer = () => true;
  node.cursor = () => (Object.hasOwn(clip, "useHandCursor") && clip.useHandCursor ? "pointer" : "default");
  node.onPointerDrag = () => (host.enabled ? handlers.drag?.() : undefined);
  node.onButtonEvent = (event) => {
    state.down = host.enabled && (event === "press" || event === "dragOver");
    state.over = state.down || event === "rollOver" || event === "release";
    if (!host.enabled) return;
    host.invalidate();
    tellScripts?.(event);
    if (event === "press") host.takeFocus();
    handlers[event]?.();
  };
  return state;
}
