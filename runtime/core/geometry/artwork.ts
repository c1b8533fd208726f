import type { Fill, MorphCharacter, ShapeCharacter, ShapePath, StaticTextCharacter } from "../library/model.js";
import type { Movie } from "../library/movie.js";
import { drawingOf, type Drawing, type DrawnPath, type Paint } from "./drawing.js";
import { affineFrom, boundsFrom, concat, identity, transformPoint } from "./geometry.js";
import { blendPaths } from "./morph.js";
import { parsePath } from "./path-data.js";

/** The characters that scripts cannot address and that are drawn as vectors. */
export type Artwork = ShapeCharacter | MorphCharacter | StaticTextCharacter;

const drawings = /* @__PURE__ */ new WeakMap<Artwork, Drawing>();
const morphEnds = /* @__PURE__ */ new WeakMap<MorphCharacter, [DrawnPath[], DrawnPath[]]>();

export function drawArtwork(movie: Movie, artwork: Artwork, ratio: number): Drawing {
  if (artwork.type === "morph" && ratio !== 0) return drawMorph(movie, artwork, ratio);
  let drawing = drawings.get(artwork);
  if (!drawing) {
    if (artwork.type === "morph") drawing = drawMorph(movie, artwork, 0);
    else
      drawing = drawingOf(artwork.type === "shape" ? resolvePaths(movie, artwork.paths) : glyphPaths(movie, artwork));
    if (artwork.bounds) drawing.bounds = boundsFrom(artwork.bounds);
    if (artwork.type === "staticText") drawing.edgeBounds = drawing.bounds;
    drawings.set(artwork, drawing);
  }
  return drawing;
}

function drawMorph(movie: Movie, morph: MorphCharacter, ratio: number): Drawing {
  let ends = morphEnds.get(morph);
  if (!ends) morphEnds.set(morph, (ends = [resolvePaths(movie, morph.start), resolvePaths(movie, morph.end)]));
  return drawingOf(blendPaths(ends[0], ends[1], ratio / 65535));
}

function resolvePaths(movie: Movie, paths: ShapePath[]): DrawnPath[] {
  return paths.map(({ path, fill, stroke, fillRule }) => ({
    ...parsePath(path),
    fill: fill && resolvePaint(movie, fill),
    stroke: stroke && { ...stroke, fill: resolvePaint(movie, stroke.fill) },
    fillRule,
  }));
}

function resolvePaint(movie: Movie, fill: Fill): Paint {
  if (typeof fill === "string" || fill.type !== "bitmap") return fill;
  const image = movie.character(fill.image);
  // It still counts in hit tests.
  if (image?.type !== "image") return "#00000000";
  const { matrix = [1, 0, 0, 1, 0, 0], repeat = false, smooth = true } = fill;
  return { type: "bitmap", source: movie.imageFile(image), matrix, repeat, smooth };
}

function glyphPaths(movie: Movie, text: StaticTextCharacter): DrawnPath[] {
  const textMatrix = text.matrix ? affineFrom(text.matrix) : identity();
  return text.runs.flatMap((run) => {
    const font = movie.character(run.font);
    if (font?.type !== "font") return [];
    const scale = run.size / font.unitsPerEm;
    let x = run.x;
    // Each glyph is a path of its own, or the even-odd rule would cut holes where two overlap.
    return run.glyphs.flatMap((glyph, index): DrawnPath[] => {
      const matrix = concat(textMatrix, { a: scale, b: 0, c: 0, d: scale, tx: x, ty: run.y });
      x += run.advances[index];
      const { verbs, points } = parsePath(font.glyphs[glyph]?.path ?? "");
      for (let at = 0; at < points.length; at += 2) {
        ({ x: points[at], y: points[at + 1] } = transformPoint(matrix, points[at], points[at + 1]));
      }
      return verbs.length > 0 ? [{ verbs, points, fill: run.color }] : [];
    });
  });
}
