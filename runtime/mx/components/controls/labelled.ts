import { toBoolean, toText } from "../../../language/convert.js";
import { ask, change } from "../common/component.js";
import type { PressableWidget } from "../widgets/button.js";
import { UIComponent } from "./ui-component.js";

/** What the button, the check box and the radio button share. They send `click`. */
export abstract class LabelledControl extends UIComponent {
  /** The text that it shows. */
  get label(): string {
    return ask(this, (widget: PressableWidget) => widget.label);
  }

  set label(value: any) {
    change(this, (widget: PressableWidget) => (widget.label = toText(value ?? "")));
  }

  /** Where the label is, seen from the icon or mark: "right", "left", "top" or "bottom". */
  get labelPlacement(): string {
    return ask(this, (widget: PressableWidget) => widget.labelPlacement);
  }

  set labelPlacement(value: string) {
    change(this, (widget: PressableWidget) => (widget.labelPlacement = toText(value)));
  }

  /** Whether it is pushed in, ticked or chosen. Setting it sends no event. */
  get selected(): boolean {
    return ask(this, (widget: PressableWidget) => widget.selected);
  }

  set selected(value: boolean) {
    change(this, (widget: PressableWidget) => widget.setSelected(toBoolean(value)), true);
  }
}
