import type { BrowserPlayer } from "../../../runtime/browser.js";
import { keyNamed } from "../keys.js";
import type { Point, Step } from "../play.js";

/** A notch of a wheel is about 100 pixels to a browser, and 3 lines to Flash. */
const PIXELS_A_LINE = 100 / 3;

/** The code where that types the same character on a US keyboard, and else the character. */
function nameOf({ code, key, shiftKey }: KeyboardEvent): string | undefined {
  return [code, key].find((name) => keyNamed(name, shiftKey)?.key === key);
}

/** Keeps the user's input from the player, and hands it over as steps of a play. */
export function captureInput(player: BrowserPlayer, record: (step: Step) => void): void {
  const { canvas } = player;
  const heldKeys = new Map<string, string>();

  function capture<Type extends keyof WindowEventMap>(
    type: Type,
    stepOf: (event: WindowEventMap[Type]) => Step | undefined,
  ): void {
    const listener = (event: WindowEventMap[Type]): void => {
      if (event instanceof MouseEvent && event.target !== canvas) return;
      event.stopImmediatePropagation();
      const step = stepOf(event);
      if (!step) return;
      event.preventDefault();
      record(step);
    };
    addEventListener(type, listener, { capture: true, passive: false });
  }

  function pointOf({ clientX, clientY }: MouseEvent): Point {
    const [origin, unit] = [player.toClient(0, 0), player.toClient(1, 1)];
    return [
      Math.round((clientX - origin.x) / (unit.x - origin.x)),
      Math.round((clientY - origin.y) / (unit.y - origin.y)),
    ];
  }

  function release(code: string): Step | undefined {
    const name = heldKeys.get(code);
    heldKeys.delete(code);
    return name === undefined ? undefined : { keyUp: name };
  }

  capture("pointermove", (event) => ({ move: pointOf(event) }));
  capture("pointerdown", (event) => {
    if (event.button !== 0) return undefined;
    canvas.setPointerCapture(event.pointerId);
    return { down: pointOf(event) };
  });
  capture("pointerup", (event) => (event.button === 0 ? { up: pointOf(event) } : undefined));
  capture("pointerleave", () => ({ leave: true }));
  // A play has no step for the movie's own menu, or for pasted text.
  for (const type of ["contextmenu", "paste", "beforeinput"] as const) capture(type, () => undefined);
  capture("wheel", ({ deltaY, deltaMode }) => ({
    wheel: -Math.round(deltaMode === 0 ? deltaY / PIXELS_A_LINE : deltaY),
  }));
  capture("keydown", (event) => {
    const name = nameOf(event);
    if (name === undefined) return undefined;
    heldKeys.set(event.code, name);
    return { keyDown: name };
  });
  capture("keyup", ({ code }) => release(code));
  addEventListener("blur", () => {
    for (const code of Array.from(heldKeys.keys())) record(release(code)!);
  });
}
