import { toBoolean } from "../../../language/convert.js";
import { ask, change } from "../common/component.js";
import { CheckBoxWidget } from "../widgets/check-box.js";
import { FLabelled } from "./labelled.js";
import { mount } from "./ui-component.js";

/**
 * A box that is ticked or not.
 * @flash FCheckBoxClass
 * @linkage FCheckBoxSymbol
 */
export class FCheckBox extends FLabelled {
  /** A parameter: whether it starts ticked. */
  declare initialValue: boolean | undefined;

  override init(): void {
    mount(this, CheckBoxWidget, "click");
    change(this, (box: CheckBoxWidget) => box.setSelected(toBoolean(this.initialValue)));
    super.init();
  }

  /** Whether it is ticked. */
  getValue(): boolean {
    return ask(this, (box: CheckBoxWidget) => box.selected);
  }

  /** Ticks or clears it, and calls the change handler if that is a change. */
  setValue(value = true): void {
    if (toBoolean(value) === this.getValue()) return;
    change(this, (box: CheckBoxWidget) => box.setSelected(toBoolean(value)));
    this.executeCallBack();
  }
}
