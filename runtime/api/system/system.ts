import { toBoolean, toText } from "../../language/convert.js";
import { describeCapabilities, type Capabilities } from "./capabilities.js";
import { textEncoding } from "../../core/net/decode-text.js";
import { createInputMethodEditor, type InputMethodEditor } from "./ime.js";
import { page } from "../../core/net/page.js";
import type { StatusInfo } from "./status.js";
import { reportUnavailable } from "../../core/unavailable.js";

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

export interface SystemObject {
  /** What the player and the machine can do. */
  capabilities: Capabilities;
  /** The sandbox. */
  security: Security;
  /** The input method editor. */
  IME: InputMethodEditor;
  /** @partial Has no effect: browsers always keep data and permissions by exact origin. */
  exactSettings: boolean;
  /** Says that loaded text which is not Unicode is in the code page of the user's language, not in Windows-1252. */
  useCodepage: boolean;
  /** Gets the errors of objects that have no `onStatus` of their own. */
  onStatus?(info: StatusInfo): void;
  /** Puts text on the clipboard. Browsers allow it after a click or a key. */
  setClipboard(text: string): void;
  /** @unavailable The browser has its own settings for storage, camera and microphone, and a page cannot open them. */
  showSettings(panel?: number): void;
}

/** Made on first use, when the host is there to ask. */
const parts: Partial<SystemObject> = {};

/**
 * The player and the machine that it runs on.
 * @flash System
 */
export const System: SystemObject = {
  get capabilities() {
    return (parts.capabilities ??= describeCapabilities());
  },
  set capabilities(value) {
    parts.capabilities = value;
  },

  get security() {
    return (parts.security ??= {
      sandboxType: page().scripts ? "remote" : "localTrusted",
      allowDomain() {},
      allowInsecureDomain() {},
      loadPolicyFile() {},
    });
  },
  set security(value) {
    parts.security = value;
  },

  get IME() {
    return (parts.IME ??= createInputMethodEditor());
  },
  set IME(value) {
    parts.IME = value;
  },

  exactSettings: true,

  get useCodepage() {
    return textEncoding.useCodepage;
  },
  set useCodepage(value) {
    textEncoding.useCodepage = toBoolean(value);
  },

  setClipboard: (text) => page().setClipboard(toText(text)),
  showSettings: () => reportUnavailable("System.showSettings", "a page cannot open the browser's settings"),
};
