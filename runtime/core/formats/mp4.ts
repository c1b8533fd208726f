import { latin1, unsigned, type MediaInfo } from "./bytes.js";

function boxesNamed(name: string, bytes: Uint8Array): Uint8Array[] {
  const contents: Uint8Array[] = [];
  for (let offset = 0; offset + 8 <= bytes.length;) {
    const short = unsigned(bytes, offset, 4);
    // A size of 1 says that a longer one follows the name, and 0 that the box runs to the end.
    const [size, header] = short === 1 ? [unsigned(bytes, offset + 8, 8), 16] : [short || bytes.length - offset, 8];
    if (size < header) break;
    if (latin1(bytes, offset + 4, 4) === name) contents.push(bytes.subarray(offset + header, offset + size));
    offset += size;
  }
  return contents;
}

export function mp4Info(bytes: Uint8Array): MediaInfo | undefined {
  const [movie] = boxesNamed("moov", bytes);
  const [header] = movie ? boxesNamed("mvhd", movie) : [];
  if (!header) return undefined;
  const timeLength = header[0] === 1 ? 8 : 4;
  const scaleOffset = 4 + 2 * timeLength;
  const duration = unsigned(header, scaleOffset + 4, timeLength) / unsigned(header, scaleOffset, 4);
  // A track's header ends with its width and height, in 16.16 fixed point. They are 0 for sound.
  const size = boxesNamed("trak", movie)
    .flatMap((track) => boxesNamed("tkhd", track))
    .map((track) => ({ width: unsigned(track, track.length - 8, 2), height: unsigned(track, track.length - 4, 2) }))
    .find(({ width }) => width > 0);
  return { duration, ...size };
}
