import { concat, transformPoint } from "../../../core/geometry/geometry.js";
import { globalMatrix } from "../../../core/display/transform.js";
import { afterScripts, runScripts } from "../../../core/time/actions.js";
import { viewMatrix } from "../../../core/display/viewport.js";
import { KEY } from "../../../core/text/caret-keys.js";
import type { TextEditor } from "../../../core/text/editor.js";
import { caretX, lineOfIndex } from "../../../core/text/layout-positions.js";
import { focusedField } from "../../../api/stage/selection.js";
import type { TextNode } from "../../../core/text/text-node.js";

/** A virtual keyboard reports Backspace only where there is something to delete. */
const FILLER = " ";

/** Virtual keyboards send these edits with no key code. */
const EDITING_KEYS: Record<string, number> = {
  deleteContentBackward: KEY.backspace,
  deleteContentForward: KEY.delete,
  insertLineBreak: KEY.enter,
};

/**
 * A canvas gets no text, so an invisible textarea has the page's focus while a text field has the movie's. It passes
 * on what is typed, composed, copied and pasted, and never holds the field's text.
 */
export function connectTextInput(canvas: HTMLCanvasElement): void {
  const area = createTextArea();
  let followed: TextNode | undefined;
  let followedRevision = 0;

  function reset(): void {
    area.value = FILLER;
    area.setSelectionRange(FILLER.length, FILLER.length);
  }

  function takeFocus(): void {
    const isMovieActive = [canvas, area, document.body, null].includes(document.activeElement as HTMLElement);
    if (followed && isMovieActive) area.focus({ preventScroll: true });
  }

  afterScripts(() => {
    const field = focusedField();
    if (field && (field !== followed || field.revision !== followedRevision)) {
      if (!area.isConnected) canvas.after(area);
      followedRevision = field.revision;
      area.readOnly = !field.editor.editable;
      moveToCaret(area, canvas, field);
    }
    if (field === followed) return;
    followed = field;
    reset();
    if (field) takeFocus();
    else if (document.activeElement === area) canvas.focus({ preventScroll: true });
  });

  // A press gives the page's focus to the canvas, and a phone shows its keyboard only in answer to a gesture.
  canvas.addEventListener("focus", takeFocus);
  canvas.addEventListener("pointerup", takeFocus);

  area.addEventListener("beforeinput", (event) => {
    if (event.isComposing) return;
    event.preventDefault();
    const key = EDITING_KEYS[event.inputType];
    edit((editor) => (key ? editor.pressKey(key) : editor.type(event.data ?? "")));
  });
  area.addEventListener("compositionupdate", (event) => edit((editor) => editor.compose(event.data)));
  area.addEventListener("compositionend", (event) => {
    // Moving the movie's focus has already entered the composition, and emptied the textarea.
    if (area.value !== FILLER || event.data === "") edit((editor) => editor.type(event.data));
    reset();
  });
  for (const action of ["copy", "cut"] as const) {
    area.addEventListener(action, (event) => {
      event.preventDefault();
      edit((editor) => {
        const text = editor[action]();
        if (text !== "") event.clipboardData?.setData("text/plain", text);
      });
    });
  }
  area.addEventListener("paste", (event) => {
    event.preventDefault();
    edit((editor) => editor.type(event.clipboardData?.getData("text/plain") ?? ""));
  });
}

function edit(action: (editor: TextEditor) => void): void {
  const field = focusedField();
  if (field) runScripts(() => action(field.editor));
}

function createTextArea(): HTMLTextAreaElement {
  const area = document.createElement("textarea");
  area.tabIndex = -1;
  area.spellcheck = false;
  for (const help of ["autocomplete", "autocapitalize", "autocorrect"]) area.setAttribute(help, "off");
  area.setAttribute("aria-label", "Text input");
  // Below 16 pixels, iOS zooms in on it.
  area.style.cssText =
    "position:fixed;width:1px;height:1px;padding:0;border:0;opacity:0;font-size:16px;pointer-events:none";
  return area;
}

/** An input method opens its window at the textarea. */
function moveToCaret(area: HTMLTextAreaElement, canvas: HTMLCanvasElement, field: TextNode): void {
  const { layout, origin } = field.view;
  const { caretIndex } = field.editor;
  const line = layout.lines[lineOfIndex(layout, caretIndex)];
  const matrix = concat(viewMatrix(), globalMatrix(field));
  const { x, y } = transformPoint(matrix, origin.x + caretX(line, caretIndex), origin.y + line.top);
  const { left, top } = canvas.getBoundingClientRect();
  area.style.left = `${left + x}px`;
  area.style.top = `${top + y}px`;
}
