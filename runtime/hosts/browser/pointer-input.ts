import { pointerDown, pointerLeave, pointerMove, pointerUp, pointerWheel } from "../../core/input/pointer.js";
import type { Screen } from "./screen.js";

/** A notch of a wheel is about 100 pixels to a browser, and 3 lines to Flash. */
const PIXELS_A_LINE = 100 / 3;
const LINES_A_PAGE = 3;

/** Passes on the mouse, a pen or the first finger. `requestDraw` shows a button's new state before the next frame. */
export function connectPointer(screen: Screen, requestDraw: () => void): void {
  const { canvas, frame } = screen;
  let pressed = false;

  function track(event: PointerEvent): void {
    if (!event.isPrimary) return;
    const { x, y } = screen.toStage(event.clientX, event.clientY);
    const wasPressed = pressed;
    // A second button makes no event of its own kind, so the first is read from every event.
    pressed = (event.buttons & 1) !== 0 && (wasPressed || event.button === 0);
    if (event.type === "pointermove" || (event.pointerType === "touch" && !wasPressed)) pointerMove(x, y);
    if (pressed && !wasPressed) {
      if (event.isTrusted) canvas.setPointerCapture(event.pointerId);
      if (!frame.contains(document.activeElement)) canvas.focus({ preventScroll: true });
      pointerDown(x, y);
    }
    if (wasPressed && !pressed) pointerUp(x, y);
    if (screen.updateCursor() || pressed !== wasPressed) requestDraw();
  }

  for (const type of ["pointerdown", "pointermove", "pointerup"] as const) canvas.addEventListener(type, track);
  canvas.addEventListener("pointercancel", () => {
    // Released off the stage, so that nothing counts as clicked.
    if (pressed) pointerUp(-1, -1);
    pressed = false;
  });
  canvas.addEventListener("pointerleave", ({ isPrimary }) => {
    if (isPrimary) pointerLeave();
    requestDraw();
  });
  // It would take the keyboard away from a text field that the press has just given it to.
  canvas.addEventListener("mousedown", (event) => event.preventDefault());
  connectWheel(canvas, requestDraw);
}

function connectWheel(canvas: HTMLCanvasElement, requestDraw: () => void): void {
  let unsent = 0;
  let used = false;
  canvas.addEventListener(
    "wheel",
    (event) => {
      if (event.ctrlKey) return;
      unsent -= event.deltaY * [1 / PIXELS_A_LINE, 1, LINES_A_PAGE][event.deltaMode];
      const lines = Math.round(unsent);
      unsent -= lines;
      if (lines !== 0) used = pointerWheel(lines);
      if (used) event.preventDefault();
      requestDraw();
    },
    { passive: false },
  );
}
