/** SWF's variant of IMA ADPCM, with codes of 2 to 5 bits. */
import { advanceIma, type ImaChannel } from "../../../runtime/core/formats/adpcm.js";
import { MovieStream } from "../swf/stream.js";

const SAMPLES_PER_PACKET = 4096;
const HEADER_BITS = 22;

/** Decodes to interleaved 16-bit little-endian samples. `most` is the count of samples in one channel. */
export function decodeAdpcm(data: Uint8Array, channelCount: number, most: number): Uint8Array {
  const stream = new MovieStream(data);
  const hasBits = (count: number): boolean => stream.available() * 8 - stream.bitPos >= count * channelCount;
  const codeBits = stream.readUint32Bits(2) + 2;
  const out = Buffer.alloc(2 * Math.min(most * channelCount, Math.ceil((data.length * 8) / codeBits)));
  let channels: ImaChannel[] = [];
  let length = 0;
  for (let index = 0; index < most; index++) {
    const startsPacket = index % SAMPLES_PER_PACKET === 0;
    if (!hasBits(startsPacket ? HEADER_BITS : codeBits)) break;
    if (startsPacket) channels = Array.from({ length: channelCount }, () => readHeader(stream));
    else for (const channel of channels) advanceIma(channel, stream.readUint32Bits(codeBits), codeBits);
    for (const channel of channels) length = out.writeInt16LE(channel.sample, length);
  }
  return out.subarray(0, length);
}

function readHeader(stream: MovieStream): ImaChannel {
  return { sample: stream.readSint32Bits(16), stepIndex: stream.readUint32Bits(6) };
}
