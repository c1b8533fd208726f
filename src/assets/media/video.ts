/** Embedded video becomes an FLV file. */
import { Unusable } from "../errors.js";
import { MovieStream } from "../swf/stream.js";
import { flvFile } from "./flv.js";

const Codec = { sorenson: 2, screen: 3, vp6: 4, vp6Alpha: 5, screen2: 6 };

export interface EmbeddedVideo {
  width: number;
  height: number;
  smoothing: boolean;
  codec: number;
  frames: { frame: number; packet: Uint8Array }[];
}

/** DefineVideoStream. */
export function readVideo(stream: MovieStream): EmbeddedVideo {
  stream.skip(4); // The id and the count of frames.
  const [width, height] = [stream.readUint16LE(), stream.readUint16LE()];
  return { width, height, smoothing: (stream.readUint8() & 1) !== 0, codec: stream.readUint8(), frames: [] };
}

/** VideoFrame. */
export function readVideoFrame(stream: MovieStream): EmbeddedVideo["frames"][number] {
  stream.skip(2); // The id.
  return { frame: stream.readUint16LE(), packet: stream.tailBytes() };
}

export function toFlv(video: EmbeddedVideo, fps: number): Uint8Array {
  const packets = video.frames.map(({ frame, packet }) => ({
    milliseconds: Math.round((frame * 1000) / fps),
    prefix: packetPrefix(video, packet),
    data: packet,
  }));
  return flvFile("video", packets);
}

function packetPrefix({ codec, width, height }: EmbeddedVideo, packet: Uint8Array): number[] {
  const kind = (isKeyFrame: boolean): number => (isKeyFrame ? 0x10 : 0x20) | codec;
  // VP6 codes whole blocks of 16 pixels.
  const crop = ((-width & 15) << 4) | (-height & 15);
  switch (codec) {
    case Codec.sorenson:
      return [kind(isSorensonKeyFrame(packet))];
    case Codec.vp6:
      return [kind(packet[0] < 0x80), crop];
    case Codec.vp6Alpha:
      return [kind(packet[3] < 0x80), crop];
    case Codec.screen:
    case Codec.screen2:
      return [];
    default:
      throw new Unusable(`its video codec, number ${codec}, is not one of Flash 8's`);
  }
}

function isSorensonKeyFrame(packet: Uint8Array): boolean {
  const stream = new MovieStream(packet);
  stream.readUint32Bits(30); // The start code, the version and the frame's number.
  const sizeCode = stream.readUint32Bits(3);
  if (sizeCode < 2) stream.readUint32Bits(16 << sizeCode); // A custom width and height.
  return stream.readUint32Bits(2) === 0;
}
