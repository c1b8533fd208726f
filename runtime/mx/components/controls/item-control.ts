import { int, toText } from "../../../language/convert.js";
import { callProvider, type Chooser } from "../common/choosers.js";
import { ask, change, coreOf } from "../common/component.js";
import { asDataProvider, itemFrom } from "../../data/data-provider.js";
import { UIComponent } from "./ui-component.js";

/** What the list and the combo box share. They send `change`, `scroll`, `itemRollOver` and `itemRollOut`. */
export abstract class ItemControl extends UIComponent {
  /** A parameter: the labels of the items that it starts with. */
  declare labels: any[] | undefined;
  /** A parameter: the data that goes with `labels`. */
  declare data: any[] | undefined;

  override init(): void {
    super.init();
    const { labels, data } = this;
    if (!Array.isArray(labels) || labels.length === 0) return;
    this.dataProvider = labels.map((label, index) => itemFrom(label, data?.[index]));
  }

  /**
   * An array, or a provider such as a RecordSet.
   * @partial an array has the methods of a provider only once it has been assigned here
   */
  get dataProvider(): any {
    return ask(this, ({ model }: Chooser) => model.provider);
  }

  set dataProvider(value: any) {
    change(this, ({ model }: Chooser) => model.use(asDataProvider(value ?? [])));
  }

  /** The number of items. */
  get length(): number {
    return ask(this, ({ model }: Chooser) => model.length);
  }

  set length(_: number) {}

  /** The field of an item that shows. */
  get labelField(): string {
    return ask(this, ({ model }: Chooser) => model.labelField);
  }

  set labelField(value: string) {
    change(this, ({ model }: Chooser) => (model.labelField = toText(value)));
  }

  /** Gives the text that shows for an item. */
  get labelFunction(): ((item: any) => any) | undefined {
    return ask(this, ({ model }: Chooser) => model.labelFunction);
  }

  set labelFunction(value: ((item: any) => any) | undefined) {
    change(this, ({ model }: Chooser) => (model.labelFunction = typeof value === "function" ? value : undefined));
  }

  /** Of several, the one that was selected last. Setting it sends no event. */
  get selectedIndex(): number | undefined {
    return ask(this, (widget: Chooser) => widget.selectedIndex);
  }

  set selectedIndex(value: number | null | undefined) {
    change(this, (widget: Chooser) => widget.select(value), true);
  }

  /** Of several, the one that was selected last. */
  get selectedItem(): any {
    return this.getItemAt(this.selectedIndex);
  }

  set selectedItem(value: any) {
    const indices = Array.from({ length: this.length }, (_, index) => index);
    this.selectedIndex = indices.find((index) => this.getItemAt(index) === value);
  }

  /** The selected item's data, or its label where it has none. In an editable combo box, the text. */
  get value(): any {
    return ask(this, (widget: Chooser) => widget.value);
  }

  set value(_: any) {}

  /** How many items show at once. */
  get rowCount(): number {
    return ask(this, (widget: Chooser) => widget.rowCount);
  }

  set rowCount(value: number) {
    change(this, (widget: Chooser) => (widget.rowCount = int(value)), true);
    coreOf(this)?.draw();
  }

  /** Adds an item, or one with this label and data, at the end. */
  addItem(label: any, data?: any): void {
    callProvider(this, "addItem", itemFrom(label, data));
  }

  /** Inserts an item, or one with this label and data. */
  addItemAt(index: number, label: any, data?: any): void {
    callProvider(this, "addItemAt", index, itemFrom(label, data));
  }

  /** Puts an item in place of another. */
  replaceItemAt(index: number, label: any, data?: any): void {
    callProvider(this, "replaceItemAt", index, itemFrom(label, data));
  }

  /** Returns the item that it removed. */
  removeItemAt(index: number): any {
    return callProvider(this, "removeItemAt", index);
  }

  /** Removes every item. */
  removeAll(): void {
    callProvider(this, "removeAll");
  }

  /** The item at an index, from 0. */
  getItemAt(index: number | undefined): any {
    return ask(this, ({ model }: Chooser) => model.itemAt(index));
  }

  /** `order` is "ASC", "DESC" or flags of `Array.sortOn`. */
  sortItemsBy(field: string, order?: string | number): void {
    callProvider(this, "sortItemsBy", field, order);
  }

  /** Sorts as `Array.sort` does. */
  sortItems(compare?: (a: any, b: any) => any, flags?: number): void {
    callProvider(this, "sortItems", compare, flags);
  }

  /** Sets `dataProvider`. */
  setDataProvider(provider: any): void {
    this.dataProvider = provider;
  }

  /** The same as `length`. */
  getLength(): number {
    return this.length;
  }

  /** The same as `value`. */
  getValue(): any {
    return this.value;
  }

  /** The same as `selectedItem`. */
  getSelectedItem(): any {
    return this.selectedItem;
  }

  /** The same as `selectedIndex`. */
  getSelectedIndex(): number | undefined {
    return this.selectedIndex;
  }

  /** Sets `selectedIndex`. */
  setSelectedIndex(index: number | undefined): void {
    this.selectedIndex = index;
  }
}
