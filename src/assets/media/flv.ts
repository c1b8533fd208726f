/** Writes FLV files, which hold the same video and sound packets as a SWF. */

const TAG_TYPES = { audio: 8, video: 9 };
const STREAM_FLAGS = { audio: 4, video: 1 };
const TAG_HEADER_LENGTH = 11;

export interface Packet {
  milliseconds: number;
  /** What FLV says in each packet and a SWF says once, or not at all. */
  prefix: number[];
  data: Uint8Array;
}

export function flvFile(kind: "audio" | "video", packets: Packet[]): Uint8Array {
  const tags = packets.map(({ milliseconds, prefix, data }) => {
    const length = prefix.length + data.length;
    const tag = Buffer.alloc(TAG_HEADER_LENGTH + length + 4);
    tag[0] = TAG_TYPES[kind];
    tag.writeUIntBE(length, 1, 3);
    tag.writeUIntBE(milliseconds & 0xffffff, 4, 3);
    tag[7] = milliseconds >> 24;
    tag.set(prefix, TAG_HEADER_LENGTH);
    tag.set(data, TAG_HEADER_LENGTH + prefix.length);
    tag.writeUInt32BE(TAG_HEADER_LENGTH + length, tag.length - 4);
    return tag;
  });
  return Buffer.concat([Buffer.from("FLV"), Uint8Array.of(1, STREAM_FLAGS[kind], 0, 0, 0, 9, 0, 0, 0, 0), ...tags]);
}
