import { toText } from "../../language/convert.js";
import { FlashObject } from "../../language/flash-object.js";
import { ignoringCase } from "../../language/ignoring-case.js";
import { invoke } from "../../language/invoke.js";
import { defineHidden, isObject } from "../../language/values.js";
import { navigate } from "../../core/net/get-url.js";
import { loadText } from "../../core/net/load-text.js";
import { addRequestHeader, formContentType } from "../../core/net/request-headers.js";
import {
  assignVariables,
  encodeVariables,
  sendingMethod,
  variablesOf,
  variablesRequest,
} from "../../core/net/variables.js";

export interface LoadVars {
  /** A load has ended, and its variables are on this object. */
  onLoad?(success: boolean): void;
  /** Comes before `onData`. The status is 0 where there was none. */
  onHTTPStatus?(status: number): void;
}

/**
 * Sends and loads URL-encoded variables, which are its own properties.
 * @flash LoadVars
 */
export class LoadVars extends FlashObject {
  [key: string]: any;

  /** Undefined before the first load, and true after one that succeeded. */
  declare loaded: boolean | undefined;

  /** The Content-Type of a POST. */
  get contentType(): string {
    return formContentType;
  }
  set contentType(value: string) {
    defineHidden(this, "contentType", value);
  }

  /** Starts to load variables. */
  load(url: string): boolean {
    if (url == null) return false;
    loadText(this, { url: toText(url) });
    return true;
  }

  /**
   * Sends the variables, by POST unless `method` is GET, and shows the answer in a window. With no window it is dropped.
   * @partial With a window it submits a form, which carries no added headers.
   */
  send(url: string, window?: string, method?: string): boolean {
    if (url == null) return false;
    const sending = sendingMethod(method) ?? "POST";
    if (window == null || window === "") loadText({}, variablesRequest(toText(url), this, sending));
    else navigate(url, window, this, sending);
    return true;
  }

  /** Sends the variables, by POST unless `method` is GET, and loads the answer into a LoadVars or an XML object. */
  sendAndLoad(url: string, target: any, method?: string): boolean {
    if (url == null || !isObject(target)) return false;
    loadText(target, variablesRequest(toText(url), this, sendingMethod(method) ?? "POST"));
    return true;
  }

  /** Adds a header to every POST: a name and a value, or an array of names and values in turn. */
  addRequestHeader(header: string | string[], value?: string): void {
    addRequestHeader(this, header, value);
  }

  /** Sets the variables of a query string on this object. */
  decode(queryString: string): void {
    if (queryString !== undefined) assignVariables(ignoringCase(this), toText(queryString));
  }

  /** Undefined before the first load. */
  getBytesLoaded(): number | undefined {
    return this._bytesLoaded;
  }

  /** Undefined until the server has said it. */
  getBytesTotal(): number | undefined {
    return this._bytesTotal;
  }

  /** Gets the text of a load, or undefined if it failed. This one decodes it and calls `onLoad`. */
  onData(source: string | undefined): void {
    if (source !== undefined) {
      invoke(this, "decode", source);
      defineHidden(this, "loaded", true);
    }
    invoke(this, "onLoad", source !== undefined);
  }

  /** The variables as a query string, newest first. */
  override toString(): string {
    return encodeVariables(variablesOf(this));
  }
}
