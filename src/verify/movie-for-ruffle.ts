import { readFileSync } from "node:fs";
import { Budget } from "../assets/limits.js";
import { openMovie, uncompressedMovie } from "../assets/swf/container.js";
import { readBounds } from "../assets/swf/records.js";
import { MovieStream } from "../assets/swf/stream.js";
import { Code, LONG_LENGTH, type RawTag } from "../assets/swf/tags.js";
import { disguiseFontAliases } from "./font-aliases.js";

interface Field {
  /** The two bytes of its font's number. */
  font: Buffer;
  embedsFont: boolean;
}

const FieldFlag = { font: 0x01, embedFonts: 0x100 };
/** In a DefineFont2. A DefineFontInfo has them one bit higher. */
const [BOLD, ITALIC] = [0x01, 0x02];
const BYTES_BESIDE_NAME = 7;
const LAST_ID = 0xfffe;

const bufferOf = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
const ofKind = (tags: RawTag[], ...codes: Code[]): RawTag[] => tags.filter(({ code }) => codes.includes(code));

function fieldsOf(tags: RawTag[]): Field[] {
  return ofKind(tags, Code.DefineEditText).flatMap(({ body }) => {
    const stream = new MovieStream(body);
    stream.skip(2);
    readBounds(stream);
    const flags = stream.readUint16LE();
    if (!(flags & FieldFlag.font)) return [];
    return { font: bufferOf(stream.takeBytes(2)), embedsFont: (flags & FieldFlag.embedFonts) !== 0 };
  });
}

/**
 * A DefineFont2 with no glyphs, and with the name and style of a DefineFontInfo. In the room of a font with one or two
 * glyphs the name loses its end, which matters only on a machine that has that font.
 */
function deviceFontOf(info: Uint8Array, id: number): Uint8Array {
  const name = info.subarray(3, 3 + Math.min(info[2], info.length - BYTES_BESIDE_NAME));
  const style = (info[3 + info[2]] >> 1) & (BOLD | ITALIC);
  return Uint8Array.of(id & 0xff, id >> 8, style, 0, name.length, ...name, 0, 0);
}

/**
 * Ruffle has no name for an old-style font, so it shows a field that asks the device for that font in Times. The tag that
 * names the font becomes a font of its own here. It keeps its length, since scripts can ask for the movie's.
 */
function nameDeviceFonts(movie: Buffer, tags: RawTag[]): void {
  const fields = fieldsOf(tags);
  let id = LAST_ID;
  for (const { code, body } of ofKind(tags, Code.DefineFontInfo, Code.DefineFontInfo2)) {
    const users = fields.filter(({ font }) => font.equals(body.subarray(0, 2)));
    const font = deviceFontOf(body, id);
    if (users.length === 0 || users.some(({ embedsFont }) => embedsFont) || font.length > body.length) continue;
    const start = body.byteOffset - movie.byteOffset;
    const longHead = (code << 6) | LONG_LENGTH;
    const head = start - (movie.readUint16LE(start - 6) === longHead ? 6 : 2);
    movie.writeUint16LE((Code.DefineFont2 << 6) | (movie[head] & LONG_LENGTH), head);
    body.fill(0).set(font);
    for (const user of users) user.font.writeUint16LE(id);
    id--;
  }
}

/** Each tag's font, with the bytes of its name, whose length stands at `offset`. */
function fontNames(tags: RawTag[], offset: number): { id: number; name: Uint8Array }[] {
  return tags.map(({ body }) => ({
    id: body[0] | (body[1] << 8),
    name: body.subarray(offset + 1, offset + 1 + body[offset]),
  }));
}

/**
 * A text field names its font by number, but Ruffle goes by the name. Where an old-style font that only static text uses
 * has the same, Ruffle takes that one, and shows nothing for the glyphs that it lacks.
 */
function renameShadowingFonts(tags: RawTag[]): void {
  const usedByFields = new Set(fieldsOf(tags).map(({ font }) => font.readUint16LE()));
  const wanted = fontNames(ofKind(tags, Code.DefineFont2), 4).filter(({ id }) => usedByFields.has(id));
  for (const { id, name } of fontNames(ofKind(tags, Code.DefineFontInfo, Code.DefineFontInfo2), 2)) {
    if (!usedByFields.has(id) && wanted.some((font) => Buffer.compare(font.name, name) === 0)) name.fill(0x5f);
  }
}

/** The original, with those font names changed for which Ruffle would not draw what Flash did. */
export function movieForRuffle(swf: string): Uint8Array {
  const movie = uncompressedMovie(readFileSync(swf));
  disguiseFontAliases(movie, movie.toString("latin1"));
  const { tags } = openMovie(movie, new Budget());
  renameShadowingFonts(tags);
  nameDeviceFonts(movie, tags);
  return movie;
}
