import type { FontCharacter, Glyph } from "../../../runtime/core/library/model.js";
import { decodeAs } from "../../project/sources/charsets.js";
import { readBounds } from "../swf/records.js";
import type { MovieStream } from "../swf/stream.js";
import { WESTERN_CODE_PAGE } from "../swf/text-encoding.js";
import { defined, unless } from "../values.js";
import { readRuns } from "./edges.js";
import { pathData, traceLayers } from "./outlines.js";

const EM = 1024;
/** DefineFont3 has outlines twenty times as fine. */
const FINE_EM = 20 * EM;

const Flag = { bold: 0x01, italic: 0x02, wideCodes: 0x04, wideOffsets: 0x08, shiftJis: 0x40, layout: 0x80 };
const InfoFlag = { wideCodes: 0x01, bold: 0x02, italic: 0x04, shiftJis: 0x10 };

export interface MovieText {
  swfVersion: number;
  /** The code page of a movie from before SWF 6, where the user names it. */
  encoding?: string;
}

/** A font that only static text uses has no measures, so these are typical ones. */
function unmeasuredFont(name: string, unitsPerEm: number, glyphs: Glyph[]): FontCharacter {
  return { type: "font", name, unitsPerEm, ascent: unitsPerEm * 0.75, descent: unitsPerEm * 0.25, glyphs };
}

/** Each glyph reaches from its offset to the next. The stream is at the first. */
function readGlyphs(stream: MovieStream, offsets: number[]): Glyph[] {
  return offsets.slice(1).map((end, index) => {
    const outline = stream.take(Math.max(end - offsets[index], 0));
    const layers = outline.available() > 1 ? traceLayers(readRuns(outline)) : [];
    const contours = layers.flatMap((layer) => [...layer.fills.values()].flat());
    return { advance: 0, path: pathData(contours, { unit: 1 }) };
  });
}

/** DefineFont, whose name and characters may follow in a DefineFontInfo. */
export function readGlyphFont(stream: MovieStream): FontCharacter {
  const id = stream.readUint16LE();
  const end = stream.available();
  const offsets: number[] = [];
  // The first glyph follows the table, so its offset tells how many there are.
  while (2 * offsets.length < (offsets[0] ?? end)) offsets.push(stream.readUint16LE());
  return unmeasuredFont(`Font ${id}`, EM, offsets[0] ? readGlyphs(stream, [...offsets, end]) : []);
}

/** DefineFontInfo and DefineFontInfo2. */
export function readFontInfo(stream: MovieStream, version: 1 | 2, font: FontCharacter, text: MovieText): void {
  stream.skip(2); // The id.
  font.name = stream.readCountedText();
  const flags = stream.readUint8();
  if (version === 2) stream.skip(1); // The language.
  if (flags & InfoFlag.bold) font.bold = true;
  if (flags & InfoFlag.italic) font.italic = true;
  const readChar = charReader(stream, text, flags & InfoFlag.wideCodes, flags & InfoFlag.shiftJis);
  for (const glyph of font.glyphs) if (stream.available() > 0) glyph.char = readChar();
}

/** DefineFont2 and DefineFont3. */
export function readFont(stream: MovieStream, version: 2 | 3, text: MovieText): FontCharacter {
  stream.skip(2); // The id.
  const flags = stream.readUint8();
  const has = (flag: number): boolean => (flags & flag) !== 0;
  stream.skip(1); // The language.
  const name = stream.readCountedText();
  const count = stream.readUint16LE();
  const readOffset = (): number => (has(Flag.wideOffsets) ? stream.readUint32LE() : stream.readUint16LE());
  const outlines = count > 0 ? readGlyphs(stream, Array.from({ length: count + 1 }, readOffset)) : [];
  const { glyphs, ...font } = unmeasuredFont(name, version === 3 ? FINE_EM : EM, outlines);

  const readChar = charReader(stream, text, flags & Flag.wideCodes, flags & Flag.shiftJis);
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
  // Some tools end the tag here, or after the bounds.
  for (let count = glyphs.length; count > 0 && stream.available() > 0; count--) readBounds(stream);
  const pairCount = stream.available() >= 2 ? stream.readUint16LE() : 0;
  const pairs = Array.from({ length: pairCount }, () => [readChar() + readChar(), stream.readSint16LE()] as const);
  return { ...measures, kerning: pairCount > 0 ? Object.fromEntries(pairs) : undefined };
}

/** Codes are Unicode from SWF 6 on, and before that those of the font's code page. */
function charReader(stream: MovieStream, text: MovieText, wideFlag: number, shiftJisFlag: number): () => string {
  const codePage = shiftJisFlag ? "shift_jis" : text.encoding;
  return () => {
    const code = wideFlag ? stream.readUint16LE() : stream.readUint8();
    if (text.swfVersion >= 6 || code < 0x80) return String.fromCharCode(code);
    const char = decodeAs(Buffer.from(code > 0xff ? [code >> 8, code] : [code]), codePage ?? WESTERN_CODE_PAGE);
    // What is not one character of the code page was Unicode after all.
    return char.length === 1 && char !== "\ufffd" ? char : String.fromCharCode(code);
  };
}
