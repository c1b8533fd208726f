import { changeFocus, highlightFocus } from "../display/focus.js";
import type { DisplayNode, FocusCause } from "../display/node.js";
import { pointerQuirks } from "../display/pointer-quirks.js";
import { stage } from "../display/stage-state.js";
import { hoverByFocus } from "./hover.js";

/** Returns whether the node takes the focus. */
export function setFocus(next: DisplayNode | undefined, cause: FocusCause): boolean {
  if (next && !next.takesFocus?.(cause)) return false;
  const previous = stage.focus;
  highlightFocus(cause !== "pointer");
  const rollsOver = pointerQuirks.anyFocusRollsOver || (next && next !== previous);
  if (rollsOver && cause === "script") hoverByFocus(next);
  changeFocus(next, cause, previous);
  return true;
}
