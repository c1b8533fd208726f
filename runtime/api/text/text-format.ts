import { int, toNumber, toText } from "../../language/convert.js";
import { FlashObject } from "../../language/flash-object.js";
import { mainMovie } from "../../core/library/movie.js";
import { settings } from "../../core/settings.js";
import { faceOf } from "../../core/text/faces.js";
import { COERCIONS } from "./format-coercion.js";
import { DEFAULT_FORMAT, type FormatChanges, type FormatProperty } from "../../core/text/format.js";
import { GUTTER, layOut } from "../../core/text/layout.js";
import { StyledText } from "../../core/text/styled-text.js";

/** The size of a piece of text, in pixels. */
export interface TextExtent {
  width: number;
  height: number;
  /** Of the first line, above its baseline. */
  ascent: number;
  /** Of the first line, below its baseline. */
  descent: number;
  /** The size of a text field that would just hold the text. */
  textFieldWidth: number;
  textFieldHeight: number;
}

const stores = /* @__PURE__ */ new WeakMap<object, FormatChanges>();
let accessors: PropertyDescriptorMap | undefined;

/**
 * Character and paragraph formatting. A property that is `null` leaves the text's own as it is.
 * @flash TextFormat
 */
export class TextFormat extends FlashObject {
  /** A font's name, a list of names, `_sans`, `_serif` or `_typewriter`. */
  declare font: string | null;
  /** In pixels. */
  declare size: number | null;
  /** As 0xRRGGBB. */
  declare color: number | null;
  /** Makes the text a link. */
  declare url: string | null;
  /** The window in which the link opens. */
  declare target: string | null;
  /** Whether the text is bold. */
  declare bold: boolean | null;
  /** Whether the text is italic. */
  declare italic: boolean | null;
  /** Whether the text is underlined. */
  declare underline: boolean | null;
  /** "left", "center", "right" or "justify". */
  declare align: string | null;
  /** The paragraph's left margin, in pixels. */
  declare leftMargin: number | null;
  /** The paragraph's right margin, in pixels. */
  declare rightMargin: number | null;
  /** Moves the first line of the paragraph. */
  declare indent: number | null;
  /** Extra pixels between lines. */
  declare leading: number | null;
  /** Moves every line of the paragraph. */
  declare blockIndent: number | null;
  /** Where tabs stop, in pixels. */
  declare tabStops: number[] | null;
  /** Makes the paragraph an item of a list. */
  declare bullet: boolean | null;
  /** "block", "inline" or "none". It matters only in a style sheet. */
  declare display: string;
  /** Whether the pairs of an embedded font are kerned. */
  declare kerning: boolean | null;
  /** Extra pixels after each character. */
  declare letterSpacing: number | null;

  constructor(
    font?: string | null,
    size?: number | null,
    color?: number | null,
    bold?: boolean | null,
    italic?: boolean | null,
    underline?: boolean | null,
    url?: string | null,
    target?: string | null,
    align?: string | null,
    leftMargin?: number | null,
    rightMargin?: number | null,
    indent?: number | null,
    leading?: number | null,
  ) {
    super();
    const store: FormatChanges = {};
    stores.set(this, store);
    // They are the instance's own, as in Flash, so that for..in can copy a format.
    Object.defineProperties(this, (accessors ??= makeAccessors()));
    Object.assign(this, { font, color, bold, italic, underline, url, target, align });
    // Unlike the setters, the constructor neither rounds nor limits.
    for (const [key, value] of Object.entries({ size, leftMargin, rightMargin, indent, leading })) {
      if (value != null) Object.assign(store, { [key]: int(value) });
    }
  }

  /** Measures text in this format. With `width`, the text wraps as in a field that wide. */
  getTextExtent(text?: unknown, width?: number): TextExtent {
    const format = { ...DEFAULT_FORMAT, ...changesOf(this) };
    const fieldWidth = width === undefined ? undefined : toNumber(width);
    const { lines, textWidth, textHeight } = layOut(StyledText.plain(toText(text), format), {
      width: fieldWidth === undefined ? undefined : fieldWidth - 2 * GUTTER,
      wordWrap: fieldWidth !== undefined,
      password: false,
      swfVersion: settings.swfVersion,
      format,
      faceOf: (used) => faceOf(used, mainMovie.definition.library),
    });
    return {
      width: Math.round(textWidth),
      height: Math.round(textHeight),
      ascent: Math.round(lines[0].baseline),
      descent: Math.round(lines[0].bottom - lines[0].baseline),
      textFieldWidth: fieldWidth ?? Math.ceil(textWidth) + 2 * GUTTER,
      textFieldHeight: Math.round(textHeight) + 2 * GUTTER,
    };
  }
}

function makeAccessors(): PropertyDescriptorMap {
  return Object.fromEntries((Object.keys(COERCIONS) as FormatProperty[]).map((key) => [key, makeAccessor(key)]));
}

function makeAccessor<Key extends FormatProperty>(key: Key): PropertyDescriptor {
  return {
    enumerable: true,
    configurable: true,
    get(this: object): unknown {
      const value = stores.get(this)?.[key];
      return Array.isArray(value) ? value.slice() : (value ?? (key === "display" ? "block" : null));
    },
    set(this: object, value: unknown): void {
      const store = stores.get(this) ?? {};
      stores.set(this, store);
      if (value == null && key !== "align") return void delete store[key];
      const coerced = COERCIONS[key](value);
      if (coerced !== undefined) store[key] = coerced;
    },
  };
}

/** What a TextFormat sets. Undefined for any other value. */
export function changesOf(value: unknown): FormatChanges | undefined {
  return stores.get(value as object);
}

export function textFormatFrom(changes: FormatChanges): TextFormat {
  const textFormat = new TextFormat();
  stores.set(textFormat, { ...changes });
  return textFormat;
}
