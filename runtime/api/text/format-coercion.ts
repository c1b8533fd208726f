import { int, toBoolean, toNumber, toText } from "../../language/convert.js";
import { settings } from "../../core/settings.js";
import { parseAlign, type Display, type Format, type FormatProperty } from "../../core/text/format.js";

const MAX_FONT_NAME = 64;
const SMALLEST_INTEGER = -0x80000000;

/** How a TextFormat takes each property from a script. `undefined` refuses the value. */
export const COERCIONS: { [Key in FormatProperty]: (value: unknown) => Format[Key] | undefined } = {
  font: (value) => toText(value).slice(0, MAX_FONT_NAME),
  size: toPixels,
  color: (value) => toNumber(value) >>> 0,
  url: toText,
  target: toText,
  bold: toBoolean,
  italic: toBoolean,
  underline: toBoolean,
  align: (value) => parseAlign(toText(value)),
  leftMargin: (value) => Math.max(0, toPixels(value)),
  rightMargin: (value) => Math.max(0, toPixels(value)),
  indent: toIndent,
  leading: toIndent,
  blockIndent: toIndent,
  tabStops: (value) => (Array.isArray(value) ? value.map(toPixels) : undefined),
  bullet: toBoolean,
  display: toDisplay,
  kerning: toBoolean,
  letterSpacing: toNumber,
};

/** Flash 8 rounds halves to the even number, where earlier versions drop the fraction. */
function toPixels(value: unknown): number {
  if (settings.swfVersion < 8) return int(value);
  const number = toNumber(value);
  if (!(Math.abs(number) < -SMALLEST_INTEGER)) return SMALLEST_INTEGER;
  return (Math.abs(number % 1) === 0.5 ? 2 * Math.round(number / 2) : Math.round(number)) | 0;
}

function toIndent(value: unknown): number {
  return settings.swfVersion < 8 ? Math.max(0, toPixels(value)) : toPixels(value);
}

function toDisplay(value: unknown): Display {
  return value === "inline" || value === "none" ? value : "block";
}
