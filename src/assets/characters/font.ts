import iconv from "iconv-lite";
import { parseBlockCString, parseRect } from "swf-parser/parsers/basic-data-types";
import { parseOffsetGlyphs } from "swf-parser/parsers/text";
import type { Glyph as SwfGlyph, tags } from "swf-types";
import type { FontCharacter, Glyph } from "../../../runtime/core/library/model.js";
import type { MovieStream } from "../swf/stream.js";
import { defined, unless } from "../values.js";
import { pathData, traceLayers } from "./outlines.js";

const EM = 1024;
/** DefineFont3 has outlines twenty times as fine. */
const FINE_EM = 20 * EM;

const Flag = { bold: 0x01, italic: 0x02, wideCodes: 0x04, wideOffsets: 0x08, shiftJis: 0x40, layout: 0x80 };

/** A font that only static text uses has no measures, so these are typical ones. */
function unmeasuredFont(name: string, unitsPerEm: number, outlines: readonly SwfGlyph[]): FontCharacter {
  const glyphs = outlines.map(({ records }): Glyph => {
    const contours = traceLayers(records).flatMap((layer) => [...layer.fills.values()].flat());
    return { advance: 0, path: pathData(contours, { unit: 1 }) };
  });
  return { type: "font", name, unitsPerEm, ascent: unitsPerEm * 0.75, descent: unitsPerEm * 0.25, glyphs };
}

/** DefineFont, whose name and characters may follow in a DefineFontInfo. */
export function toGlyphFont(tag: tags.DefineGlyphFont): FontCharacter {
  return unmeasuredFont(`Font ${tag.id}`, EM, tag.glyphs);
}

export function applyFontInfo(font: FontCharacter, info: tags.DefineFontInfo, swfVersion: number): void {
  const style = { bold: unless(info.isBold, false), italic: unless(info.isItalic, false) };
  Object.assign(font, defined({ name: info.fontName, ...style }));
  const toChar = charDecoder(swfVersion, info.isShiftJis);
  info.codeUnits.slice(0, font.glyphs.length).forEach((code, index) => (font.glyphs[index].char = toChar(code)));
}

/** DefineFont2 and DefineFont3. swf-parser's reader of the whole tag misreads kerning between one-byte codes. */
export function readFont(stream: MovieStream, version: 2 | 3, swfVersion: number): FontCharacter {
  stream.skip(2); // The id.
  const flags = stream.readUint8();
  const has = (flag: number): boolean => (flags & flag) !== 0;
  stream.skip(1); // The language.
  const name = parseBlockCString(stream, stream.readUint8());
  const count = stream.readUint16LE();
  const outlines = count > 0 ? parseOffsetGlyphs(stream, count, has(Flag.wideOffsets)) : [];
  const { glyphs, ...font } = unmeasuredFont(name, version === 3 ? FINE_EM : EM, outlines);

  const toChar = charDecoder(swfVersion, has(Flag.shiftJis));
  const readChar = (): string => toChar(has(Flag.wideCodes) ? stream.readUint16LE() : stream.readUint8());
  const named = glyphs.map((glyph) => ({ char: readChar(), ...glyph }));
  return defined({
    ...font,
    bold: unless(has(Flag.bold), false),
    italic: unless(has(Flag.italic), false),
    ...(has(Flag.layout) && count > 0 && readLayout(stream, named, readChar)),
    glyphs: named,
  });
}

function readLayout(stream: MovieStream, glyphs: Glyph[], readChar: () => string): Partial<FontCharacter> {
  const measures = { ascent: stream.readUint16LE(), descent: stream.readUint16LE(), leading: stream.readSint16LE() };
  for (const glyph of glyphs) glyph.advance = stream.readUint16LE();
  for (let count = glyphs.length; count > 0; count--) parseRect(stream);
  // Some tools end the tag here.
  const pairCount = stream.available() >= 2 ? stream.readUint16LE() : 0;
  const pairs = Array.from({ length: pairCount }, () => [readChar() + readChar(), stream.readSint16LE()] as const);
  return { ...measures, kerning: pairCount > 0 ? Object.fromEntries(pairs) : undefined };
}

/** Codes are Unicode from SWF 6 on, and before that those of the font's code page. */
function charDecoder(swfVersion: number, isShiftJis: boolean): (code: number) => string {
  return (code) => {
    if (swfVersion >= 6 || (code > 0xff && !isShiftJis)) return String.fromCharCode(code);
    const bytes = Buffer.from(code > 0xff ? [code >> 8, code] : [code]);
    return iconv.decode(bytes, isShiftJis ? "shift_jis" : "windows-1252");
  };
}
