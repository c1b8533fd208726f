import type { KeyStroke } from "../../../core/display/node.js";
import { KEY } from "../../../core/text/caret-keys.js";
import { MarkedWidget } from "./check-box.js";
import { fillBox, inset, type Box } from "./shapes.js";
import type { Theme } from "./theme.js";

/** Radio buttons of which at most one is selected, in the order in which they joined. */
export class RadioSet {
  readonly members: RadioButtonWidget[] = [];

  /** `group` is what scripts see of it. */
  constructor(
    readonly name: string,
    readonly group: any,
  ) {}

  get selection(): RadioButtonWidget | undefined {
    return this.members.find((member) => member.selected);
  }

  select(chosen: RadioButtonWidget | undefined): void {
    for (const member of this.members) member.show(member === chosen);
  }
}

/** Emits `click` when the user selects it. */
export class RadioButtonWidget extends MarkedWidget {
  data: unknown = undefined;
  set: RadioSet | undefined = undefined;
  protected readonly radius = Infinity;

  /** Its data, or its label where it has none. */
  get value(): unknown {
    return this.data == null || this.data === "" ? this.label : this.data;
  }

  join(set: RadioSet): void {
    this.dispose();
    this.set = set;
    set.members.push(this);
    if (this.selected) set.select(this);
  }

  override setSelected(selected: boolean): void {
    if (selected) this.set?.select(this);
    this.show(selected);
  }

  /** Leaves the others of its set as they are. */
  show(selected: boolean): void {
    this.selected = selected;
    this.host.invalidate();
  }

  /** The arrow keys move the selection, and the focus with it. */
  override pressKey(key: KeyStroke): boolean {
    if (key.code < KEY.left || key.code > KEY.down) return super.pressKey(key);
    const members = this.set?.members.filter((member) => member.host.enabled && member.clip._visible) ?? [];
    const step = key.code === KEY.left || key.code === KEY.up ? -1 : 1;
    const next = members.at((members.indexOf(this) + step) % members.length);
    next?.host.takeFocus();
    next?.click();
    return true;
  }

  override dispose(): void {
    this.set?.members.splice(this.set.members.indexOf(this), 1);
    this.set = undefined;
  }

  protected click(): void {
    if (this.selected) return;
    this.setSelected(true);
    this.emit("click");
  }

  protected drawMark(place: Box, theme: Theme): void {
    fillBox(this.clip, inset(place, 4), this.host.enabled ? theme.radioDot : theme.disabledText, Infinity);
  }
}
