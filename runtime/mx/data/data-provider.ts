import { int, toText } from "../../language/convert.js";
import { FlashObject } from "../../language/flash-object.js";
import { invoke } from "../../language/invoke.js";
import { defineHidden, isObject } from "../../language/values.js";
import { sortOn } from "../../language/methods.js";
import { SortFlag } from "../../language/sort.js";

/** What a data provider passes to the `modelChanged` method of its views. */
export interface ModelChange {
  /** "addRows", "deleteRows", "updateRows", "updateAll" or "sort". */
  event: string;
  firstRow?: number;
  lastRow?: number;
  source?: any;
}

const viewLists = /* @__PURE__ */ new WeakMap<object, Set<unknown>>();

function viewsOf(provider: object): Set<unknown> {
  if (!viewLists.has(provider)) viewLists.set(provider, new Set());
  return viewLists.get(provider)!;
}

function itemsOf(provider: DataProvider): any[] {
  return Array.isArray(provider) ? provider : (provider.items ??= []);
}

function tell(source: DataProvider, event: string, firstRow?: number, lastRow = firstRow): void {
  for (const view of Array.from(viewsOf(source))) invoke(view, "modelChanged", { event, firstRow, lastRow, source });
}

/**
 * A list of items that tells the components which show it of every change.
 * @flash DataProviderClass
 */
export class DataProvider extends FlashObject {
  /** The items. Changing them here tells no view. */
  declare items: any[];

  constructor() {
    super();
    this.items = [];
  }

  /** The number of items. */
  getLength(): number {
    return itemsOf(this).length;
  }

  /** The item at an index, from 0. */
  getItemAt(index: number): any {
    return itemsOf(this)[index];
  }

  /** Adds an item at the end. */
  addItem(item: any): void {
    this.addItemAt(this.getLength(), item);
  }

  /** Inserts an item. An index past the end adds it there. */
  addItemAt(index: number, item: any): void {
    const row = Math.min(int(index), this.getLength());
    if (row < 0) return;
    itemsOf(this).splice(row, 0, item);
    tell(this, "addRows", row);
  }

  /** Returns the item that it removed. */
  removeItemAt(index: number): any {
    if (index == null || !(index >= 0 && index < this.getLength())) return undefined;
    const [item] = itemsOf(this).splice(index, 1);
    tell(this, "deleteRows", int(index));
    return item;
  }

  /** Removes every item. */
  removeAll(): void {
    tell(this, "deleteRows", 0, itemsOf(this).splice(0).length - 1);
  }

  /** Puts an item in place of another. */
  replaceItemAt(index: number, item: any): void {
    if (index == null || !(index >= 0 && index < this.getLength())) return;
    itemsOf(this)[index] = item;
    tell(this, "updateRows", int(index));
  }

  /** Changes one field of an item. */
  editField(index: number, field: string, value: any): void {
    const item: unknown = this.getItemAt(index);
    if (!isObject(item)) return;
    item[field] = value;
    tell(this, "updateRows", int(index));
  }

  /** `order` is "ASC", "DESC" or flags of `Array.sortOn`. */
  sortItemsBy(field: string, order?: string | number): void {
    const items = itemsOf(this);
    const isNumeric = items.every((item) => typeof item?.[field] === "number");
    const flags =
      (toText(order).toUpperCase() === "DESC" ? SortFlag.DESCENDING : 0) | (isNumeric ? SortFlag.NUMERIC : 0);
    sortOn(items, field, typeof order === "number" ? order : flags);
    tell(this, "sort");
  }

  /** Sorts as `Array.sort` does. */
  sortItems(compare?: (a: any, b: any) => any, flags?: number): void {
    invoke(itemsOf(this), "sort", compare, flags);
    tell(this, "sort");
  }

  /** Registers an object with a `modelChanged` method, and calls that. */
  addView(view: any): void {
    viewsOf(this).add(view);
    invoke(view, "modelChanged", { event: "updateAll", source: this });
  }

  /** Stops telling a view of changes. */
  removeView(view: any): void {
    viewsOf(this).delete(view);
  }
}

/** Gives an array the methods of DataProvider, which Flash's components added to all arrays. */
export function asDataProvider(source: unknown): unknown {
  if (!Array.isArray(source)) return source;
  for (const name of Object.getOwnPropertyNames(DataProvider.prototype)) {
    if (!(name in source)) defineHidden(source, name, DataProvider.prototype[name as keyof DataProvider]);
  }
  return source;
}

/** The lists' methods take an item, or its label and data. */
export function itemFrom(label: unknown, data: unknown): unknown {
  return isObject(label) ? label : { label, data };
}
