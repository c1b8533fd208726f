import { isKeyDown } from "../input/keyboard-state.js";
import { caretIndexNear, caretX, lastCaretIndex, lineOfIndex } from "./layout-positions.js";
import { characterBoundary, wordBoundary, type Direction } from "./text-boundaries.js";
import type { TextDocument } from "./text-document.js";
import type { TextView } from "./text-view.js";

export const KEY = {
  backspace: 8,
  enter: 13,
  shift: 16,
  control: 17,
  alt: 18,
  escape: 27,
  space: 32,
  pageUp: 33,
  pageDown: 34,
  end: 35,
  home: 36,
  left: 37,
  up: 38,
  right: 39,
  down: 40,
  delete: 46,
  a: 65,
} as const;

/** The left and right command keys of a Mac, and Firefox's code for both. */
const META_KEYS = [91, 93, 224];

export interface Modifiers {
  shift: boolean;
  /** Control, or a Mac's command key. */
  command: boolean;
  /** Control, or a Mac's option key. */
  word: boolean;
}

export function heldModifiers(): Modifiers {
  const [control, alt] = [isKeyDown(KEY.control), isKeyDown(KEY.alt)];
  // Windows reports AltGr, which types characters, as Control with Alt.
  return { shift: isKeyDown(KEY.shift), command: (control && !alt) || META_KEYS.some(isKeyDown), word: control || alt };
}

/** Where a key sends the caret. Undefined if it is no key that moves it. */
export function caretTarget(code: number, held: Modifiers, document: TextDocument, view: TextView): number | undefined {
  const { text, caret } = document;
  const { layout } = view;
  const lineNumber = lineOfIndex(layout, caret);

  function sideways(direction: Direction): number {
    if (held.word) return wordBoundary(text, caret, direction);
    if (document.anchor !== caret && !held.shift) return document.selection[direction < 0 ? 0 : 1];
    return characterBoundary(text, caret, direction);
  }

  function vertically(lines: number): number {
    const target = lineNumber + lines;
    if (!layout.lines[target]) return lines < 0 ? 0 : text.length;
    return caretIndexNear(layout.lines[target], caretX(layout.lines[lineNumber], caret));
  }

  switch (code) {
    case KEY.left:
      return sideways(-1);
    case KEY.right:
      return sideways(1);
    case KEY.up:
      return vertically(-1);
    case KEY.down:
      return vertically(1);
    case KEY.pageUp:
      return vertically(view.scroll - view.bottomScroll - 1);
    case KEY.pageDown:
      return vertically(view.bottomScroll - view.scroll + 1);
    case KEY.home:
      return held.command ? 0 : layout.lines[lineNumber].start;
    case KEY.end:
      return held.command ? text.length : lastCaretIndex(layout.lines[lineNumber]);
    default:
      return undefined;
  }
}
