import { toBoolean } from "../../../language/convert.js";
import { ask, change } from "../common/component.js";
import { ListWidget } from "../widgets/list.js";
import { FSelectableList } from "./selectable-list.js";
import { mount } from "./ui-component.js";

/**
 * A scrolling list from which the user selects one item, or several with Shift and Control.
 * @flash FListBoxClass
 * @linkage FListBoxSymbol
 */
export class FListBox extends FSelectableList {
  /** A parameter: whether it starts to allow several items to be selected. */
  declare selectMultiple: boolean | undefined;

  override init(): void {
    mount(this, ListWidget, "change");
    this.setSelectMultiple(toBoolean(this.selectMultiple));
    super.init();
  }

  /** Whether several items can be selected. */
  getSelectMultiple(): boolean {
    return ask(this, (list: ListWidget) => list.multiple);
  }

  /** Lets several items be selected, or only one. */
  setSelectMultiple(multiple = true): void {
    change(this, (list: ListWidget) => (list.multiple = toBoolean(multiple)));
  }

  /** In the order in which they were selected. Undefined if there are none. */
  getSelectedIndices(): number[] | undefined {
    return ask(this, (list: ListWidget) => list.selectedIndices);
  }

  /** In the order in which they were selected. Undefined if there are none. */
  getSelectedItems(): any[] | undefined {
    return this.getSelectedIndices()?.map((index) => this.getItemAt(index));
  }

  /** Selects these items and no others. */
  setSelectedIndices(indices?: number[] | null): void {
    change(this, ({ model }: ListWidget) => model.select(Array.isArray(indices) ? indices : []));
  }

  /** Hides the scroll bar while all items show. */
  setAutoHideScrollBar(hide = true): void {
    change(this, (list: ListWidget) => (list.scrollPolicy = toBoolean(hide) ? "auto" : "on"));
  }

  /** Sets its width alone. */
  setWidth(width: number): void {
    this.setSize(width);
  }
}
