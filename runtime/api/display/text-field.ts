import type { DisplayObject } from "./display-object.js";
import { nodeOf } from "../../core/display/node.js";
import { removeByScript } from "../../core/display/scripted-children.js";
import type { ContextMenu } from "../input/context-menu.js";
import { addListener, broadcastMessage, removeListener } from "../../language/broadcaster.js";
import { int, toBoolean, toText } from "../../language/convert.js";
import { defineHidden, isObject } from "../../language/values.js";
import { deviceFonts } from "../../core/text/device-fonts.js";
import { read, write, writeText } from "./field-access.js";
import { commonFormat } from "../../core/text/format.js";
import { StyleSheet } from "../text/style-sheet.js";
import { TextBox } from "./text-box.js";
import { changesOf, textFormatFrom, type TextFormat } from "../text/text-format.js";

export interface TextField {
  /** Called when the user, and not a script, has changed the text. */
  onChanged?(field: TextField): void;
  /** Called when the scroll position or its limit has changed. */
  onScroller?(field: TextField): void;
  /** Called when the field gets the keyboard's focus. */
  onSetFocus?(oldFocus: DisplayObject | null): void;
  /** Called when the field loses the keyboard's focus. */
  onKillFocus?(newFocus: DisplayObject | null): void;
}

/**
 * Text that scripts can change and users can select or edit. `MovieClip.createTextField` makes one.
 * @flash TextField
 */
export class TextField extends TextBox {
  [key: string]: any;

  /** The class of style sheets. */
  static StyleSheet: typeof StyleSheet = StyleSheet;

  /** Its place in the order of Tab. */
  declare tabIndex: number | undefined;
  /** `false` takes it out of the order of Tab. */
  declare tabEnabled: boolean | undefined;
  /** The menu that a right click on it opens. */
  declare menu: ContextMenu | undefined;
  /** Those who hear `onChanged` and `onScroller`. The field is the first. */
  declare _listeners: any[];

  constructor() {
    super();
    defineHidden(this, "_listeners", [this]);
  }

  /**
   * The names of the device fonts.
   * @partial a page cannot list fonts, so it names those of the common ones that are installed
   */
  static getFontList(): string[] {
    return deviceFonts().installed();
  }

  /** The text without markup. Lines end in "\r". */
  get text(): string {
    return read(this, (node) => node.document.text);
  }

  set text(value: any) {
    writeText(this, (node) => (node.document.text = toText(value)));
  }

  /** The text with its format as markup, while `html` is set. Otherwise the same as `text`. */
  get htmlText(): string {
    return read(this, (node) => node.document.htmlText);
  }

  set htmlText(value: any) {
    writeText(this, (node) => (node.document.htmlText = toText(value)));
  }

  /** Whether `htmlText` and the variable hold markup. */
  get html(): boolean {
    return read(this, (node) => node.document.html);
  }

  set html(value: boolean) {
    write(this, (node) => (node.document.html = toBoolean(value)));
  }

  /** Whether markup that is assigned from now on has its white space collapsed, as in a browser. */
  get condenseWhite(): boolean {
    return read(this, (node) => node.document.condenseWhite);
  }

  set condenseWhite(value: boolean) {
    write(this, (node) => (node.document.condenseWhite = toBoolean(value)));
  }

  /** Whether Enter and the tags of markup start new lines. */
  get multiline(): boolean {
    return read(this, (node) => node.document.multiline);
  }

  set multiline(value: boolean) {
    write(this, (node) => (node.document.multiline = toBoolean(value)));
  }

  /** The number of characters. */
  get length(): number {
    return read(this, (node) => node.document.text.length);
  }

  set length(_: number) {}

  /** The colour of all text, present and future, as 0xRRGGBB. */
  get textColor(): number {
    return read(this, (node) => node.document.newFormat.color);
  }

  set textColor(value: number) {
    write(this, (node) => {
      const color = int(value) & 0xffffff;
      node.document.newFormat = { ...node.document.newFormat, color };
      node.document.restyle(0, Infinity, { color });
    });
  }

  /** Formats the markup, and makes the field read-only. */
  get styleSheet(): StyleSheet | undefined {
    return read(this, (node) => node.document.styleSheet as StyleSheet | undefined);
  }

  set styleSheet(value: StyleSheet | null | undefined) {
    write(this, (node) => node.document.useStyleSheet(isObject(value) && !nodeOf(value) ? value : undefined));
  }

  /** The path of a variable that always agrees with the text. Setting it first puts back the text that the field began with. */
  get variable(): string | null {
    return read(this, (node) => node.binding.path);
  }

  set variable(value: string | null) {
    write(this, (node) => {
      node.binding.path = value == null ? null : toText(value) || null;
      node.document.htmlText = (node.character?.type === "text" && node.character.text) || "";
      node.binding.connect();
    });
  }

  /** "dynamic", or "input" for a field that the user can edit. */
  get type(): string {
    return read(this, (node) => (node.options.input ? "input" : "dynamic"));
  }

  set type(value: string) {
    write(this, (node) => {
      const type = toText(value).toLowerCase();
      if (type === "input" || type === "dynamic") node.options.input = type === "input";
    });
  }

  /** Whether the user can select the text. */
  get selectable(): boolean {
    return read(this, (node) => node.options.selectable);
  }

  set selectable(value: boolean) {
    write(this, (node) => (node.options.selectable = toBoolean(value)));
  }

  /** How long the user can make the text. Scripts are not limited. */
  get maxChars(): number | null {
    return read(this, (node) => node.options.maxChars || null);
  }

  set maxChars(value: number | null) {
    write(this, (node) => (node.options.maxChars = int(value)));
  }

  /** The characters that the user can enter: "A-Z0-9" allows ranges, and what follows a "^" is refused. */
  get restrict(): string | null {
    return read(this, (node) => node.options.restrict);
  }

  set restrict(value: string | null) {
    write(this, (node) => (node.options.restrict = value == null ? null : toText(value) || null));
  }

  /** The format of all text, of one character, or of a range. What differs within it is `null`. */
  getTextFormat(begin?: number, end?: number): TextFormat {
    return read(this, ({ document }) => {
      const runs = document.content.slice(...rangeOf(begin, end));
      return textFormatFrom(commonFormat(runs.map((run) => run.format)));
    });
  }

  /** Formats all present text, one character, or a range. */
  setTextFormat(format: TextFormat): void;
  setTextFormat(index: number, format: TextFormat): void;
  setTextFormat(begin: number, end: number, format: TextFormat): void;
  setTextFormat(...args: unknown[]): void;
  setTextFormat(...args: unknown[]): void {
    const changes = changesOf(args.pop());
    if (changes) write(this, (node) => node.document.restyle(...rangeOf(args[0], args[1]), changes));
  }

  /** The format that text gets when it is assigned or inserted. */
  getNewTextFormat(): TextFormat {
    return read(this, (node) => textFormatFrom(node.document.newFormat));
  }

  /** Changes the format that text gets when it is assigned or inserted. */
  setNewTextFormat(format?: TextFormat): void {
    write(this, ({ document }) => (document.newFormat = { ...document.newFormat, ...changesOf(format) }));
  }

  /** Puts text in place of the selection. */
  replaceSel(text?: unknown): void {
    if (!this.styleSheet) writeText(this, (node) => node.document.replaceSelection(toText(text)));
  }

  /** Puts text in place of the characters from `begin` up to `end`. */
  replaceText(begin?: number, end?: number, text?: unknown): void {
    if (this.styleSheet || int(begin) < 0 || int(end) < int(begin)) return;
    writeText(this, (node) => node.document.replace(int(begin), int(end), toText(text)));
  }

  /** Its depth in its parent. */
  getDepth(): number {
    return read(this, (node) => node.depth);
  }

  /** Removes a field that a script made. */
  removeTextField(): void {
    read(this, removeByScript);
  }

  /** Registers an object with `onChanged` or `onScroller` methods. */
  addListener(listener?: any): boolean {
    return addListener.call(this, listener);
  }

  /** Returns whether the listener was registered. */
  removeListener(listener?: any): boolean {
    return removeListener.call(this, listener);
  }

  /** Calls the method of this name on every listener. */
  broadcastMessage(event?: string, ...args: any[]): any {
    return broadcastMessage.call(this, event, ...args);
  }
}

function rangeOf(begin: unknown, end: unknown): [start: number, end: number] {
  if (begin === undefined) return [0, Infinity];
  return [Math.max(0, int(begin)), end === undefined ? int(begin) + 1 : int(end)];
}
