import type { MovieClip } from "../../../api/display/movie-clip.js";
import type { DisplayNode } from "../../../core/display/node.js";
import { stage } from "../../../core/display/stage-state.js";
import { coreOf, resizeWidget } from "../common/component.js";
import type { WidgetClass } from "../common/core.js";
import type { Widget } from "../widgets/widget.js";
import { UIObject } from "./ui-object.js";

/**
 * A UIObject that can have the focus. It sends `focusIn` and `focusOut`, and a built-in control also `keyDown`.
 * @flash mx.core.UIComponent
 * @linkage UIComponent
 */
export class UIComponent extends UIObject {
  override init(): void {
    super.init();
    this.focusEnabled ??= true;
  }

  /** Gives it the keyboard's focus. */
  setFocus(): void {
    coreOf(this)?.takeFocus();
  }

  /** The component that has the focus, or else the object that has it. */
  getFocus(): any {
    let node: DisplayNode | undefined = stage.focus;
    while (node && !(node.object instanceof UIComponent)) node = node.parent;
    return (node ?? stage.focus)?.object ?? null;
  }
}

export function mount(control: MovieClip, className: string, Class: WidgetClass<Widget>): void {
  control.className ??= className;
  // The symbol of a subclass gives its size by a placeholder.
  if (control.__width > 0) resizeWidget(control, control.__width, control.__height);
  if (control.boundingBox_mc) control.boundingBox_mc._visible = false;
  coreOf(control)?.createWidget(Class);
}
