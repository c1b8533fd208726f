import { latin1, unsigned } from "./bytes.js";

/** What `convert` adds to the name of an FLV file for its playable copy, and for its metadata and cue points. */
export const playableSuffix = ".webm";
export const cuesSuffix = ".cues";

export interface FlvTag {
  isScript: boolean;
  /** In seconds. */
  time: number;
  data: Uint8Array;
  /** With its header and the size that follows it. */
  whole: Uint8Array;
}

const tagHeaderLength = 11;
const scriptTagType = 18;

export function isFlv(bytes: Uint8Array): boolean {
  return latin1(bytes, 0, 3) === "FLV";
}

/** The file's header and the empty size that follows it. */
export function flvHeader(bytes: Uint8Array): Uint8Array {
  return bytes.subarray(0, unsigned(bytes, 5, 4) + 4);
}

/** Of a file that is cut short, the tags that are whole. */
export function* flvTags(bytes: Uint8Array): Iterable<FlvTag> {
  for (let offset = flvHeader(bytes).length; offset + tagHeaderLength <= bytes.length;) {
    const end = offset + tagHeaderLength + unsigned(bytes, offset + 1, 3);
    if (end > bytes.length) return;
    yield {
      isScript: (bytes[offset] & 0x1f) === scriptTagType,
      // The highest byte of the time comes last.
      time: (unsigned(bytes, offset + 4, 3) + bytes[offset + 7] * 2 ** 24) / 1000,
      data: bytes.subarray(offset + tagHeaderLength, end),
      whole: bytes.subarray(offset, end + 4),
    };
    offset = end + 4;
  }
}
