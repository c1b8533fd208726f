import { ask, change } from "../common/component.js";
import { LabelWidget } from "../widgets/text-box.js";
import { TextControl } from "./text-control.js";
import { mount } from "./ui-component.js";

/**
 * One line of text that the user cannot edit.
 * @flash mx.controls.Label
 * @linkage Label
 */
export class Label extends TextControl {
  override createChildren(): void {
    mount(this, "Label", LabelWidget);
  }

  /** "none", or the side that stays put while it grows to fit the text: "left", "center" or "right". */
  get autoSize(): string {
    return ask(this, (label: LabelWidget) => label.autoSize);
  }

  set autoSize(value: string | boolean) {
    change(this, (label: LabelWidget) => (label.autoSize = value === true ? "left" : value || "none"));
  }
}
