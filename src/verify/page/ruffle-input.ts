import type { Input } from "../../../runtime/hosts/replay/schedule.js";

const UNKNOWN_BUTTON = 4;

/** Returns what gives Ruffle a play's input, as the events that a browser would send. */
export function ruffleInput(canvas: HTMLCanvasElement): (input: Input) => void {
  const modifiers = { shiftKey: false, ctrlKey: false };
  let isOnStage = false;

  return (input) => {
    if ("keyCode" in input) {
      const { type, code, key } = input;
      if (key === "Shift") modifiers.shiftKey = type === "keyDown";
      if (key === "Control") modifiers.ctrlKey = type === "keyDown";
      const location = code.startsWith("Numpad") ? KeyboardEvent.DOM_KEY_LOCATION_NUMPAD : 0;
      dispatchEvent(new KeyboardEvent(type.toLowerCase(), { code, key, location, ...modifiers }));
    } else if (input.type === "wheel") {
      canvas.dispatchEvent(new WheelEvent("wheel", { deltaY: -input.lines, deltaMode: WheelEvent.DOM_DELTA_LINE }));
    } else if (input.type === "leave") {
      isOnStage = false;
      canvas.dispatchEvent(new PointerEvent("pointerleave"));
    } else {
      if (!isOnStage) canvas.dispatchEvent(new PointerEvent("pointerenter"));
      isOnStage = true;
      const place = { clientX: input.x, clientY: input.y };
      // Ruffle runs `onMouseMove` before it takes the new position, unlike Flash. This gives it the position unnoticed.
      canvas.dispatchEvent(new PointerEvent("pointerup", { ...place, button: UNKNOWN_BUTTON }));
      canvas.dispatchEvent(new PointerEvent(`pointer${input.type}`, place));
    }
  };
}
