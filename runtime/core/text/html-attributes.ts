import { settings } from "../settings.js";
import { parseAlign, type Format, type FormatChanges, type InlineImage } from "./format.js";

type Attributes = ReadonlyMap<string, string>;

const MAX_FONT_SIZE = 127;
const IMAGE_SPACE = 8;

/** What one of Flash's own tags does to the format around it. */
export function tagFormat(name: string, attributes: Attributes, outer: Format): FormatChanges {
  switch (name) {
    case "b":
      return { bold: true };
    case "i":
      return { italic: true };
    case "u":
      return { underline: true };
    case "li":
      return { bullet: true };
    case "a":
      return { url: attributes.get("href") ?? "", target: attributes.get("target") ?? "" };
    case "p":
      return { align: parseAlign(attributes.get("align") ?? "") ?? outer.align };
    case "font":
      return fontFormat(attributes, outer);
    case "textformat":
      return paragraphFormat(attributes, outer);
    default:
      return {};
  }
}

export function inlineImage(attributes: Attributes): InlineImage {
  return {
    src: attributes.get("src") ?? "",
    id: attributes.get("id") ?? "",
    width: numberOr(attributes.get("width"), 0) || undefined,
    height: numberOr(attributes.get("height"), 0) || undefined,
    align: attributes.get("align")?.toLowerCase() === "right" ? "right" : "left",
    hspace: numberOr(attributes.get("hspace"), IMAGE_SPACE),
    vspace: numberOr(attributes.get("vspace"), IMAGE_SPACE),
  };
}

function fontFormat(attributes: Attributes, outer: Format): FormatChanges {
  const kerning = settings.swfVersion < 8 ? undefined : attributes.get("kerning");
  return {
    font: attributes.get("face") ?? outer.font,
    size: fontSize(attributes.get("size") ?? "", outer.size),
    color: fontColor(attributes.get("color") ?? "") ?? outer.color,
    letterSpacing: numberOr(attributes.get("letterspacing"), outer.letterSpacing),
    kerning: kerning === undefined ? outer.kerning : kerning === "1",
  };
}

/** A sign makes the size relative. */
function fontSize(source: string, outer: number): number {
  const size = parseInt(source, 10);
  if (Number.isNaN(size)) return outer;
  return Math.min(Math.max(/^[+-]/.test(source) ? outer + size : size, 1), MAX_FONT_SIZE);
}

/** The last six of the hex digits that follow the `#` count. */
function fontColor(source: string): number | undefined {
  const digits = /^#\s*([\da-f]+)/i.exec(source)?.[1];
  return digits === undefined ? undefined : parseInt(digits.slice(-6), 16);
}

function paragraphFormat(attributes: Attributes, outer: Format): FormatChanges {
  const pixels = (key: "leftMargin" | "rightMargin" | "indent" | "blockIndent" | "leading"): number =>
    Math.trunc(numberOr(attributes.get(key.toLowerCase()), outer[key]));
  return {
    leftMargin: pixels("leftMargin"),
    rightMargin: pixels("rightMargin"),
    indent: pixels("indent"),
    blockIndent: pixels("blockIndent"),
    leading: pixels("leading"),
    tabStops:
      attributes
        .get("tabstops")
        ?.match(/[\d.]+/g)
        ?.map((stop) => Math.trunc(numberOr(stop, 0))) ?? outer.tabStops,
  };
}

function numberOr(source: string | undefined, fallback: number): number {
  const value = parseFloat(source ?? "");
  return Number.isFinite(value) ? value : fallback;
}
