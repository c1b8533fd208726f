import { callProvider, type Chooser } from "../common/choosers.js";
import { ask, change, coreOf } from "../common/component.js";
import { asDataProvider, itemFrom } from "../../data/data-provider.js";
import { reportNoSkins } from "../common/unavailable.js";
import { FUIComponent } from "./ui-component.js";

/** What the list box and the combo box share. Items are objects with a `label` and `data`. */
export abstract class FSelectableList extends FUIComponent {
  /** A parameter: the labels of the items that it starts with. */
  declare labels: any[] | undefined;
  /** A parameter: the data that goes with `labels`. */
  declare data: any[] | undefined;
  /** A parameter: how many items it starts to show at once. */
  declare rowCount: number | undefined;

  override init(): void {
    const { labels, data } = this;
    if (Array.isArray(labels)) this.setDataProvider(labels.map((label, index) => itemFrom(label, data?.[index])));
    if (this.rowCount) this.setRowCount(this.rowCount);
    super.init();
  }

  /** Adds an item at the end. */
  addItem(label: any, data?: any): void {
    callProvider(this, "addItem", itemFrom(label, data));
  }

  /** Inserts an item. */
  addItemAt(index: number, label: any, data?: any): void {
    callProvider(this, "addItemAt", index, itemFrom(label, data));
  }

  /** Puts an item in place of another. */
  replaceItemAt(index: number, label: any, data?: any): void {
    callProvider(this, "replaceItemAt", index, itemFrom(label, data));
  }

  /** Returns the item that it removed. */
  removeItemAt(index: number): any {
    const item = this.getItemAt(index);
    callProvider(this, "removeItemAt", index);
    return item;
  }

  /** Removes every item. */
  removeAll(): void {
    callProvider(this, "removeAll");
  }

  /** Sorts by "label", "data" or another field, in the order "ASC" or "DESC". */
  sortItemsBy(field: string, order?: string): void {
    callProvider(this, "sortItemsBy", field, order);
  }

  /** The item at an index, from 0. */
  getItemAt(index: number | undefined): any {
    return ask(this, ({ model }: Chooser) => model.itemAt(index));
  }

  /** The number of items. */
  getLength(): number {
    return ask(this, ({ model }: Chooser) => model.length);
  }

  /** Shows a copy of an array, or follows a provider such as a RecordSet. */
  setDataProvider(source: any): void {
    const provider = Array.isArray(source) ? source.map((item) => itemFrom(item, undefined)) : source;
    change(this, ({ model }: Chooser) => model.use(asDataProvider(provider ?? [])));
  }

  /** Of several, the one that was selected last. */
  getSelectedIndex(): number | undefined {
    return ask(this, (widget: Chooser) => widget.selectedIndex);
  }

  /** Of several, the one that was selected last. */
  getSelectedItem(): any {
    return this.getItemAt(this.getSelectedIndex());
  }

  /** Selects one item and, unless `notify` is false, calls the change handler. An index with no item is ignored. */
  setSelectedIndex(index: number | undefined, notify = true): void {
    if (index == null || !(index >= 0 && index < this.getLength())) return;
    change(this, (widget: Chooser) => widget.select(index));
    if (notify) this.executeCallBack();
  }

  /** The selected item's data, or its label where it has none. In an editable combo box, the text. */
  getValue(): any {
    return ask(this, (widget: Chooser) => widget.value);
  }

  /** How many items show at once. */
  getRowCount(): number {
    return ask(this, (widget: Chooser) => widget.rowCount);
  }

  /** Sets how many items show at once. */
  setRowCount(count: number): void {
    change(this, (widget: Chooser) => (widget.rowCount = count));
    coreOf(this)?.draw();
  }

  /** The index of the item at the top. */
  getScrollPosition(): number {
    return ask(this, (widget: Chooser) => widget.firstRow);
  }

  /** Scrolls an item to the top. */
  setScrollPosition(index: number): void {
    change(this, (widget: Chooser) => (widget.firstRow = index));
  }

  /**
   * Draws the items with a symbol of the library.
   * @unavailable the components draw themselves, and take no skins
   */
  setItemSymbol(_linkage?: string): void {
    reportNoSkins("setItemSymbol");
  }
}
