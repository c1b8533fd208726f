import { sheetOf } from "../../core/text/sheets.js";
import { callWith } from "../../language/call.js";
import { toText } from "../../language/convert.js";
import { FlashObject } from "../../language/flash-object.js";
import { dictionary } from "../../language/keys.js";
import { isObject } from "../../language/values.js";
import { decodeText } from "../../core/net/decode-text.js";
import { load } from "../../core/net/load.js";
import { parseCss } from "./css.js";
import { styleFormat } from "../../core/text/style-format.js";
import { changesOf, textFormatFrom, type TextFormat } from "./text-format.js";

export interface StyleSheet {
  /** Called when `load` has finished, with whether the file arrived and was understood. */
  onLoad?(success: boolean): void;
}

/**
 * CSS styles for the tags and classes of a text field's markup.
 * @flash TextField.StyleSheet
 */
export class StyleSheet extends FlashObject {
  /** A copy of a style, or null. */
  getStyle(name?: string): any {
    return copyOf(sheetOf(this).styles.get(toText(name)));
  }

  /** Adds or replaces a style. Its properties have CSS's names in camel case: `fontSize`. */
  setStyle(name?: string, style?: any): void {
    const sheet = sheetOf(this);
    const copy = copyOf(style);
    sheet.styles.set(toText(name), copy);
    sheet.formats.set(toText(name).toLowerCase(), changesOf(this.transform(copy)));
    for (const observer of sheet.observers) observer();
  }

  /** The selectors of all styles, newest first. */
  getStyleNames(): string[] {
    return Array.from(sheetOf(this).styles.keys()).reverse();
  }

  /** Removes every style. */
  clear(): void {
    const sheet = sheetOf(this);
    sheet.styles.clear();
    sheet.formats.clear();
    for (const observer of sheet.observers) observer();
  }

  /** Turns a style into a format. A subclass may override it to support more properties. */
  transform(style?: any): TextFormat | null {
    return style == null ? null : textFormatFrom(styleFormat(Object(style)));
  }

  /** Adds the styles of CSS text. If it is malformed, adds none and returns false. */
  parseCSS(cssText?: string): boolean {
    const rules = parseCss(toText(cssText));
    for (const [selector, declarations] of rules ?? []) this.setStyle(selector, Object.fromEntries(declarations));
    return rules !== undefined;
  }

  /** Another name for `parseCSS`. */
  parse(cssText?: string): boolean {
    return this.parseCSS(cssText);
  }

  /** Adds the styles of a CSS file, then calls `onLoad`. */
  load(url?: string): boolean {
    if (url == null) return false;
    load(
      { url: toText(url) },
      {
        onDone: (result) => {
          const success = result.ok && this.parse(decodeText(result.bytes));
          callWith(this.onLoad, this, [success]);
        },
      },
    );
    return true;
  }
}

function copyOf(style: unknown): object | null {
  return isObject(style) ? Object.assign(dictionary(), style) : null;
}
