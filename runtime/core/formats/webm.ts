import { unsigned, viewOf, type MediaInfo } from "./bytes.js";

const ids = {
  segment: 0x18538067,
  info: 0x1549a966,
  timestampScale: 0x2ad7b1,
  duration: 0x4489,
  tracks: 0x1654ae6b,
  track: 0xae,
  video: 0xe0,
  pixelWidth: 0xb0,
  pixelHeight: 0xba,
};

/** The leading zeros of an EBML number's first byte say how many more bytes it has. */
function numberLength(firstByte: number): number {
  return Math.clz32(firstByte) - 23;
}

/** The content of the first element that a path of ids leads to. */
function find(bytes: Uint8Array, ...[id, ...rest]: number[]): Uint8Array | undefined {
  for (let offset = 0; offset < bytes.length;) {
    const idLength = numberLength(bytes[offset]);
    const isMatch = unsigned(bytes, offset, idLength) === id;
    const sizeOffset = offset + idLength;
    const sizeLength = numberLength(bytes[sizeOffset]);
    const highByte = bytes[sizeOffset] & (0xff >> sizeLength);
    const start = sizeOffset + sizeLength;
    offset = start + highByte * 256 ** (sizeLength - 1) + unsigned(bytes, sizeOffset + 1, sizeLength - 1);
    if (!isMatch) continue;
    const content = bytes.subarray(start, offset);
    const found = rest.length > 0 ? find(content, ...rest) : content;
    if (found) return found;
  }
  return undefined;
}

export function webmInfo(bytes: Uint8Array): MediaInfo | undefined {
  const integer = (...path: number[]): number | undefined => {
    const content = find(bytes, ids.segment, ...path);
    return content && unsigned(content, 0, content.length);
  };
  const float = find(bytes, ids.segment, ids.info, ids.duration);
  if (float?.length !== 4 && float?.length !== 8) return undefined;
  const ticks = float.length === 4 ? viewOf(float).getFloat32(0) : viewOf(float).getFloat64(0);
  const nanosecondsPerTick = integer(ids.info, ids.timestampScale) ?? 1e6;
  return {
    duration: (ticks * nanosecondsPerTick) / 1e9,
    width: integer(ids.tracks, ids.track, ids.video, ids.pixelWidth),
    height: integer(ids.tracks, ids.track, ids.video, ids.pixelHeight),
  };
}
