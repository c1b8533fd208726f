import { toText } from "../../../language/convert.js";
import { equals } from "../../../language/operators.js";
import { EventDispatcher } from "../../events/event-dispatcher.js";
import { ask, change } from "../common/component.js";
import { DEFAULT_GROUP, joinGroup, setOf } from "../common/radio-groups.js";
import { RadioButtonWidget } from "../widgets/radio-button.js";
import { LabelledControl } from "./labelled.js";
import { mount } from "./ui-component.js";

/**
 * One choice of a group. The group is a variable of the same timeline, named by `groupName`.
 * @flash mx.controls.RadioButton
 * @linkage RadioButton
 */
export class RadioButton extends LabelledControl {
  override createChildren(): void {
    mount(this, "RadioButton", RadioButtonWidget);
    this.groupName ||= DEFAULT_GROUP;
  }

  /** The value that it stands for. */
  get data(): any {
    return ask(this, (radio: RadioButtonWidget) => radio.data);
  }

  set data(value: any) {
    change(this, (radio: RadioButtonWidget) => (radio.data = value));
  }

  /** The name of its group. */
  get groupName(): string {
    return ask(this, (radio: RadioButtonWidget) => radio.set?.name ?? "");
  }

  set groupName(value: string) {
    joinGroup(this, toText(value), RadioButtonGroup);
  }

  /** Its group sends a `click` too. */
  override dispatchEvent(event: any): void {
    const group: RadioButtonGroup | undefined = ask(this, (radio: RadioButtonWidget) => radio.set?.group);
    super.dispatchEvent(event);
    if (event?.type === "click") group?.dispatchEvent({ type: "click" });
  }
}

/**
 * The radio buttons of one timeline that have the same group name. It sends `click` when the user chooses one.
 * @flash mx.controls.RadioButtonGroup
 */
export class RadioButtonGroup extends EventDispatcher {
  /** The name of the group. */
  get groupName(): string {
    return setOf(this).name;
  }

  set groupName(_: string) {}

  /** The selected button. */
  get selection(): RadioButton | undefined {
    return setOf(this).selection?.clip as RadioButton | undefined;
  }

  set selection(value: RadioButton | null | undefined) {
    const set = setOf(this);
    set.select(set.members.find((member) => member.clip === value));
  }

  /** The same as `selection`. */
  get selectedRadio(): RadioButton | undefined {
    return this.selection;
  }

  set selectedRadio(value: RadioButton | undefined) {
    this.selection = value;
  }

  /** The selected button's data, or its label where it has none. Setting it selects that button. */
  get selectedData(): any {
    return setOf(this).selection?.value;
  }

  set selectedData(value: any) {
    const set = setOf(this);
    set.select(set.members.find((member) => equals(member.value, value)));
  }

  /** Whether all of its buttons are enabled. */
  get enabled(): boolean {
    return setOf(this).members.every((member) => member.clip.enabled);
  }

  set enabled(value: boolean) {
    for (const member of setOf(this).members) member.clip.enabled = value;
  }

  /** The same as `selectedData`. */
  getValue(): any {
    return this.selectedData;
  }
}
