import { toBoolean, toText } from "../../../language/convert.js";
import { ask, change } from "../common/component.js";
import type { FieldWidget, TextInputWidget } from "../widgets/text-box.js";
import { UIComponent } from "./ui-component.js";

/** A control that shows a text field. */
export abstract class TextControl extends UIComponent {
  /** The text, which is markup while `html` is set. */
  get text(): string {
    return ask(this, (widget: FieldWidget) => widget.text);
  }

  set text(value: any) {
    change(this, (widget: FieldWidget) => (widget.text = toText(value ?? "")));
  }

  /** Whether `text` is markup. */
  get html(): boolean {
    return ask(this, (widget: FieldWidget) => widget.field.html);
  }

  set html(value: boolean) {
    change(this, (widget: FieldWidget) => widget.setHtml(toBoolean(value)));
  }
}

/** What the text input and the text area share. They send `change` when the user has edited the text. */
export abstract class EditableControl extends TextControl {
  /** Whether the user can change the text. */
  get editable(): boolean {
    return ask(this, (input: TextInputWidget) => input.editable);
  }

  set editable(value: boolean) {
    change(this, (input: TextInputWidget) => (input.editable = toBoolean(value)));
  }

  /** The number of characters. */
  get length(): number {
    return ask(this, (input: TextInputWidget) => input.field.length);
  }

  set length(_: number) {}

  /** Whether every character shows as an asterisk. */
  get password(): boolean {
    return ask(this, (input: TextInputWidget) => input.field.password);
  }

  set password(value: boolean) {
    change(this, (input: TextInputWidget) => (input.field.password = value));
  }

  /** How long the user can make the text. */
  get maxChars(): number | null {
    return ask(this, (input: TextInputWidget) => input.field.maxChars);
  }

  set maxChars(value: number | null) {
    change(this, (input: TextInputWidget) => (input.field.maxChars = value));
  }

  /** The characters that the user can enter, as for a TextField. */
  get restrict(): string | null {
    return ask(this, (input: TextInputWidget) => input.field.restrict);
  }

  set restrict(value: string | null) {
    change(this, (input: TextInputWidget) => (input.field.restrict = value));
  }

  /** How far the text is moved to the left, in pixels. */
  get hPosition(): number {
    return ask(this, (input: TextInputWidget) => input.field.hscroll);
  }

  set hPosition(value: number) {
    change(this, (input: TextInputWidget) => (input.field.hscroll = value));
  }

  /** The highest `hPosition`. */
  get maxHPosition(): number {
    return ask(this, (input: TextInputWidget) => input.field.maxhscroll);
  }

  set maxHPosition(_: number) {}
}
