import { toText } from "../../../language/convert.js";
import { ask, change } from "../common/component.js";
import type { PressableWidget } from "../widgets/button.js";
import { FUIComponent } from "./ui-component.js";

/** A Flash MX component with a label. */
export abstract class FLabelled extends FUIComponent {
  /** A parameter: the label that it starts with. */
  declare label: string | undefined;
  /** A parameter: the side that the label starts on. */
  declare labelPlacement: string | undefined;

  override init(): void {
    if (this.label != null) this.setLabel(this.label);
    if (this.labelPlacement) this.setLabelPlacement(this.labelPlacement);
    super.init();
  }

  /** The text that it shows. */
  getLabel(): string {
    return ask(this, (widget: PressableWidget) => widget.label);
  }

  /** Changes the text that it shows. */
  setLabel(label: any): void {
    change(this, (widget: PressableWidget) => (widget.label = toText(label)));
  }

  /** Puts the label to the "left" or "right" of the mark or icon. */
  setLabelPlacement(side: string): void {
    change(this, (widget: PressableWidget) => (widget.labelPlacement = toText(side).toLowerCase()));
  }
}
