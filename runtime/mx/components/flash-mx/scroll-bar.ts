import { toBoolean, toNumber } from "../../../language/convert.js";
import type { TextField } from "../../../api/display/text-field.js";
import { ask, change } from "../common/component.js";
import { ScrollBarWidget } from "../widgets/scroll-bar.js";
import { FUIComponent, mount } from "./ui-component.js";

/**
 * A scroll bar for a text field, or for anything else through its change handler.
 * @flash FScrollBarClass
 * @linkage FScrollBarSymbol
 */
export class FScrollBar extends FUIComponent {
  /** A parameter: whether it starts horizontal. */
  declare horizontal: boolean | undefined;
  /** A parameter: the name of the text field, on the same timeline, that it starts to scroll. */
  declare _targetInstanceName: string | undefined;

  override init(): void {
    mount(this, ScrollBarWidget, "scroll");
    this.setHorizontal(toBoolean(this.horizontal));
    if (this._targetInstanceName) this.setScrollTarget(this._parent?.[this._targetInstanceName]);
    super.init();
  }

  /** Sets its length. */
  override setSize(length?: number): void {
    if (ask(this, (bar: ScrollBarWidget) => bar.horizontal)) super.setSize(length);
    else super.setSize(undefined, length);
  }

  /** Lays it on its side, or stands it up. */
  setHorizontal(horizontal = true): void {
    change(this, (bar: ScrollBarWidget) => bar.setHorizontal(toBoolean(horizontal)));
    this.setSize();
  }

  /** Where the thumb is, from the least position to the greatest. */
  getScrollPosition(): number {
    return ask(this, (bar: ScrollBarWidget) => bar.position);
  }

  /** Moves the thumb, and calls the change handler if that is a change. */
  setScrollPosition(position: number): void {
    const before = this.getScrollPosition();
    change(this, (bar: ScrollBarWidget) => (bar.position = toNumber(position)));
    if (this.getScrollPosition() !== before) this.executeCallBack();
  }

  /** Sets how much shows at once, and the least and the greatest position. */
  setScrollProperties(pageSize: number, min: number, max: number): void {
    change(this, (bar: ScrollBarWidget) => bar.setRange(pageSize, min, max));
  }

  /** Sets how far an arrow moves it. */
  setSmallScroll(distance: number): void {
    change(this, (bar: ScrollBarWidget) => (bar.lineStep = toNumber(distance) || 1));
  }

  /** Sets how far a press on the track moves it. */
  setLargeScroll(distance: number): void {
    change(this, (bar: ScrollBarWidget) => (bar.pageStep = toNumber(distance) || 0));
  }

  /** Ties it to a text field. */
  setScrollTarget(field?: TextField): void {
    change(this, (bar: ScrollBarWidget) => bar.attach(field));
  }
}
