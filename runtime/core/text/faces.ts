import { truncateToTwips } from "../geometry/geometry.js";
import type { FontCharacter, Glyph, Library } from "../library/model.js";
import { deviceFonts } from "./device-fonts.js";
import type { Format } from "./format.js";

/** A font at one size. All measures are pixels. */
export interface Face {
  ascent: number;
  descent: number;
  /** `next` is given where pairs are kerned. */
  advance(character: string, next?: string): number;
  /** Of an embedded font: its glyphs by character, and the pixels to one of their units. */
  outlines?: { glyphs: ReadonlyMap<string | undefined, Glyph>; scale: number };
}

const glyphTables = /* @__PURE__ */ new WeakMap<FontCharacter, Map<string | undefined, Glyph>>();
const fontLists = /* @__PURE__ */ new WeakMap<Library, [id: string, font: FontCharacter][]>();

/**
 * With a library, the font embedded there. Where there is none Flash shows no text; a device font stands in here,
 * because a port often runs before its fonts are brought along.
 */
export function faceOf(format: Format, library?: Library): Face {
  const embedded = library && findEmbeddedFont(library, format);
  return embedded ? embeddedFace(embedded, Math.max(format.size, 1)) : deviceFace(format, Math.max(format.size, 1));
}

function deviceFace(format: Format, size: number): Face {
  const metrics = deviceFonts().metrics(format);
  const { fit = { height: Math.round, advance: (pixels) => pixels } } = deviceFonts();
  return {
    ascent: fit.height(metrics.ascent * size, size),
    descent: fit.height(metrics.descent * size, size),
    advance: (character) => fit.advance(metrics.advance(character) * size, size),
  };
}

function embeddedFace(font: FontCharacter, size: number): Face {
  const glyphs = glyphTables.get(font) ?? new Map(font.glyphs.map((glyph) => [glyph.char, glyph]));
  glyphTables.set(font, glyphs);
  const scale = size / font.unitsPerEm;
  return {
    ascent: truncateToTwips(font.ascent * scale),
    descent: truncateToTwips(font.descent * scale),
    advance(character, next) {
      const kerning = next === undefined ? 0 : (font.kerning?.[character + next] ?? 0);
      return truncateToTwips(((glyphs.get(character)?.advance ?? 0) + kerning) * scale);
    },
    outlines: { glyphs, scale },
  };
}

/** By its own name or its linkage name. The same style is preferred, then the font with more glyphs. */
function findEmbeddedFont(library: Library, { font: name, bold, italic }: Format): FontCharacter | undefined {
  const wanted = name.toLowerCase();
  const mismatch = (font: FontCharacter): number => Number(!font.bold === bold) + Number(!font.italic === italic);
  return embeddedFonts(library)
    .filter(([id, font]) => [id, font.name, font.linkage ?? []].flat().some((alias) => alias.toLowerCase() === wanted))
    .map(([, font]) => font)
    .sort((a, b) => mismatch(a) - mismatch(b) || b.glyphs.length - a.glyphs.length)[0];
}

function embeddedFonts(library: Library): [id: string, font: FontCharacter][] {
  const fonts =
    fontLists.get(library) ??
    Object.entries(library.characters).filter(
      (entry): entry is [string, FontCharacter] => entry[1].type === "font" && entry[1].glyphs.length > 0,
    );
  fontLists.set(library, fonts);
  return fonts;
}
