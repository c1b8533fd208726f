import { int, toBoolean, toText } from "../../../language/convert.js";
import { ask, change } from "../common/component.js";
import { ComboBoxWidget } from "../widgets/combo-box.js";
import { ItemControl } from "./item-control.js";
import { mount } from "./ui-component.js";

/**
 * A box that drops down a list, and in which the user may also type. It also sends `open`, `close` and `enter`.
 * @flash mx.controls.ComboBox
 * @linkage ComboBox
 * @partial it has no `dropdown` property, since the list is there only while it is open
 */
export class ComboBox extends ItemControl {
  override createChildren(): void {
    mount(this, "ComboBox", ComboBoxWidget);
  }

  /** Whether the user can type in it. */
  get editable(): boolean {
    return ask(this, (box: ComboBoxWidget) => box.editable);
  }

  set editable(value: boolean) {
    change(this, (box: ComboBoxWidget) => box.setEditable(toBoolean(value)));
  }

  /** What the box shows. */
  get text(): string {
    return ask(this, (box: ComboBoxWidget) => box.text);
  }

  set text(value: any) {
    change(this, (box: ComboBoxWidget) => (box.text = toText(value)), true);
  }

  /** The characters that the user can type, as for a TextField. */
  get restrict(): string | null {
    return ask(this, (box: ComboBoxWidget) => box.field.restrict);
  }

  set restrict(value: string | null) {
    change(this, (box: ComboBoxWidget) => (box.field.restrict = value));
  }

  /** The width of the list. */
  get dropdownWidth(): number {
    return ask(this, (box: ComboBoxWidget) => box.dropdownWidth || box.width);
  }

  set dropdownWidth(value: number) {
    change(this, (box: ComboBoxWidget) => (box.dropdownWidth = int(value)));
  }

  /** Drops the list down. */
  open(): void {
    change(this, (box: ComboBoxWidget) => box.open());
  }

  /** Takes the list away. */
  close(): void {
    change(this, (box: ComboBoxWidget) => box.close());
  }
}
