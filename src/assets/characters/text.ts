import { parseMatrix, parseRect } from "swf-parser/parsers/basic-data-types";
import { parseTextRecord } from "swf-parser/parsers/text";
import type { tags } from "swf-types";
import { TextAlignment } from "swf-types/text/text-alignment";
import type { GlyphRun, StaticTextCharacter, TextCharacter } from "../../../runtime/core/library/model.js";
import type { MovieStream } from "../swf/stream.js";
import { bounds, defined, hexColor, isIdentity, matrix, pixels, unless } from "../values.js";

const HAS_X = 0x01;
const HAS_Y = 0x02;

const ALIGNMENTS = {
  [TextAlignment.Left]: undefined,
  [TextAlignment.Right]: "right",
  [TextAlignment.Center]: "center",
  [TextAlignment.Justify]: "justify",
} as const;

/** swf-parser's records do not tell "back to x = 0" from "go on from here", so their flags are read as well. */
export function readStaticText(stream: MovieStream, hasAlpha: boolean): StaticTextCharacter {
  stream.skip(2); // The id.
  const box = bounds(parseRect(stream));
  const transform = matrix(parseMatrix(stream));
  const [indexBits, advanceBits] = [stream.readUint8(), stream.readUint8()];
  const runs: GlyphRun[] = [];
  let [font, size, color, x, y] = [0, 0, "#000000", 0, 0];
  while (stream.peekUint8() !== 0) {
    const flags = stream.peekUint8();
    const record = parseTextRecord(stream, hasAlpha, indexBits, advanceBits);
    font = record.fontId ?? font;
    size = record.fontSize ?? size;
    if (record.color) color = hexColor(record.color);
    if (flags & HAS_X) x = record.offsetX;
    if (flags & HAS_Y) y = record.offsetY;
    if (record.entries.length === 0) continue;
    const glyphs = record.entries.map((entry) => entry.index);
    const advances = record.entries.map((entry) => pixels(entry.advance));
    runs.push({ font, size: pixels(size), color, x: pixels(x), y: pixels(y), glyphs, advances });
    for (const entry of record.entries) x += entry.advance;
  }
  return defined({ type: "staticText", bounds: box, matrix: isIdentity(transform) ? undefined : transform, runs });
}

export function toTextField(tag: tags.DefineDynamicText): TextCharacter {
  const length = (twips: number): number | undefined => unless(pixels(twips), 0);
  const flag = (value: boolean): true | undefined => unless(value, false);
  return defined({
    type: "text",
    bounds: bounds(tag.bounds),
    text: tag.text,
    variable: tag.variableName,
    font: tag.fontId,
    size: tag.fontSize && pixels(tag.fontSize),
    color: tag.color && hexColor(tag.color),
    align: ALIGNMENTS[tag.align],
    leftMargin: length(tag.marginLeft),
    rightMargin: length(tag.marginRight),
    // Flash writes a hanging indent as a negative number, although the format calls the field unsigned.
    indent: length((tag.indent << 16) >> 16),
    leading: length(tag.leading),
    maxChars: unless(tag.maxLength, 0),
    input: flag(!tag.readonly),
    html: flag(tag.html),
    multiline: flag(tag.multiline),
    wordWrap: flag(tag.wordWrap),
    password: flag(tag.password),
    selectable: unless(!tag.noSelect, true),
    border: flag(tag.border),
    autoSize: flag(tag.autoSize),
    embedFonts: flag(tag.useGlyphFont),
  });
}
