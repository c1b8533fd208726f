import { TextInputWidget } from "../widgets/text-box.js";
import { EditableControl } from "./text-control.js";
import { mount } from "./ui-component.js";

/**
 * One line that the user can edit. It sends `enter` for that key.
 * @flash mx.controls.TextInput
 * @linkage TextInput
 */
export class TextInput extends EditableControl {
  override createChildren(): void {
    mount(this, "TextInput", TextInputWidget);
  }
}
