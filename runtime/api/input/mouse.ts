import { audience } from "../../core/input/audience.js";
import { asBroadcaster, type Broadcaster } from "../../language/broadcaster.js";
import { stage } from "../../core/display/stage-state.js";

/** Its listeners get `onMouseDown()`, `onMouseUp()`, `onMouseMove()` and `onMouseWheel(delta, target)`. */
export interface MouseObject extends Broadcaster {
  /** Hides the pointer over the movie. Returns 1 if it was showing, and 0 if not. */
  hide(): number;
  /** Shows the pointer. Returns 1 if it was showing, and 0 if not. */
  show(): number;
}

function setHidden(hidden: boolean): number {
  const wasShowing = !stage.mouseHidden;
  stage.mouseHidden = hidden;
  return Number(wasShowing);
}

function createMouse(): MouseObject {
  const mouse = asBroadcaster({ hide: () => setHidden(true), show: () => setHidden(false) });
  audience.pointer = mouse;
  return mouse;
}

/**
 * The mouse, or the first finger on a touch screen.
 * @flash Mouse
 */
export const Mouse: MouseObject = /* @__PURE__ */ createMouse();
