import { now } from "../../language/now.js";
import { everyFrame } from "../time/clock.js";
import { caretTarget, heldModifiers, KEY } from "./caret-keys.js";
import type { Format } from "./format.js";
import { applyRestriction } from "./restrict.js";
import type { StyledText } from "./styled-text.js";
import { characterBoundary, wordBoundary, type Direction } from "./text-boundaries.js";
import type { TextNode } from "./text-node.js";

const BLINK_TIME = 500;

/** What the user's keyboard and clipboard do to a field that has the focus. */
export class TextEditor {
  focused = false;
  caretShown = false;
  /** What an input method is putting together. It shows in place of the selection, and scripts do not see it. */
  private composition = "";
  private lastMove = 0;
  private stopBlinking: (() => void) | undefined = undefined;

  constructor(private readonly node: TextNode) {}

  /** A style sheet makes a field read-only. */
  get editable(): boolean {
    return this.node.options.input && !this.node.document.styleSheet;
  }

  /** The caret's index in the text as it shows. */
  get caretIndex(): number {
    const { document } = this.node;
    return this.composition ? document.selection[0] + this.composition.length : document.caret;
  }

  /** The selection as it shows. */
  get highlight(): [start: number, end: number] {
    return this.focused && !this.composition ? this.node.document.selection : [0, 0];
  }

  focus(selectAll: boolean): void {
    const { document, binding } = this.node;
    this.focused = true;
    this.stopBlinking ??= everyFrame(() => this.blink());
    binding.read();
    if (selectAll) document.select(0, document.text.length);
    this.restartBlinking();
  }

  blur(): void {
    if (this.composition) this.type(this.composition);
    this.focused = this.caretShown = false;
    this.stopBlinking?.();
    this.stopBlinking = undefined;
    this.node.viewChanged();
  }

  select(anchor: number, caret: number): void {
    this.node.document.select(anchor, caret);
    this.showCaret();
  }

  /** Returns whether the key meant anything. */
  pressKey(code: number): boolean {
    const { document, view, options } = this.node;
    if (!options.selectable && !options.input) return false;
    const held = heldModifiers();
    const target = caretTarget(code, held, document, view);
    if (target !== undefined) this.select(held.shift ? document.anchor : target, target);
    else if (code === KEY.a && held.command) this.select(0, document.text.length);
    else if (code === KEY.backspace) this.erase(-1, held.word);
    else if (code === KEY.delete && !held.shift) this.erase(1, held.word);
    else if (code === KEY.enter) this.type("\r");
    else return false;
    return true;
  }

  /** Puts typed or pasted text in place of the selection, as far as `restrict` and `maxChars` let it in. */
  type(typed: string): void {
    this.compose("");
    const { document, options } = this.node;
    let text = typed.replace(/\r?\n/g, "\r").replace(document.multiline ? /[^\P{Cc}\r\t]/gu : /\p{Cc}/gu, "");
    const { restrict, maxChars } = options;
    if (restrict !== null) text = text.replace(/[^\r]+/g, (line) => applyRestriction(restrict, line));
    if (maxChars > 0) {
      const [start, end] = document.selection;
      const room = Math.max(0, maxChars - document.text.length + end - start);
      if (text.length > room) text = text.slice(0, room).replace(/[\ud800-\udbff]$/, "");
    }
    if (text !== "") this.edit(text);
  }

  compose(text: string): void {
    if (text === this.composition || !this.editable) return;
    this.composition = text;
    this.node.invalidate();
    this.showCaret();
  }

  withComposition(content: StyledText): StyledText {
    if (!this.composition) return content;
    const [start, end] = this.node.document.selection;
    return content.replace(start, end, this.composition, { ...this.typingFormat(), underline: true });
  }

  /** The selection for the clipboard. A password stays out of it. */
  copy(): string {
    const { document, options } = this.node;
    return options.password ? "" : document.text.slice(...document.selection).replaceAll("\r", "\n");
  }

  cut(): string {
    const text = this.copy();
    if (text !== "") this.edit("");
    return text;
  }

  private erase(direction: Direction, wholeWord: boolean): void {
    const { document } = this.node;
    if (!this.editable) return;
    const { text, anchor, caret } = document;
    const boundary = wholeWord ? wordBoundary : characterBoundary;
    if (anchor === caret) document.select(anchor, boundary(text, caret, direction));
    if (document.anchor !== document.caret) this.edit("");
  }

  private edit(text: string): void {
    if (!this.editable) return;
    const { document, binding, object } = this.node;
    document.replaceSelection(text, this.typingFormat());
    binding.write();
    this.showCaret();
    object.broadcastMessage("onChanged", object);
  }

  /** Typing goes on in the format of the text that it replaces or follows. */
  private typingFormat(): Format {
    const { content, selection, newFormat } = this.node.document;
    const [start, end] = selection;
    return { ...(content.formatAt(start < end ? start : Math.max(0, start - 1)) ?? newFormat), image: undefined };
  }

  private showCaret(): void {
    this.node.view.reveal(this.caretIndex);
    this.restartBlinking();
  }

  private restartBlinking(): void {
    this.lastMove = now();
    this.blink();
    this.node.viewChanged();
  }

  private blink(): void {
    const [start, end] = this.highlight;
    const shown =
      this.focused && this.editable && start === end && (now() - this.lastMove) % (2 * BLINK_TIME) < BLINK_TIME;
    if (shown === this.caretShown) return;
    this.caretShown = shown;
    this.node.contentChanged();
  }
}
