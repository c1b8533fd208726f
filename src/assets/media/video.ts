/** Embedded video becomes an FLV file, which holds the same packets. */
import type { tags } from "swf-types";
import { VideoCodec } from "swf-types/video/video-codec";
import { Unusable } from "../errors.js";
import { MovieStream } from "../swf/stream.js";

const VIDEO_TAG = 9;
const TAG_HEADER_LENGTH = 11;
const FLV_HEADER = Uint8Array.of(0x46, 0x4c, 0x56, 1, 1, 0, 0, 0, 9, 0, 0, 0, 0);

export interface EmbeddedVideo {
  stream: tags.DefineVideoStream;
  frames: tags.VideoFrame[];
}

export function toFlv({ stream, frames }: EmbeddedVideo, fps: number): Uint8Array {
  const flvTags = frames.map(({ frame, packet }) => {
    const body = Buffer.concat([Uint8Array.from(packetPrefix(stream, packet)), packet]);
    const time = Math.round((frame * 1000) / fps);
    const tag = Buffer.alloc(TAG_HEADER_LENGTH + body.length + 4);
    tag[0] = VIDEO_TAG;
    tag.writeUIntBE(body.length, 1, 3);
    tag.writeUIntBE(time & 0xffffff, 4, 3);
    tag[7] = time >> 24;
    tag.set(body, TAG_HEADER_LENGTH);
    tag.writeUInt32BE(TAG_HEADER_LENGTH + body.length, tag.length - 4);
    return tag;
  });
  return Buffer.concat([FLV_HEADER, ...flvTags]);
}

/** What FLV says in each packet and a SWF says once, or not at all. */
function packetPrefix({ codec, width, height }: tags.DefineVideoStream, packet: Uint8Array): number[] {
  const kind = (isKeyFrame: boolean): number => (isKeyFrame ? 0x10 : 0x20) | codec;
  // VP6 codes whole blocks of 16 pixels.
  const crop = ((-width & 15) << 4) | (-height & 15);
  switch (codec) {
    case VideoCodec.Sorenson:
      return [kind(isSorensonKeyFrame(packet))];
    case VideoCodec.Vp6:
      return [kind(packet[0] < 0x80), crop];
    case VideoCodec.Vp6Alpha:
      return [kind(packet[3] < 0x80), crop];
    case VideoCodec.Screen:
    case VideoCodec.Screen2:
      return [];
    default:
      throw new Unusable(`its video codec, ${VideoCodec[codec]}, is not one of Flash 8's`);
  }
}

function isSorensonKeyFrame(packet: Uint8Array): boolean {
  const stream = new MovieStream(packet);
  stream.skipBits(30); // The start code, the version and the frame's number.
  const sizeCode = stream.readUint32Bits(3);
  if (sizeCode < 2) stream.skipBits(16 << sizeCode); // A custom width and height.
  return stream.readUint32Bits(2) === 0;
}
