import { toText } from "../../../language/convert.js";
import { invoke } from "../../../language/invoke.js";
import { keys } from "../../../language/keys.js";
import { isObject } from "../../../language/values.js";
import { asDataProvider, type ModelChange } from "../../data/data-provider.js";

/** A list's view of its data provider, with a selection that follows the items as they come, go and move. */
export class ListModel {
  provider: any = undefined;
  /** In the order in which they were selected. */
  selection: readonly number[] = [];
  labelField = "label";
  labelFunction: ((item: unknown) => unknown) | undefined = undefined;
  /** What identifies the selected items after a sort. */
  private selectedKeys: unknown[] = [];

  constructor(private readonly onChanged: () => void) {
    this.use(asDataProvider([]));
  }

  get length(): number {
    return invoke(this.provider, "getLength") ?? this.provider?.length ?? 0;
  }

  /** The one that was selected last. */
  get selectedIndex(): number | undefined {
    return this.selection.at(-1);
  }

  get selectedItem(): any {
    return this.itemAt(this.selectedIndex);
  }

  /** The selected item's data, or its label where it has none. */
  get value(): unknown {
    return this.selectedItem?.data ?? (this.selectedIndex === undefined ? undefined : this.labelAt(this.selectedIndex));
  }

  use(provider: unknown): void {
    invoke(this.provider, "removeView", this);
    this.provider = provider;
    this.select([]);
    invoke(provider, "addView", this);
  }

  /** Calls a method of the provider. */
  call(method: string, ...args: unknown[]): any {
    return invoke(this.provider, method, ...args);
  }

  itemAt(index: number | undefined): any {
    return index === undefined ? undefined : this.call("getItemAt", index);
  }

  /** An item with no label shows all of its fields. */
  labelAt(index: number): string {
    const item: unknown = this.itemAt(index);
    if (item == null) return "";
    const label = this.labelFunction?.(item) ?? (isObject(item) ? item[this.labelField] : item);
    if (label !== undefined || !isObject(item)) return toText(label);
    return keys(item)
      .filter((key) => key !== "__ID__")
      .map((key) => toText(item[key]))
      .join(", ");
  }

  /** Indices that no item has are left out. */
  select(indices: readonly unknown[]): void {
    const { length } = this;
    const numbers = indices.filter((index) => index != null).map(Number);
    this.selection = Array.from(new Set(numbers)).filter(
      (index) => Number.isInteger(index) && index >= 0 && index < length,
    );
    this.selectedKeys = this.selection.map((index) => this.keyAt(index));
    this.onChanged();
  }

  /** The provider calls it. */
  modelChanged(change: ModelChange): void {
    const { event, firstRow: first = 0, lastRow: last = first } = change;
    const count = last - first + 1;
    let { selection } = this;
    if (event === "addRows") selection = selection.map((index) => (index >= first ? index + count : index));
    else if (event === "deleteRows") {
      selection = selection.flatMap((index) => (index < first ? index : index > last ? index - count : []));
    } else if (event === "sort" && selection.length > 0) {
      const all = Array.from({ length: this.length }, (_, index) => this.keyAt(index));
      selection = this.selectedKeys.map((key) => all.indexOf(key));
    }
    this.select(selection);
  }

  private keyAt(index: number): unknown {
    return this.call("getItemID", index) ?? this.itemAt(index);
  }
}
