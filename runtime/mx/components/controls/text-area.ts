import { toNumber, toText } from "../../../language/convert.js";
import type { StyleSheet } from "../../../api/text/style-sheet.js";
import { ask, change } from "../common/component.js";
import { TextAreaWidget } from "../widgets/text-box.js";
import { EditableControl } from "./text-control.js";
import { mount } from "./ui-component.js";

/**
 * Lines of text with scroll bars. It sends `scroll` when the user moves one.
 * @flash mx.controls.TextArea
 * @linkage TextArea
 */
export class TextArea extends EditableControl {
  override createChildren(): void {
    mount(this, "TextArea", TextAreaWidget);
  }

  /** Whether lines break at the right edge. */
  get wordWrap(): boolean {
    return ask(this, (area: TextAreaWidget) => area.field.wordWrap);
  }

  set wordWrap(value: boolean) {
    change(this, (area: TextAreaWidget) => (area.field.wordWrap = value));
  }

  /** Formats the markup. */
  get styleSheet(): StyleSheet | undefined {
    return ask(this, (area: TextAreaWidget) => area.field.styleSheet);
  }

  set styleSheet(value: StyleSheet | undefined) {
    change(this, (area: TextAreaWidget) => (area.field.styleSheet = value));
  }

  /** The first line that shows, from 0. */
  get vPosition(): number {
    return ask(this, (area: TextAreaWidget) => area.field.scroll - 1);
  }

  set vPosition(value: number) {
    change(this, (area: TextAreaWidget) => (area.field.scroll = toNumber(value) + 1), true);
  }

  /** The highest `vPosition`. */
  get maxVPosition(): number {
    return ask(this, (area: TextAreaWidget) => area.maxScroll - 1);
  }

  set maxVPosition(_: number) {}

  /** When the vertical scroll bar shows: "auto", "on" or "off". */
  get vScrollPolicy(): string {
    return ask(this, (area: TextAreaWidget) => area.verticalPolicy);
  }

  set vScrollPolicy(value: string) {
    change(this, (area: TextAreaWidget) => (area.verticalPolicy = toText(value)));
  }

  /** When the horizontal scroll bar shows: "auto", "on" or "off". */
  get hScrollPolicy(): string {
    return ask(this, (area: TextAreaWidget) => area.horizontalPolicy);
  }

  set hScrollPolicy(value: string) {
    change(this, (area: TextAreaWidget) => (area.horizontalPolicy = toText(value)));
  }
}
