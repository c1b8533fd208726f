import { join } from "node:path";
import { expect, test } from "vitest";
import { importMovie } from "../../src/assets/import-movie.js";
import { movieForRuffle } from "../../src/verify/movie-for-ruffle.js";
import { Code, movie, outline, rect, showFrame, tag, text, u16 } from "../assets/swf-writer.js";
import { makeFolder } from "../support/index.js";

test("a field that names an old-style font gets a font that Ruffle knows the name of, in as many bytes", () => {
  const glyph = outline();
  const offsets = u16(6, 6 + glyph.length, 6 + 2 * glyph.length);
  const original = movie([
    tag(Code.DefineFont, u16(1), offsets, glyph, glyph, glyph),
    tag(Code.DefineFontInfo, u16(1), 5, "Arial", 0x02, "abc"),
    tag(Code.DefineEditText, u16(2), rect(0, 0, 200, 200), u16(0x01, 1, 240), text("")),
    showFrame,
  ]);
  const copy = movieForRuffle(join(makeFolder({ "a.swf": original }), "a.swf"));
  const { characters } = importMovie(copy, "a.swf").movie.library;
  expect(characters[characters[2].font]).toMatchObject({ name: "Arial", bold: true, glyphs: [] });
  expect(copy.length).toBe(original.length);
});
