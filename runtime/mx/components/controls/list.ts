import { int, toBoolean, toText } from "../../../language/convert.js";
import { ask, change } from "../common/component.js";
import { ListWidget } from "../widgets/list.js";
import { ItemControl } from "./item-control.js";
import { mount } from "./ui-component.js";

/**
 * A scrolling list from which the user selects one item, or several with Shift and Control.
 * @flash mx.controls.List
 * @linkage List
 * @partial rows show text only, with no icons or cell renderers, and do not scroll sideways
 */
export class List extends ItemControl {
  override createChildren(): void {
    mount(this, "List", ListWidget);
  }

  /** Whether several items can be selected. */
  get multipleSelection(): boolean {
    return ask(this, (list: ListWidget) => list.multiple);
  }

  set multipleSelection(value: boolean) {
    change(this, (list: ListWidget) => (list.multiple = toBoolean(value)));
  }

  /** Whether the user can select at all. */
  get selectable(): boolean {
    return ask(this, (list: ListWidget) => list.selectable);
  }

  set selectable(value: boolean) {
    change(this, (list: ListWidget) => (list.selectable = toBoolean(value)));
  }

  /** In the order in which they were selected. Undefined if there are none. */
  get selectedIndices(): number[] | undefined {
    return ask(this, (list: ListWidget) => list.selectedIndices);
  }

  set selectedIndices(value: number[] | undefined) {
    change(this, (list: ListWidget) => list.model.select(Array.isArray(value) ? value : []), true);
  }

  /** In the order in which they were selected. Undefined if there are none. */
  get selectedItems(): any[] | undefined {
    return this.selectedIndices?.map((index) => this.getItemAt(index));
  }

  set selectedItems(_: any[] | undefined) {}

  /** In pixels. It follows the font until it is set. */
  get rowHeight(): number {
    return ask(this, (list: ListWidget) => list.rowHeight);
  }

  set rowHeight(value: number) {
    change(this, (list: ListWidget) => (list.fixedRowHeight = Math.max(0, int(value))));
  }

  /** The index of the item at the top. */
  get vPosition(): number {
    return ask(this, (list: ListWidget) => list.firstRow);
  }

  set vPosition(value: number) {
    change(this, (list: ListWidget) => (list.firstRow = value));
  }

  /** The highest `vPosition`. */
  get maxVPosition(): number {
    return ask(this, (list: ListWidget) => list.maxFirstRow);
  }

  set maxVPosition(_: number) {}

  /** When the scroll bar shows: "on", "off" or "auto". */
  get vScrollPolicy(): string {
    return ask(this, (list: ListWidget) => list.scrollPolicy);
  }

  set vScrollPolicy(value: string) {
    change(this, (list: ListWidget) => (list.scrollPolicy = toText(value)));
  }
}
