import { CheckBoxWidget } from "../widgets/check-box.js";
import { LabelledControl } from "./labelled.js";
import { mount } from "./ui-component.js";

/**
 * A box that is ticked or not.
 * @flash mx.controls.CheckBox
 * @linkage CheckBox
 */
export class CheckBox extends LabelledControl {
  override createChildren(): void {
    mount(this, "CheckBox", CheckBoxWidget);
  }

  /** The same as `selected`. */
  get value(): boolean {
    return this.selected;
  }

  set value(value: boolean) {
    this.selected = value;
  }
}
