import { toBoolean, toText } from "../language/convert.js";
import { describeCapabilities, type Capabilities } from "./capabilities.js";
import { textEncoding } from "./decode-text.js";
import { createInputMethodEditor, type InputMethodEditor } from "./ime.js";
import { page } from "./page.js";
import { unhandledErrors, type StatusInfo } from "./status.js";
import { reportUnavailable } from "./unavailable.js";

/** Flash's sandbox. In a browser, CORS decides what a movie may load. */
export interface Security {
  /** `remote` in a browser, `localTrusted` headless. */
  sandboxType: string;
  /** @partial Needless, since the movies in one page can always script each other. */
  allowDomain(...domains: unknown[]): void;
  /** @partial Needless, since the movies in one page can always script each other. */
  allowInsecureDomain(...domains: unknown[]): void;
  /** @partial Policy files are not read: the other server must send CORS headers. */
  loadPolicyFile(url: string): void;
}

let capabilities: Capabilities | undefined;
let security: Security | undefined;
let inputMethodEditor: InputMethodEditor | undefined;
let statusHandler: ((info: StatusInfo) => void) | undefined;

/**
 * The player and the machine that it runs on.
 * @flash System
 */
export class System {
  /** @partial Has no effect: browsers always keep data and permissions by exact origin. */
  static exactSettings = true;

  /** Gets the errors of objects that have no `onStatus` of their own. */
  static get onStatus(): ((info: StatusInfo) => void) | undefined {
    return statusHandler;
  }
  static set onStatus(handler: ((info: StatusInfo) => void) | undefined) {
    statusHandler = handler;
    unhandledErrors.listener = System;
  }

  /** What the player and the machine can do. */
  static get capabilities(): Capabilities {
    return (capabilities ??= describeCapabilities());
  }
  static set capabilities(_ignored: Capabilities) {}

  /** The sandbox. */
  static get security(): Security {
    return (security ??= {
      sandboxType: page().scripts ? "remote" : "localTrusted",
      allowDomain() {},
      allowInsecureDomain() {},
      loadPolicyFile() {},
    });
  }
  static set security(_ignored: Security) {}

  /** The input method editor. */
  static get IME(): InputMethodEditor {
    return (inputMethodEditor ??= createInputMethodEditor());
  }
  static set IME(_ignored: InputMethodEditor) {}

  /** Says that loaded text which is not Unicode is in the code page of the user's language, not in Windows-1252. */
  static get useCodepage(): boolean {
    return textEncoding.useCodepage;
  }
  static set useCodepage(value: boolean) {
    textEncoding.useCodepage = toBoolean(value);
  }

  /** Puts text on the clipboard. Browsers allow it after a click or a key. */
  static setClipboard(text: string): void {
    page().setClipboard(toText(text));
  }

  /** @unavailable The browser has its own settings for storage, camera and microphone, and a page cannot open them. */
  static showSettings(_panel?: number): void {
    reportUnavailable("System.showSettings", "a page cannot open the browser's settings");
  }
}
