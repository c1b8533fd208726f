import { callHandler } from "../display/events.js";
import { isEmpty, type Bounds } from "../geometry/geometry.js";
import type { DisplayNode, FocusCause } from "../display/node.js";
import { globalBounds } from "../display/transform.js";
import { guarded } from "../../language/host.js";
import { stage } from "../display/stage-state.js";
import { hoverByFocus } from "./pointer.js";

export type FocusListener = (previous: DisplayNode | undefined, next: DisplayNode | undefined) => void;

const listeners = /* @__PURE__ */ new Set<FocusListener>();

/** The listener is called after the `onKillFocus` and `onSetFocus` of the two objects. */
export function onFocusChange(listener: FocusListener): void {
  listeners.add(listener);
}

/** Returns whether the node takes the focus. */
export function setFocus(next: DisplayNode | undefined, cause: FocusCause): boolean {
  if (next && !next.takesFocus?.(cause)) return false;
  const previous = stage.focus;
  highlightFocus(cause !== "pointer");
  if (next === previous) return true;
  if (next && cause === "script") hoverByFocus(next);
  stage.focus = next;
  stage.revision++;
  previous?.onFocusChanged?.(false, cause);
  next?.onFocusChanged?.(true, cause);
  if (previous) callHandler(previous, "onKillFocus", next?.object ?? null);
  if (next) callHandler(next, "onSetFocus", previous?.object ?? null);
  for (const listener of listeners) guarded(() => listener(previous, next));
  return true;
}

export function dropFocus(): void {
  setFocus(undefined, "script");
}

export function highlightFocus(on: boolean): void {
  if (on === stage.focusHighlighted) return;
  stage.focusHighlighted = on;
  if (stage.focus) stage.revision++;
}

export function showsFocus(node: DisplayNode): boolean {
  return stage.focusHighlighted && node.kind !== "text" && (node.focusRect ?? stage.focusRect);
}

/** Where the yellow rectangle goes, in stage coordinates. */
export function focusHighlight(): Bounds | undefined {
  const bounds = stage.focus && showsFocus(stage.focus) ? globalBounds(stage.focus) : undefined;
  return bounds && !isEmpty(bounds) ? bounds : undefined;
}
