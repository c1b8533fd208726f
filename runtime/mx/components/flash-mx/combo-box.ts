import { toBoolean, toText } from "../../../language/convert.js";
import { change } from "../common/component.js";
import { ComboBoxWidget } from "../widgets/combo-box.js";
import { FSelectableList } from "./selectable-list.js";
import { mount } from "./ui-component.js";

/**
 * A box that drops down a list, and in which the user may also type.
 * @flash FComboBoxClass
 * @linkage FComboBoxSymbol
 */
export class FComboBox extends FSelectableList {
  /** A parameter: whether it starts editable. */
  declare editable: boolean | undefined;

  override init(): void {
    this.rowCount ??= 8;
    mount(this, ComboBoxWidget, "change");
    this.setEditable(toBoolean(this.editable));
    super.init();
  }

  /** Lets the user type in it, or only choose. */
  setEditable(editable = true): void {
    change(this, (box: ComboBoxWidget) => box.setEditable(toBoolean(editable)));
  }

  /** Sets the text of an editable box. */
  setValue(text: any): void {
    change(this, (box: ComboBoxWidget) => box.editable && (box.text = toText(text)));
  }
}
