import { guarded, hostConsole, OutsideError } from "../../language/host.js";
import { toText } from "../../language/convert.js";
import { dictionary } from "../../language/keys.js";
import { settings } from "../../core/settings.js";
import * as xml from "./external-xml.js";
import { page, type PageScripts } from "../../core/net/page.js";
import { restoreValue, storeValue } from "./stored-value.js";

/** The movie and the page exchange copies, so neither can change the other's objects. */
function copy(value: unknown): any {
  return typeof value === "function" ? null : restoreValue(storeValue(value));
}

function findFunction(scripts: PageScripts, name: string): ((...args: unknown[]) => unknown) | undefined {
  if (/^[\p{ID_Continue}$.]*$/u.test(name)) return scripts.find(name);
  if (settings.allowJavaScriptUrls) return scripts.compile(name);
  hostConsole().reportError(
    new OutsideError(
      "ExternalInterface.call was given code, not a name. Set allowJavaScriptUrls in the config to run it.",
    ),
  );
  return undefined;
}

/**
 * Calls between the movie and the JavaScript of its page.
 * @flash flash.external.ExternalInterface
 */
export class ExternalInterface {
  /** True in a browser. */
  static get available(): boolean {
    return page().scripts !== undefined;
  }
  static set available(_ignored: boolean) {}

  /** Lets the page call `method`, with `instance` as `this`, as a method of the movie's element. */
  static addCallback(methodName: string, instance: unknown, method: Function): boolean {
    const { scripts } = page();
    if (!scripts || typeof method !== "function") return false;
    scripts.expose(toText(methodName), (...args) => guarded(() => copy(method.apply(instance, args.map(copy)))));
    return true;
  }

  /**
   * Calls a function of the page and gives its result, or null if there is no such function or it throws.
   * @partial Source code in place of a name runs only with `allowJavaScriptUrls`.
   */
  static call(methodName: string, ...args: unknown[]): any {
    const { scripts } = page();
    try {
      const method = scripts && findFunction(scripts, toText(methodName).trim());
      return method ? copy(method(...args.map(copy))) : null;
    } catch (error) {
      hostConsole().reportError(error);
      return null;
    }
  }

  /** Escapes double quotes. This and the other underscored methods are undocumented in Flash. */
  static _jsQuoteString(...text: unknown[]): string | null {
    return xml.convertText(text, (source) => source.replaceAll('"', '\\"'));
  }

  /** Replaces XML's five special characters with entities. */
  static _escapeXML(...text: unknown[]): string | null {
    return xml.convertText(text, xml.escapeXml);
  }

  /** Undoes `_escapeXML`. */
  static _unescapeXML(...text: unknown[]): string | null {
    return xml.convertText(text, xml.unescapeXml);
  }

  /** Writes a value in the XML of the external API. */
  static _toXML(value?: unknown): string {
    return xml.toXml(value);
  }

  /** Writes a value as an `<array>`. */
  static _arrayToXML(array?: unknown): string {
    return xml.arrayToXml(array);
  }

  /** Writes a value as an `<object>`. */
  static _objectToXML(object?: unknown): string {
    return xml.objectToXml(object);
  }

  /** Writes all items but the first as `<arguments>`. */
  static _argumentsToXML(args?: unknown): string {
    return xml.argumentsToXml(args);
  }

  /** Reads a value from a node in the XML of the external API. */
  static _toAS(node?: unknown): any {
    return xml.fromXml(node);
  }

  /** Reads an `<array>` node. */
  static _arrayToAS(node?: unknown): any[] {
    return xml.fillFromXml([], node);
  }

  /** Reads an `<object>` node. */
  static _objectToAS(node?: unknown): any {
    return xml.fillFromXml(dictionary(), node);
  }

  /** Reads an `<arguments>` node. */
  static _argumentsToAS(node?: unknown): any[] {
    return xml.argumentsFromXml(node);
  }
}
