import { toBoolean, toText } from "../../../language/convert.js";
import { ask, change } from "../common/component.js";
import { ButtonWidget } from "../widgets/button.js";
import { LabelledControl } from "./labelled.js";
import { mount } from "./ui-component.js";

/**
 * A button with a label, an icon or both.
 * @flash mx.controls.Button
 * @linkage Button
 */
export class MxButton extends LabelledControl {
  override createChildren(): void {
    mount(this, "Button", ButtonWidget);
  }

  /** The linkage name of a symbol to show. */
  get icon(): string {
    return ask(this, (button: ButtonWidget) => button.icon);
  }

  set icon(value: string) {
    change(this, (button: ButtonWidget) => (button.icon = toText(value ?? "")));
  }

  /** Whether a click pushes it in until the next. */
  get toggle(): boolean {
    return ask(this, (button: ButtonWidget) => button.toggle);
  }

  set toggle(value: boolean) {
    change(this, (button: ButtonWidget) => (button.toggle = toBoolean(value)));
  }
}
