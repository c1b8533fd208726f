/** DefineButton and DefineButton2. */
import type { Appearance, ButtonState } from "../../../runtime/core/library/model.js";
import { readBlendMode, readFilters } from "./filters.js";
import { readColorTransform, readMatrix } from "./records.js";
import { MovieStream } from "./stream.js";

export interface ButtonRecord {
  states: ButtonState[];
  character: number;
  depth: number;
  appearance: Appearance;
}

/** An `on` handler. */
export interface ButtonHandler {
  /** The transitions of BUTTONCONDACTION as a little-endian number: 1 is `rollOver`, 2 `rollOut`, and so on. */
  conditions: number;
  /** The key of a `keyPress`, or 0. */
  keyCode: number;
  actions: Uint8Array;
}

export interface ButtonTag {
  trackAsMenu: boolean;
  records: ButtonRecord[];
  handlers: ButtonHandler[];
}

/** In the order of their flags. */
const STATES: ButtonState[] = ["up", "over", "down", "hit"];
const HAS_FILTERS = 0x10;
const HAS_BLEND_MODE = 0x20;
const ON_RELEASE = 0x08;

export function readButtonTag(stream: MovieStream, version: 1 | 2): ButtonTag {
  stream.skip(2); // The id.
  if (version === 1) {
    const records = readRecords(stream, version);
    const handlers = [{ conditions: ON_RELEASE, keyCode: 0, actions: stream.tailBytes() }];
    return { trackAsMenu: false, records, handlers };
  }
  const trackAsMenu = (stream.readUint8() & 1) !== 0;
  const offset = stream.readUint16LE();
  if (offset === 0) return { trackAsMenu, records: readRecords(stream, version), handlers: [] };
  const rest = stream.tailBytes();
  try {
    const atOffset = new MovieStream(rest);
    const records = readRecords(atOffset.take(Math.max(offset - 2, 0)), version);
    return { trackAsMenu, records, handlers: readHandlers(atOffset) };
  } catch {
    // Some tools write an offset that falls short. The player reads on to the end of the records.
    const inOrder = new MovieStream(rest);
    return { trackAsMenu, records: readRecords(inOrder, version), handlers: readHandlers(inOrder) };
  }
}

function readRecords(stream: MovieStream, version: 1 | 2): ButtonRecord[] {
  const records: ButtonRecord[] = [];
  while (stream.available() > 0) {
    const flags = stream.readUint8();
    if (flags === 0) break;
    const [character, depth] = [stream.readUint16LE(), stream.readUint16LE()];
    const appearance: Appearance = { matrix: readMatrix(stream) };
    if (version === 2) {
      appearance.color = readColorTransform(stream, true);
      if (flags & HAS_FILTERS) appearance.filters = readFilters(stream);
      if (flags & HAS_BLEND_MODE) appearance.blendMode = readBlendMode(stream);
    }
    records.push({ states: STATES.filter((_, bit) => flags & (1 << bit)), character, depth, appearance });
  }
  return records;
}

/** Each handler starts with its own length, and the last with 0. */
function readHandlers(stream: MovieStream): ButtonHandler[] {
  const handlers: ButtonHandler[] = [];
  while (stream.available() >= 4) {
    const [length, flags] = [stream.readUint16LE(), stream.readUint16LE()];
    const actions = length < 4 ? stream.tailBytes() : stream.takeBytes(Math.min(length - 4, stream.available()));
    handlers.push({ conditions: flags & 0x1ff, keyCode: flags >> 9, actions });
  }
  return handlers;
}
