import { toText } from "../../../language/convert.js";
import { ask, change } from "../common/component.js";
import { ButtonWidget } from "../widgets/button.js";
import { FLabelled } from "./labelled.js";
import { mount, type ComponentHandler } from "./ui-component.js";

/**
 * A button with a label.
 * @flash FPushButtonClass
 * @linkage FPushButtonSymbol
 */
export class FPushButton extends FLabelled {
  /** A parameter: what a click calls, with the button. */
  declare clickHandler: ComponentHandler | undefined;

  override init(): void {
    mount(this, ButtonWidget, "click");
    if (this.clickHandler) this.setClickHandler(this.clickHandler, this.handlerObj);
    super.init();
  }

  /** Names the function that a click calls, with the button. By default it is on the timeline that holds the button. */
  setClickHandler(handler?: ComponentHandler, location?: any): void {
    this.setChangeHandler(handler, location);
  }
}

/**
 * A button with a symbol of the library on it, and a label if it is given one.
 * @flash FIconButtonClass
 * @linkage FIconButtonSymbol
 */
export class FIconButton extends FPushButton {
  /** A parameter: the linkage name of the icon that it starts with. */
  declare icon: string | undefined;

  override init(): void {
    super.init();
    if (this.icon) this.setIcon(this.icon);
  }

  /** The linkage name of the icon. */
  getIcon(): string {
    return ask(this, (button: ButtonWidget) => button.icon);
  }

  /** Shows the symbol with this linkage name. */
  setIcon(linkage?: string): void {
    change(this, (button: ButtonWidget) => (button.icon = toText(linkage ?? "")));
  }
}
