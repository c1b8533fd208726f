import { callHandler } from "./events.js";
import { isEmpty, type Bounds } from "../geometry/geometry.js";
import type { DisplayNode, FocusCause } from "./node.js";
import { globalBounds } from "./transform.js";
import { guarded } from "../../language/host.js";
import { stage } from "./stage-state.js";

export type FocusListener = (previous: DisplayNode | undefined, next: DisplayNode | undefined) => void;

const listeners = /* @__PURE__ */ new Set<FocusListener>();

/** The listener is called after the `onKillFocus` and `onSetFocus` of the two objects. */
export function onFocusChange(listener: FocusListener): void {
  listeners.add(listener);
}

export function changeFocus(next: DisplayNode | undefined, cause: FocusCause, previous = stage.focus): void {
  if (next === previous) return;
  stage.focus = next;
  stage.revision++;
  previous?.onFocusChanged?.(false, cause);
  next?.onFocusChanged?.(true, cause);
  if (previous) callHandler(previous, "onKillFocus", next?.object ?? null);
  if (next) callHandler(next, "onSetFocus", previous?.object ?? null);
  for (const listener of listeners) guarded(() => listener(previous, next));
}

export function dropFocus(): void {
  highlightFocus(true);
  changeFocus(undefined, "script");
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
