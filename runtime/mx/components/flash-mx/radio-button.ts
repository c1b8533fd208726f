import { toBoolean, toText } from "../../../language/convert.js";
import { FlashObject } from "../../../language/flash-object.js";
import { equals } from "../../../language/operators.js";
import { ask, change } from "../common/component.js";
import { DEFAULT_GROUP, joinGroup, setOf } from "../common/radio-groups.js";
import { RadioButtonWidget } from "../widgets/radio-button.js";
import { FLabelled } from "./labelled.js";
import { callHandler, mount, type ComponentHandler } from "./ui-component.js";

/**
 * One choice of a group. The group is a variable of the same timeline, named by `groupName`.
 * @flash FRadioButtonClass
 * @linkage FRadioButtonSymbol
 */
export class FRadioButton extends FLabelled {
  /** A parameter: whether it starts selected. */
  declare initialState: boolean | undefined;
  /** A parameter: the group that it starts in. */
  declare groupName: string | undefined;
  /** A parameter: the data that it starts with. */
  declare data: any;

  override init(): void {
    mount(this, RadioButtonWidget, "click");
    this.setData(this.data);
    this.setGroupName(this.groupName || DEFAULT_GROUP);
    change(this, (radio: RadioButtonWidget) => radio.setSelected(toBoolean(this.initialState)));
    super.init();
  }

  /** With no handler of its own, it calls that of its group, with the group. */
  override executeCallBack(): void {
    const group: FRadioButtonGroup | undefined = ask(this, (radio: RadioButtonWidget) => radio.set?.group);
    if (this.changeHandler || !group) super.executeCallBack();
    else callHandler(group.changeHandler, group.handlerObj ?? this._parent, group);
  }

  /** Whether it is selected. */
  getState(): boolean {
    return ask(this, (radio: RadioButtonWidget) => radio.selected);
  }

  /** Selects it, which clears the rest of its group and calls the change handler, or clears it. */
  setState(selected = true): void {
    const isNewChoice = toBoolean(selected) && !this.getState();
    change(this, (radio: RadioButtonWidget) => radio.setSelected(toBoolean(selected)));
    if (isNewChoice) this.executeCallBack();
  }

  /** While it is selected: its data, or its label where it has none. */
  getValue(): any {
    return ask(this, (radio: RadioButtonWidget) => (radio.selected ? radio.value : undefined));
  }

  /** The value that it stands for. */
  getData(): any {
    return ask(this, (radio: RadioButtonWidget) => radio.data);
  }

  /** Changes the value that it stands for. */
  setData(data: any): void {
    change(this, (radio: RadioButtonWidget) => (radio.data = data));
  }

  /** The name of its group. */
  getGroupName(): string {
    return ask(this, (radio: RadioButtonWidget) => radio.set?.name ?? "");
  }

  /** Moves it to another group. */
  setGroupName(name: string): void {
    joinGroup(this, toText(name), FRadioButtonGroup);
  }
}

function buttonsOf(group: FRadioButtonGroup): FRadioButton[] {
  return setOf(group).members.map((member) => member.clip as FRadioButton);
}

/**
 * The radio buttons of one timeline that have the same group name.
 * @flash FRadioButtonGroupClass
 */
export class FRadioButtonGroup extends FlashObject {
  /** What a new choice calls, with the group. */
  declare changeHandler: ComponentHandler | undefined;
  /** Where the handler is. By default that is the timeline which holds the buttons. */
  declare handlerObj: any;

  /** The selected button's data, or its label where it has none. */
  getValue(): any {
    return setOf(this).selection?.value;
  }

  /** Selects the button with this data or, failing that, this label. */
  setValue(value: any): void {
    const buttons = buttonsOf(this);
    const withData = buttons.find((button) => button.getData() != null && equals(button.getData(), value));
    (withData ?? buttons.find((button) => button.getLabel() === toText(value)))?.setState(true);
  }

  /** Names the function that a new choice calls, with the group. It replaces the handlers of the buttons. */
  setChangeHandler(handler?: ComponentHandler, location?: any): void {
    this.changeHandler = handler;
    this.handlerObj = location;
    for (const button of buttonsOf(this)) button.setChangeHandler(undefined);
  }

  /** Undefined while some buttons are enabled and others not. */
  getEnabled(): boolean | undefined {
    const states = new Set(buttonsOf(this).map((button) => button.getEnabled()));
    return states.size === 1 ? states.has(true) : undefined;
  }

  /** Turns every button on, or dims them. */
  setEnabled(enabled = true): void {
    for (const button of buttonsOf(this)) button.setEnabled(enabled);
  }

  /** The name of the group. */
  getGroupName(): string {
    return setOf(this).name;
  }

  /** Moves every button to the group of this name. */
  setGroupName(name: string): void {
    for (const button of buttonsOf(this)) button.setGroupName(name);
  }

  /** Puts every label to the "left" or "right". */
  setLabelPlacement(side: string): void {
    for (const button of buttonsOf(this)) button.setLabelPlacement(side);
  }

  /** Gives every button this width. */
  setSize(width: number): void {
    for (const button of buttonsOf(this)) button.setSize(width);
  }

  /** Sets a style for every button. */
  setStyleProperty(name: string, value: any): void {
    for (const button of buttonsOf(this)) button.setStyleProperty(name, value);
  }
}
