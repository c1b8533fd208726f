import { type int, toText } from "../../convert.js";

export class StringUtil {
  static isWhitespace(character: string): boolean {
    return /^[ \t\r\n\f]$/.test(character);
  }

  static repeat(text: string, count: int): string {
    return text.repeat(Math.max(count, 0));
  }

  /** Fills in `{0}`, `{1}` and so on, from the arguments or from one array. */
  static substitute(text: string, ...values: any[]): string {
    const all: unknown[] = values.length === 1 && Array.isArray(values[0]) ? values[0] : values;
    return all.reduce<string>((result, value, index) => result.replaceAll(`{${index}}`, toText(value)), text ?? "");
  }

  static trim(text: string): string {
    const units = (text ?? "").split("");
    const isKept = (unit: string): boolean => !StringUtil.isWhitespace(unit);
    return units.slice(units.findIndex(isKept), units.findLastIndex(isKept) + 1).join("");
  }

  static trimArrayElements(text: string, delimiter: string): string {
    return text && text.split(delimiter).map(StringUtil.trim).join(delimiter);
  }
}
