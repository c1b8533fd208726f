import { toText } from "../../language/convert.js";
import { parseAlign, type FormatChanges } from "./format.js";

const GENERIC_FONTS = /* @__PURE__ */ new Map([
  ["sans-serif", "_sans"],
  ["serif", "_serif"],
  ["mono", "_typewriter"],
]);

/** Reads the CSS properties that Flash knows. A value that it does not understand sets nothing. */
export function styleFormat(style: Record<string, unknown>): FormatChanges {
  const read = <Value>(property: string, parse: (text: string) => Value): Value | undefined =>
    style[property] ? parse(toText(style[property])) : undefined;
  const changes: FormatChanges = {
    color: read("color", (text) => (/^#[\da-f]{6}$/i.test(text) ? parseInt(text.slice(1), 16) : undefined)),
    display: (["block", "inline", "none"] as const).find((display) => display === style.display),
    font: read("fontFamily", fontList),
    size: read("fontSize", (text) => (pixels(text) > 0 ? pixels(text) : undefined)),
    italic: read("fontStyle", (text) => choice(text, "italic", "normal")),
    bold: read("fontWeight", (text) => choice(text, "bold", "normal")),
    underline: read("textDecoration", (text) => choice(text, "underline", "none")),
    kerning: read("kerning", (text) => style.kerning === "true" || pixels(text) !== 0) ?? false,
    leading: read("leading", pixels),
    letterSpacing: read("letterSpacing", (text) => Math.trunc(parseFloat(text)) + 0),
    leftMargin: read("marginLeft", (text) => Math.max(0, pixels(text))),
    rightMargin: read("marginRight", (text) => Math.max(0, pixels(text))),
    indent: read("textIndent", pixels),
    align: read("textAlign", parseAlign),
  };
  return Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined));
}

/** Flash ignores units. */
function pixels(text: string): number {
  return parseInt(text, 10) || 0;
}

function choice(text: string, on: string, off: string): boolean | undefined {
  return text === on || text === off ? text === on : undefined;
}

function fontList(text: string): string {
  const names = text.split(",").map((name) => name.trimStart());
  return names
    .filter((name) => name !== "")
    .map((name) => GENERIC_FONTS.get(name) ?? name)
    .join();
}
