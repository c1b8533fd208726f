import { DisplayObject } from "./display-object.js";
import type { BitmapFilter } from "../graphics/bitmap-filter.js";
import { filtersFromData, filtersToData } from "../graphics/convert.js";
import { int, toBoolean, toNumber } from "../../language/convert.js";
import { read, write } from "./field-access.js";
import type { TextNode } from "../../core/text/text-node.js";
import type { AutoSize } from "../../core/text/text-view.js";

/** The part of TextField that is about its rectangle: how it looks, grows and scrolls. */
export abstract class TextBox extends DisplayObject {
  /** Reading gives copies, so a change counts once the array is assigned. */
  get filters(): any[] {
    return read(this, (node) => filtersFromData(node.filters));
  }

  set filters(value: BitmapFilter[] | null | undefined) {
    write(this, (node) => (node.filters = filtersToData(value)));
  }

  /** Whether the rectangle is filled. */
  get background(): boolean {
    return read(this, (node) => node.options.background);
  }

  set background(value: boolean) {
    write(this, (node) => (node.options.background = toBoolean(value)));
  }

  /** As 0xRRGGBB. */
  get backgroundColor(): number {
    return read(this, (node) => node.options.backgroundColor);
  }

  set backgroundColor(value: number) {
    write(this, (node) => (node.options.backgroundColor = int(value) & 0xffffff));
  }

  /** Whether the rectangle has a line around it. */
  get border(): boolean {
    return read(this, (node) => node.options.border);
  }

  set border(value: boolean) {
    write(this, (node) => (node.options.border = toBoolean(value)));
  }

  /** As 0xRRGGBB. */
  get borderColor(): number {
    return read(this, (node) => node.options.borderColor);
  }

  set borderColor(value: number) {
    write(this, (node) => (node.options.borderColor = int(value) & 0xffffff));
  }

  /** Whether the text uses the library's fonts. A device font stands in for one that the library lacks. */
  get embedFonts(): boolean {
    return read(this, (node) => node.options.embedFonts);
  }

  set embedFonts(value: boolean) {
    write(this, (node) => (node.options.embedFonts = toBoolean(value)));
  }

  /** Whether every character shows as an asterisk. */
  get password(): boolean {
    return read(this, (node) => node.options.password);
  }

  set password(value: boolean) {
    write(this, (node) => (node.options.password = toBoolean(value)));
  }

  /**
   * "normal" or "advanced".
   * @partial it is kept, but the browser smooths all text in one way
   */
  get antiAliasType(): string {
    return read(this, (node) => node.options.antiAliasType);
  }

  set antiAliasType(value: string) {
    write(this, (node) => {
      if (value === "normal" || value === "advanced") node.options.antiAliasType = value;
    });
  }

  /**
   * "none", "pixel" or "subpixel".
   * @partial it is kept, but the browser smooths all text in one way
   */
  get gridFitType(): string {
    return read(this, (node) => node.options.gridFitType);
  }

  set gridFitType(value: string) {
    write(this, (node) => {
      if (["none", "pixel", "subpixel"].includes(value)) node.options.gridFitType = value;
    });
  }

  /**
   * From -400 to 400.
   * @partial it is kept, but the browser smooths all text in one way
   */
  get sharpness(): number {
    return read(this, (node) => node.options.sharpness);
  }

  set sharpness(value: number) {
    write(this, (node) => (node.options.sharpness = within(value, 400)));
  }

  /**
   * From -200 to 200.
   * @partial it is kept, but the browser smooths all text in one way
   */
  get thickness(): number {
    return read(this, (node) => node.options.thickness);
  }

  set thickness(value: number) {
    write(this, (node) => (node.options.thickness = within(value, 200)));
  }

  /** "none", or the side that stays put while the field grows to fit its text: "left", "center" or "right". */
  get autoSize(): string {
    return read(this, (node) => node.view.autoSize);
  }

  set autoSize(value: string | boolean) {
    write(this, (node) => (node.view.autoSize = toAutoSize(value)));
  }

  /** Whether lines break at the right edge. */
  get wordWrap(): boolean {
    return read(this, (node) => node.view.wordWrap);
  }

  set wordWrap(value: boolean) {
    write(this, (node) => (node.view.wordWrap = toBoolean(value)));
  }

  /** The width of the widest line, in pixels. */
  get textWidth(): number {
    return read(this, (node) => Math.floor(node.view.textWidth));
  }

  set textWidth(_: number) {}

  /** The height of all lines, in pixels. */
  get textHeight(): number {
    return read(this, (node) => Math.floor(node.view.textHeight));
  }

  set textHeight(_: number) {}

  /** The first line that shows, from 1. */
  get scroll(): number {
    return read(this, (node) => node.view.scroll);
  }

  set scroll(value: number) {
    scrollWith(this, (node) => (node.view.scroll = Math.trunc(toNumber(value)) || 1));
  }

  /** The highest `scroll`. */
  get maxscroll(): number {
    return read(this, (node) => node.view.maxScroll);
  }

  set maxscroll(_: number) {}

  /** The last line that shows whole. */
  get bottomScroll(): number {
    return read(this, (node) => node.view.bottomScroll);
  }

  set bottomScroll(_: number) {}

  /** How far the text is moved to the left, in pixels. */
  get hscroll(): number {
    return read(this, (node) => node.view.hscroll);
  }

  set hscroll(value: number) {
    scrollWith(this, (node) => (node.view.hscroll = int(value)));
  }

  /** The highest `hscroll`. */
  get maxhscroll(): number {
    return read(this, (node) => node.view.maxHscroll);
  }

  set maxhscroll(_: number) {}

  /** Whether the wheel scrolls the text. */
  get mouseWheelEnabled(): boolean {
    return read(this, (node) => node.options.mouseWheelEnabled);
  }

  set mouseWheelEnabled(value: boolean) {
    write(this, (node) => (node.options.mouseWheelEnabled = toBoolean(value)));
  }
}

/** Unlike `write`, it keeps the layout. */
function scrollWith(field: TextBox, change: (node: TextNode) => void): void {
  read(field, (node) => {
    change(node);
    node.viewChanged();
  });
}

function within(value: unknown, limit: number): number {
  return Math.min(Math.max(toNumber(value) || 0, -limit), limit);
}

function toAutoSize(value: unknown): AutoSize {
  if (typeof value !== "string") return value === true ? "left" : "none";
  return (["left", "center", "right"] as const).find((side) => side === value.toLowerCase()) ?? "none";
}
