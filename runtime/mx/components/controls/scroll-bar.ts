import { toBoolean, toNumber } from "../../../language/convert.js";
import type { TextField } from "../../../api/display/text-field.js";
import { ask, change } from "../common/component.js";
import { ScrollBarWidget } from "../widgets/scroll-bar.js";
import { mount, UIComponent } from "./ui-component.js";

/**
 * A scroll bar for a text field, or for anything else through its `scroll` event.
 * @flash mx.controls.UIScrollBar
 * @linkage UIScrollBar
 */
export class UIScrollBar extends UIComponent {
  /** A parameter: the name of the text field, on the same timeline, that it starts to scroll. */
  declare _targetInstanceName: string | undefined;

  override createChildren(): void {
    mount(this, "UIScrollBar", ScrollBarWidget);
    if (this._targetInstanceName) this.setScrollTarget(this._parent?.[this._targetInstanceName]);
  }

  /** Whether it lies on its side. */
  get horizontal(): boolean {
    return ask(this, (bar: ScrollBarWidget) => bar.horizontal);
  }

  set horizontal(value: boolean) {
    change(this, (bar: ScrollBarWidget) => bar.setHorizontal(toBoolean(value)));
  }

  /** Where the thumb is. Setting it sends no event. */
  get scrollPosition(): number {
    return ask(this, (bar: ScrollBarWidget) => bar.position);
  }

  set scrollPosition(value: number) {
    change(this, (bar: ScrollBarWidget) => (bar.position = toNumber(value)));
  }

  /** How far an arrow moves it. */
  get lineScrollSize(): number {
    return ask(this, (bar: ScrollBarWidget) => bar.lineStep);
  }

  set lineScrollSize(value: number) {
    change(this, (bar: ScrollBarWidget) => (bar.lineStep = toNumber(value) || 1));
  }

  /** How far a press on the track moves it. */
  get pageScrollSize(): number {
    return ask(this, (bar: ScrollBarWidget) => bar.pageStep || bar.pageSize);
  }

  set pageScrollSize(value: number) {
    change(this, (bar: ScrollBarWidget) => (bar.pageStep = toNumber(value) || 0));
  }

  /** Sets how much shows at once, and the least and the greatest position. */
  setScrollProperties(pageSize: number, min: number, max: number): void {
    change(this, (bar: ScrollBarWidget) => bar.setRange(pageSize, min, max));
  }

  /** Ties it to a text field. */
  setScrollTarget(field?: TextField): void {
    change(this, (bar: ScrollBarWidget) => bar.attach(field));
  }
}
