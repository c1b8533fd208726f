/** Writes small movies, record by record, as the SWF specification lays them out. Lengths are twips. */
import { deflateSync } from "node:zlib";
import { importMovie } from "../../src/assets/import-movie.js";
import { Code } from "../../src/assets/swf/tags.js";

export { Code };

export const bytes = (...parts) =>
  Buffer.concat(parts.map((part) => (typeof part === "number" ? Buffer.of(part) : Buffer.from(part))));
export const u16 = (...values) => bytes(...values.flatMap((value) => [value & 255, (value >> 8) & 255]));
export const u32 = (value) => u16(value, value >>> 16);
export const text = (value) => bytes(value, 0);
export const fixed = (value) => u32(value * 65536);

/** Packs `[width, value]` pairs, and pads to a whole byte. */
export function bits(...fields) {
  const digits = fields
    .map(([width, value]) =>
      (value >>> 0)
        .toString(2)
        .padStart(32, "0")
        .slice(32 - width),
    )
    .join("");
  return Buffer.from((digits.match(/.{1,8}/g) ?? []).map((byte) => parseInt(byte.padEnd(8, "0"), 2)));
}

const sized = (sizeBits, width, values, size = width) => [[sizeBits, size], ...values.map((value) => [width, value])];

export const rect = (xMin, yMin, xMax, yMax) => bits(...sized(5, 16, [xMin, xMax, yMin, yMax]));

export function matrix(a = 1, b = 0, c = 0, d = 1, x = 0, y = 0) {
  const pair = (...values) => [
    [1, 1],
    ...sized(
      5,
      24,
      values.map((value) => value * 65536),
    ),
  ];
  return bits(...pair(a, d), ...pair(b, c), ...sized(5, 16, [x, y]));
}

export const at = (x, y) => matrix(1, 0, 0, 1, x, y);

export const colorTransform = (multiply, add) =>
  bits([2, 3], ...sized(4, 10, [...multiply.map((factor) => factor * 256), ...add]));

export const tag = (code, ...parts) => bytes(u16((code << 6) | 63), u32(bytes(...parts).length), ...parts);

export const line = (x, y) => [
  [2, 3],
  [4, 14],
  [1, 1],
  [16, x],
  [16, y],
];
export const curve = (...deltas) => [[2, 2], ...sized(4, 16, deltas, 14)];

export function pen({ to, left, right, stroke }: any) {
  const styles = [left, right, stroke].filter((style) => style !== undefined);
  const flags = [stroke, right, left, to].map((field) => [1, Number(field !== undefined)]);
  return [[2, 0], ...flags, ...(to ? sized(5, 16, to) : []), ...styles.map((style) => [4, style])];
}

export const outline = (...records) => bits([4, 4], [4, 4], ...records.flat(), [6, 0]);
export const square = (size) => [line(size, 0), line(0, size), line(-size, 0), line(0, -size)];
export const solid = (...rgba) => bytes(0, rgba);

export function shape(id, { fills = [solid(255, 0, 0, 255)], lines = [], records = undefined }: any = {}) {
  const edges = outline(...(records ?? [pen({ to: [0, 0], right: 1 }), ...square(200)]));
  return tag(Code.DefineShape3, u16(id), rect(0, 0, 200, 200), fills.length, ...fills, lines.length, ...lines, edges);
}

export const showFrame = tag(Code.ShowFrame);
export const sprite = (id, ...tags) => tag(Code.DefineSprite, u16(id, 1), ...tags, u16(0));
export const remove = (depth) => tag(Code.RemoveObject2, u16(depth));
export const exported = (id, name) => tag(Code.ExportAssets, u16(1, id), text(name));
export const STOP = bytes(0x07, 0);

/** The init script that Flash compiles from a symbol's linkage properties. */
export function linkClass(linkage, packageName, className) {
  const push = (...values) => bytes(0x96, u16(bytes(...values).length), ...values);
  const name = (value) => bytes(0, text(value));
  return bytes(
    bytes(push(name(packageName)), 0x1c, push(name(className)), 0x4e),
    bytes(push(name(linkage), 7, u32(2), name("Object")), 0x1c, push(name("registerClass")), 0x52, 0x17, 0),
  );
}

export function place(depth, { id, move, transform, color, ratio, name, clipDepth, script }: any) {
  const fields = [
    id && u16(id),
    transform,
    color,
    ratio && u16(ratio),
    name && text(name),
    clipDepth && u16(clipDepth),
    script && bytes(u16(0), u32(1), u32(1), u32(script.length), script, u32(0)),
  ];
  const flags = fields.reduce((sum, field, index) => sum | (field ? 2 << index : 0), move ? 1 : 0);
  return tag(Code.PlaceObject2, flags, u16(depth), ...fields.filter(Boolean));
}

/** Tags may be grouped in arrays. */
export function movie(tags, { version = 8, compress = false, fps = 30 } = {}) {
  const body = bytes(rect(0, 0, 6400, 4800), u16(fps * 256, 1), ...tags.flat(), u16(0));
  return bytes(compress ? "CWS" : "FWS", version, u32(body.length + 8), compress ? deflateSync(body) : body);
}

/** Imports a movie of these tags. `characters` and `messages` are shortcuts into the result. */
export function imported(tags, options?) {
  const result = importMovie(movie(tags, options), "movie.swf");
  const messages = result.diagnostics.map((diagnostic) => diagnostic.message);
  return { ...result.movie!, characters: result.movie?.library.characters as any, messages };
}
