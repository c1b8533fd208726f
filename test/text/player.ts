import { onTestFinished, vi, expect } from "vitest";
import type { MovieDefinition } from "../../runtime/core/library/movie.js";

const CODES = { Backspace: 8, Tab: 9, Enter: 13, Shift: 16, Control: 17, Escape: 27, Space: 32, PageDown: 34 };
const MORE_CODES = { End: 35, Home: 36, Left: 37, Up: 38, Right: 39, Down: 40, Delete: 46 };

/** A headless player of its own, with a mouse and a keyboard. The test fails if the movie reports an error. */
export async function startPlayer(define: (flash: any) => MovieDefinition = () => ({})) {
  vi.resetModules();
  const flash = await import("../../runtime/index.js");
  const pointer = await import("../../runtime/core/input/pointer.js");
  const keyboard = await import("../../runtime/core/input/keyboard.js");
  const { runScripts } = await import("../../runtime/core/time/actions.js");
  const errors: unknown[] = [];
  flash.installHost({ console: { trace: () => {}, reportError: (error) => errors.push(error) } });
  onTestFinished(() => expect(errors).toEqual([]));
  flash.start(define(flash));

  const strokeOf = (name: string) => {
    const code = { ...CODES, ...MORE_CODES }[name];
    return code ? { code } : { code: name.toUpperCase().charCodeAt(0), char: name };
  };

  /** Runs an action while keys such as "Control+Shift" are down. */
  function holding(keys: string, action = () => {}) {
    const strokes = keys.split("+").map(strokeOf);
    strokes.forEach((stroke) => keyboard.keyDown(stroke));
    action();
    strokes.reverse().forEach((stroke) => keyboard.keyUp(stroke));
  }

  function drag(from: number[], to: number[]) {
    pointer.pointerDown(from[0], from[1]);
    pointer.pointerMove(to[0], to[1]);
    pointer.pointerUp(to[0], to[1]);
  }

  return {
    flash,
    root: flash._root as any,
    pointer,
    holding,
    drag,
    script: runScripts,
    type: keyboard.textInput,
    press: (...chords: string[]) => chords.forEach((chord) => holding(chord)),
    click: (x: number, y: number) => drag([x, y], [x, y]),
  };
}
