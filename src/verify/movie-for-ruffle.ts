import { readFileSync } from "node:fs";
import { Budget } from "../assets/limits.js";
import { openMovie, uncompressedMovie } from "../assets/swf/container.js";
import { readBounds } from "../assets/swf/records.js";
import { MovieStream } from "../assets/swf/stream.js";
import { Code, type RawTag } from "../assets/swf/tags.js";
import { disguiseFontAliases } from "./font-aliases.js";

const HAS_FONT = 1;

function fontOfField({ body }: RawTag): number | undefined {
  const stream = new MovieStream(body);
  stream.skip(2);
  readBounds(stream);
  return stream.readUint16LE() & HAS_FONT ? stream.readUint16LE() : undefined;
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
  const ofKind = (...codes: number[]): RawTag[] => tags.filter(({ code }) => codes.includes(code));
  const usedByFields = new Set(ofKind(Code.DefineEditText).map(fontOfField));
  const wanted = fontNames(ofKind(Code.DefineFont2), 4).filter(({ id }) => usedByFields.has(id));
  for (const { id, name } of fontNames(ofKind(Code.DefineFontInfo, Code.DefineFontInfo2), 2)) {
    if (!usedByFields.has(id) && wanted.some((font) => Buffer.compare(font.name, name) === 0)) name.fill(0x5f);
  }
}

/** The original, with those font names changed for which Ruffle would not draw what Flash did. */
export function movieForRuffle(swf: string): Uint8Array {
  const movie = uncompressedMovie(readFileSync(swf));
  disguiseFontAliases(movie, movie.toString("latin1"));
  renameShadowingFonts(openMovie(movie, new Budget()).tags);
  return movie;
}
