import type { int } from "../../convert.js";
import { declareClass } from "../../traits.js";
import { COMMON_FIELDS, Event } from "./event.js";

export class TimerEvent extends Event {
  static readonly TIMER: string = "timer";
  static readonly TIMER_COMPLETE: string = "timerComplete";

  override clone(): Event {
    return new TimerEvent(this.type, this.bubbles, this.cancelable);
  }

  override toString(): string {
    return this.formatToString("TimerEvent", ...COMMON_FIELDS);
  }

  /** Nothing is drawn, so there is nothing to redraw. */
  updateAfterEvent(): void {}

  static {
    declareClass(this, "flash.events::TimerEvent");
  }
}

export class ProgressEvent extends Event {
  static readonly PROGRESS: string = "progress";
  static readonly SOCKET_DATA: string = "socketData";

  constructor(
    type: string,
    bubbles: boolean = false,
    cancelable: boolean = false,
    public bytesLoaded: number = 0,
    public bytesTotal: number = 0,
  ) {
    super(type, bubbles, cancelable);
  }

  override clone(): Event {
    return new ProgressEvent(this.type, this.bubbles, this.cancelable, this.bytesLoaded, this.bytesTotal);
  }

  override toString(): string {
    return this.formatToString("ProgressEvent", ...COMMON_FIELDS, "bytesLoaded", "bytesTotal");
  }

  static {
    declareClass(this, "flash.events::ProgressEvent");
  }
}

export class HTTPStatusEvent extends Event {
  static readonly HTTP_STATUS: string = "httpStatus";
  static readonly HTTP_RESPONSE_STATUS: string = "httpResponseStatus";

  constructor(
    type: string,
    bubbles: boolean = false,
    cancelable: boolean = false,
    public status: int = 0,
  ) {
    super(type, bubbles, cancelable);
  }

  override clone(): Event {
    return new HTTPStatusEvent(this.type, this.bubbles, this.cancelable, this.status);
  }

  override toString(): string {
    return this.formatToString("HTTPStatusEvent", ...COMMON_FIELDS, "status");
  }

  static {
    declareClass(this, "flash.events::HTTPStatusEvent");
  }
}

export class StatusEvent extends Event {
  static readonly STATUS: string = "status";

  constructor(
    type: string,
    bubbles: boolean = false,
    cancelable: boolean = false,
    public code: string = "",
    public level: string = "",
  ) {
    super(type, bubbles, cancelable);
  }

  override clone(): Event {
    return new StatusEvent(this.type, this.bubbles, this.cancelable, this.code, this.level);
  }

  override toString(): string {
    return this.formatToString("StatusEvent", ...COMMON_FIELDS, "code", "level");
  }

  static {
    declareClass(this, "flash.events::StatusEvent");
  }
}

export class TextEvent extends Event {
  static readonly LINK: string = "link";
  static readonly TEXT_INPUT: string = "textInput";

  constructor(
    type: string,
    bubbles: boolean = false,
    cancelable: boolean = false,
    public text: string = "",
  ) {
    super(type, bubbles, cancelable);
  }

  override clone(): Event {
    return new TextEvent(this.type, this.bubbles, this.cancelable, this.text);
  }

  override toString(): string {
    return this.formatToString("TextEvent", ...COMMON_FIELDS, "text");
  }

  static {
    declareClass(this, "flash.events::TextEvent");
  }
}

export class DataEvent extends Event {
  static readonly DATA: string = "data";
  static readonly UPLOAD_COMPLETE_DATA: string = "uploadCompleteData";

  constructor(
    type: string,
    bubbles: boolean = false,
    cancelable: boolean = false,
    public data: string = "",
  ) {
    super(type, bubbles, cancelable);
  }

  override clone(): Event {
    return new DataEvent(this.type, this.bubbles, this.cancelable, this.data);
  }

  override toString(): string {
    return this.formatToString("DataEvent", ...COMMON_FIELDS, "data");
  }

  static {
    declareClass(this, "flash.events::DataEvent");
  }
}

export class ErrorEvent extends TextEvent {
  static readonly ERROR: string = "error";

  constructor(
    type: string,
    bubbles: boolean = false,
    cancelable: boolean = false,
    text: string = "",
    public errorID: int = 0,
  ) {
    super(type, bubbles, cancelable, text);
  }

  override clone(): Event {
    return new ErrorEvent(this.type, this.bubbles, this.cancelable, this.text, this.errorID);
  }

  override toString(): string {
    return this.formatToString("ErrorEvent", ...COMMON_FIELDS, "text", "errorID");
  }

  static {
    declareClass(this, "flash.events::ErrorEvent");
  }
}

export class IOErrorEvent extends ErrorEvent {
  static readonly IO_ERROR: string = "ioError";

  override clone(): Event {
    return new IOErrorEvent(this.type, this.bubbles, this.cancelable, this.text, this.errorID);
  }

  override toString(): string {
    return this.formatToString("IOErrorEvent", ...COMMON_FIELDS, "text");
  }

  static {
    declareClass(this, "flash.events::IOErrorEvent");
  }
}

export class SecurityErrorEvent extends ErrorEvent {
  static readonly SECURITY_ERROR: string = "securityError";

  override clone(): Event {
    return new SecurityErrorEvent(this.type, this.bubbles, this.cancelable, this.text, this.errorID);
  }

  override toString(): string {
    return this.formatToString("SecurityErrorEvent", ...COMMON_FIELDS, "text");
  }

  static {
    declareClass(this, "flash.events::SecurityErrorEvent");
  }
}
