import { asString, toText, type uint } from "../../convert.js";
import { declareClass } from "../../traits.js";

export class EventPhase {
  static readonly CAPTURING_PHASE: uint = 1;
  static readonly AT_TARGET: uint = 2;
  static readonly BUBBLING_PHASE: uint = 3;
}

/** What a dispatcher changes and reads in an event. */
export interface EventState {
  type: string;
  bubbles: boolean;
  cancelable: boolean;
  target: unknown;
  isPrevented?: boolean;
  isStopped?: boolean;
}

export class Event {
  static readonly ACTIVATE: string = "activate";
  static readonly ADDED: string = "added";
  static readonly ADDED_TO_STAGE: string = "addedToStage";
  static readonly CANCEL: string = "cancel";
  static readonly CHANGE: string = "change";
  static readonly CLEAR: string = "clear";
  static readonly CLOSE: string = "close";
  static readonly CLOSING: string = "closing";
  static readonly COMPLETE: string = "complete";
  static readonly CONNECT: string = "connect";
  static readonly COPY: string = "copy";
  static readonly CUT: string = "cut";
  static readonly DEACTIVATE: string = "deactivate";
  static readonly ENTER_FRAME: string = "enterFrame";
  static readonly EXIT_FRAME: string = "exitFrame";
  static readonly EXITING: string = "exiting";
  static readonly FRAME_CONSTRUCTED: string = "frameConstructed";
  static readonly ID3: string = "id3";
  static readonly INIT: string = "init";
  static readonly MOUSE_LEAVE: string = "mouseLeave";
  static readonly OPEN: string = "open";
  static readonly PASTE: string = "paste";
  static readonly REMOVED: string = "removed";
  static readonly REMOVED_FROM_STAGE: string = "removedFromStage";
  static readonly RENDER: string = "render";
  static readonly RESIZE: string = "resize";
  static readonly SCROLL: string = "scroll";
  static readonly SELECT: string = "select";
  static readonly SELECT_ALL: string = "selectAll";
  static readonly SOUND_COMPLETE: string = "soundComplete";
  static readonly UNLOAD: string = "unload";

  readonly $state: EventState;

  constructor(type: string, bubbles: boolean = false, cancelable: boolean = false) {
    this.$state = { type: asString(type), bubbles: Boolean(bubbles), cancelable: Boolean(cancelable), target: null };
  }

  get type(): string {
    return this.$state.type;
  }

  get bubbles(): boolean {
    return this.$state.bubbles;
  }

  get cancelable(): boolean {
    return this.$state.cancelable;
  }

  get target(): any {
    return this.$state.target;
  }

  /** With no display list, an event never leaves its target. */
  get currentTarget(): any {
    return this.$state.target;
  }

  get eventPhase(): uint {
    return EventPhase.AT_TARGET;
  }

  clone(): Event {
    return new Event(this.type, this.bubbles, this.cancelable);
  }

  preventDefault(): void {
    this.$state.isPrevented = this.cancelable;
  }

  isDefaultPrevented(): boolean {
    return this.$state.isPrevented === true;
  }

  stopPropagation(): void {}

  stopImmediatePropagation(): void {
    this.$state.isStopped = true;
  }

  formatToString(className: string, ...names: any[]): string {
    const show = (value: unknown): string => (typeof value === "string" ? `"${value}"` : toText(value));
    return `[${className}${names.map((name) => ` ${name}=${show(Reflect.get(this, name))}`).join("")}]`;
  }

  toString(): string {
    return this.formatToString("Event", ...COMMON_FIELDS);
  }

  static {
    declareClass(this, "flash.events::Event");
  }
}

export const COMMON_FIELDS = ["type", "bubbles", "cancelable", "eventPhase"];
