/** The three PlaceObject tags. */
import type { Appearance } from "../../../runtime/core/library/model.js";
import { defined } from "../values.js";
import { readBlendMode, readFilters } from "./filters.js";
import { readColorTransform, readMatrix } from "./records.js";
import type { MovieStream } from "./stream.js";
import { Code } from "./tags.js";

/** An `onClipEvent` or `on` handler of an instance. */
export interface ClipHandler {
  /** CLIPEVENTFLAGS as a little-endian number: 1 is `load`, 2 `enterFrame`, and so on. */
  events: number;
  /** The key of a `keyPress`. */
  keyCode?: number;
  actions: Uint8Array;
}

export interface PlaceTag {
  /** It changes the instance at its depth, and makes none. */
  isUpdate: boolean;
  depth: number;
  character?: number;
  name?: string;
  ratio?: number;
  clipDepth?: number;
  appearance: Appearance;
  handlers: ClipHandler[];
}

const Flag = {
  update: 0x01,
  character: 0x02,
  matrix: 0x04,
  color: 0x08,
  ratio: 0x10,
  name: 0x20,
  clipDepth: 0x40,
  handlers: 0x80,
  filters: 0x100,
  blendMode: 0x200,
  cacheAsBitmap: 0x400,
  className: 0x800,
  image: 0x1000,
  visible: 0x2000,
  background: 0x4000,
};

const KEY_PRESS = 0x20000;

export const isPlacement = (code: Code): boolean =>
  code === Code.PlaceObject || code === Code.PlaceObject2 || code === Code.PlaceObject3;

export function readPlacement(code: Code, stream: MovieStream, swfVersion: number): PlaceTag {
  if (code === Code.PlaceObject) return readFirstForm(stream);
  const flags = code === Code.PlaceObject3 ? stream.readUint16LE() : stream.readUint8();
  const has = (flag: number): boolean => (flags & flag) !== 0;
  const field = <Value>(flag: number, read: () => Value): Value | undefined => (has(flag) ? read() : undefined);

  const depth = stream.readUint16LE();
  // The specification also puts a class name before an image's id, but no tool writes one there.
  if (has(Flag.className) || (has(Flag.image) && !has(Flag.character))) stream.readNulUtf8();
  const character = field(Flag.character, () => stream.readUint16LE());
  const matrix = field(Flag.matrix, () => readMatrix(stream));
  const color = field(Flag.color, () => readColorTransform(stream, true));
  const ratio = field(Flag.ratio, () => stream.readUint16LE());
  const name = field(Flag.name, () => stream.readNulUtf8());
  const clipDepth = field(Flag.clipDepth, () => stream.readUint16LE());
  const appearance = defined({
    matrix,
    color,
    filters: field(Flag.filters, () => readFilters(stream)),
    blendMode: field(Flag.blendMode, () => readBlendMode(stream)),
    // Some tools set the flag and leave out the value.
    cacheAsBitmap: field(Flag.cacheAsBitmap, () => stream.available() === 0 || stream.readUint8() !== 0),
    visible: field(Flag.visible, () => stream.readUint8() !== 0),
  });
  if (has(Flag.background)) stream.skip(Math.min(4, stream.available()));
  const handlers = has(Flag.handlers) ? readHandlers(stream, swfVersion) : [];
  return { isUpdate: has(Flag.update), depth, character, name, ratio, clipDepth, appearance, handlers };
}

function readFirstForm(stream: MovieStream): PlaceTag {
  const [character, depth, matrix] = [stream.readUint16LE(), stream.readUint16LE(), readMatrix(stream)];
  const color = stream.available() > 0 ? readColorTransform(stream, false) : undefined;
  return { isUpdate: false, depth, character, appearance: defined({ matrix, color }), handlers: [] };
}

function readHandlers(stream: MovieStream, swfVersion: number): ClipHandler[] {
  const readEvents = (): number => {
    // Some tools leave out the zeros that end the list, and the player does not miss them.
    if (stream.available() < 4) return 0;
    return swfVersion <= 5 ? stream.readUint16LE() : stream.readUint32LE();
  };
  stream.skip(2); // Reserved.
  readEvents(); // Those of all handlers together.
  const handlers: ClipHandler[] = [];
  for (let events = readEvents(); events !== 0; events = readEvents()) {
    const body = stream.take(Math.min(stream.readUint32LE(), stream.available()));
    const keyCode = events & KEY_PRESS ? body.readUint8() : undefined;
    handlers.push({ events, keyCode, actions: body.tailBytes() });
  }
  return handlers;
}
