import { dotPath } from "../../core/display/addresses.js";
import { onFocusChange } from "../../core/display/focus.js";
import type { MovieClip } from "../display/movie-clip.js";
import { nodeOf, type DisplayNode } from "../../core/display/node.js";
import { resolveNode } from "../../core/display/targets.js";
import { setFocus } from "../../core/input/focus.js";
import { asBroadcaster, type Broadcaster } from "../../language/broadcaster.js";
import { int } from "../../language/convert.js";
import { stage } from "../../core/display/stage-state.js";
import { fieldBoundTo } from "../../core/text/binding.js";
import type { TextNode } from "../../core/text/text-node.js";
import { rootNode } from "../display/root-node.js";

/** Listeners receive `onSetFocus(oldFocus, newFocus)`. */
export interface SelectionObject extends Broadcaster {
  /** Where the selection starts, or -1 if no text field has the focus. */
  getBeginIndex(): number;
  /** Where the selection ends, or -1 if no text field has the focus. */
  getEndIndex(): number;
  /** Where the caret is, or -1 if no text field has the focus. */
  getCaretIndex(): number;
  /** The path of what has the focus. */
  getFocus(): string | null;
  /** Takes an object, its path, the variable of a text field, or null for nothing. Returns whether it worked. */
  setFocus(target?: unknown): boolean;
  /** Selects in the text field that has the focus. The caret goes to `end`. */
  setSelection(begin?: number, end?: number): void;
}

export function focusedField(): TextNode | undefined {
  return stage.focus?.kind === "text" ? (stage.focus as TextNode) : undefined;
}

/** Flash resolves the path from the calling timeline. That is not known here, so every clip is tried in turn. */
function findByPath(path: string, nearest: DisplayNode): DisplayNode | undefined {
  const starts: DisplayNode[] = [nearest, ...stage.levels];
  for (const from of starts) {
    const found = resolveNode(from, path) ?? fieldBoundTo(from.object as MovieClip, path);
    if (found) return found;
    for (const child of from.children) if (child.kind === "clip") starts.push(child);
  }
  return undefined;
}

function createSelection(): SelectionObject {
  const selection: SelectionObject = asBroadcaster({
    getBeginIndex: () => focusedField()?.document.selection[0] ?? -1,
    getEndIndex: () => focusedField()?.document.selection[1] ?? -1,
    getCaretIndex: () => focusedField()?.document.caret ?? -1,
    getFocus: () => (stage.focus ? dotPath(stage.focus) : null),
    setFocus(...[target]: unknown[]) {
      const node = typeof target === "string" ? findByPath(target, stage.focus?.parent ?? rootNode()) : nodeOf(target);
      if ((target != null && !node) || !setFocus(node, "script")) return false;
      focusedField()?.editor.focus(true);
      return true;
    },
    setSelection(begin?: number, end?: number) {
      if (begin !== undefined) focusedField()?.editor.select(int(begin), end === undefined ? Infinity : int(end));
    },
  });
  onFocusChange((old, next) => selection.broadcastMessage("onSetFocus", old?.object ?? null, next?.object ?? null));
  return selection;
}

/**
 * The keyboard's focus, and the selection in the text field that has it.
 * @flash Selection
 */
export const Selection: SelectionObject = /* @__PURE__ */ createSelection();
