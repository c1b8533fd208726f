/** SWF's variant of IMA ADPCM, with codes of 2 to 5 bits. */
import { advanceIma, type ImaChannel } from "./adpcm.js";
import { latin1, viewOf } from "./bytes.js";
import type { Samples } from "./wav-adpcm.js";

const SAMPLES_PER_PACKET = 4096;
const HEADER_BITS = 22;

/**
 * Begins the file in which a built site has such a sound. The rate, the count of channels and the most samples in a block
 * follow, and then each block after its length. All are 32-bit numbers with the low byte first.
 */
export const ADPCM_SIGNATURE = "ADP1";

/** Gives the channels interleaved. `most` is the count of samples in one of them. */
export function decodeAdpcmBlock(data: Uint8Array, channelCount: number, most: number): Int16Array {
  let position = 0;
  const hasBits = (count: number): boolean => data.length * 8 - position >= count * channelCount;
  function read(count: number): number {
    let value = 0;
    for (const end = position + count; position < end; position++)
      value = (value << 1) | ((data[position >> 3] >> (~position & 7)) & 1);
    return value;
  }
  const readHeader = (): ImaChannel => ({ sample: (read(16) << 16) >> 16, stepIndex: read(6) });

  const codeBits = read(2) + 2;
  const samples = new Int16Array(Math.min(most * channelCount, Math.ceil((data.length * 8) / codeBits)));
  let channels: ImaChannel[] = [];
  let length = 0;
  for (let index = 0; index < most; index++) {
    const startsPacket = index % SAMPLES_PER_PACKET === 0;
    if (!hasBits(startsPacket ? HEADER_BITS : codeBits)) break;
    if (startsPacket) channels = Array.from({ length: channelCount }, readHeader);
    else for (const channel of channels) advanceIma(channel, read(codeBits), codeBits);
    for (const channel of channels) samples[length++] = channel.sample;
  }
  return samples.subarray(0, length);
}

/** Undefined for any other file. */
export function decodeAdpcmFile(bytes: Uint8Array): Samples | undefined {
  if (latin1(bytes, 0, 4) !== ADPCM_SIGNATURE) return undefined;
  const numberAt = (offset: number): number => viewOf(bytes).getUint32(offset, true);
  const [sampleRate, channelCount, most] = [4, 8, 12].map(numberAt);
  const blocks: Int16Array[] = [];
  for (let at = 16; at < bytes.length; at += 4 + numberAt(at))
    blocks.push(decodeAdpcmBlock(bytes.subarray(at + 4, at + 4 + numberAt(at)), channelCount, most));

  const length = blocks.reduce((sum, block) => sum + block.length, 0) / channelCount;
  const channels = Array.from({ length: channelCount }, (_, channel) => {
    const samples = new Float32Array(length);
    let to = 0;
    for (const block of blocks)
      for (let at = channel; at < block.length; at += channelCount) samples[to++] = block[at] / 32768;
    return samples;
  });
  return { sampleRate, channels };
}
