import { latin1, viewOf } from "./bytes.js";

export const MICROSOFT_ADPCM = 2;
export const IMA_ADPCM = 0x11;

export interface Wav {
  coding: number;
  channelCount: number;
  sampleRate: number;
  blockLength: number;
  /** Of a file that is cut short, what is there. */
  data: Uint8Array;
  /** In one channel. */
  sampleCount: number;
}

function chunksOf(bytes: Uint8Array): Map<string, Uint8Array> {
  const chunks = new Map<string, Uint8Array>();
  for (let offset = 12; offset + 8 <= bytes.length;) {
    const [start, size] = [offset + 8, viewOf(bytes).getUint32(offset + 4, true)];
    chunks.set(latin1(bytes, offset, 4), bytes.subarray(start, start + size));
    offset = start + size + (size % 2);
  }
  return chunks;
}

/** An ADPCM block starts with a header for each channel that holds its first samples. Each further one takes 4 bits. */
export function samplesInBlock({ coding, channelCount }: Pick<Wav, "coding" | "channelCount">, length: number): number {
  const perChannel = length / channelCount;
  if (coding === IMA_ADPCM) return perChannel < 4 ? 0 : 1 + 8 * Math.floor(perChannel / 4 - 1);
  return perChannel < 7 ? 0 : 2 + Math.floor(2 * (perChannel - 7));
}

export function readWav(bytes: Uint8Array): Wav | undefined {
  if (latin1(bytes, 0, 4) !== "RIFF") return undefined;
  const chunks = chunksOf(bytes);
  const [format, fact, data] = [chunks.get("fmt "), chunks.get("fact"), chunks.get("data")];
  if (!format || format.length < 14 || !data) return undefined;
  const view = viewOf(format);
  const [coding, channelCount, blockLength] = [0, 2, 12].map((offset) => view.getUint16(offset, true));
  const [sampleRate, bytesPerSecond] = [4, 8].map((offset) => view.getUint32(offset, true));
  if (!(channelCount && sampleRate && blockLength && bytesPerSecond)) return undefined;

  const wav = { coding, channelCount, sampleRate, blockLength, data };
  if (coding !== MICROSOFT_ADPCM && coding !== IMA_ADPCM) {
    return { ...wav, sampleCount: (data.length * sampleRate) / bytesPerSecond };
  }
  const inWholeBlocks = Math.floor(data.length / blockLength) * samplesInBlock(wav, blockLength);
  const present = inWholeBlocks + samplesInBlock(wav, data.length % blockLength);
  // The last block is padded, and the `fact` chunk says where the sound ends.
  const stated = fact && fact.length >= 4 ? viewOf(fact).getUint32(0, true) : 0;
  return { ...wav, sampleCount: Math.min(present, stated || Infinity) };
}

/** In seconds. */
export function wavDuration(bytes: Uint8Array): number {
  const wav = readWav(bytes);
  return wav ? wav.sampleCount / wav.sampleRate : 0;
}
