/** Nellymoser and Speex, the codecs for speech. ffmpeg decodes them, from an FLV file. */
import { spawnSync } from "node:child_process";
import { Unusable } from "../errors.js";
import type { Budget } from "../limits.js";
import { MovieStream } from "../swf/stream.js";
import { flvFile } from "./flv.js";

export interface SpeechCodec {
  name: string;
  /** Where the codec fixes it, whatever the sound's flags say. */
  rate?: number;
  samplesPerPacket: number;
  split(data: Uint8Array): Uint8Array[];
}

const nellymoser: SpeechCodec = { name: "Nellymoser", samplesPerPacket: 256, split: nellymoserBlocks };

/** By the sound's coding format. */
export const SPEECH_CODECS: Partial<Record<number, SpeechCodec>> = {
  4: { ...nellymoser, rate: 16000 },
  5: { ...nellymoser, rate: 8000 },
  6: nellymoser,
  11: { name: "Speex", rate: 16000, samplesPerPacket: 320, split: speexFrames },
};

const FFMPEG_ARGUMENTS = "-loglevel error -f flv -i pipe:0 -ac 1 -f s16le pipe:1".split(" ");

export interface Speech {
  /** 16-bit mono. Without ffmpeg it is silence of the same length, so that the library comes out the same. */
  pcm: Uint8Array;
  needsFfmpeg: boolean;
}

/** `flags` is the byte that states a sound's format, in a SWF and in an FLV alike. */
export function decodeSpeech(codec: SpeechCodec, flags: number, blocks: Uint8Array[], budget: Budget): Speech {
  const packets = blocks.flatMap((block) => codec.split(block));
  if (packets.length === 0) throw new Unusable(`its ${codec.name} data is damaged`);
  const length = 2 * codec.samplesPerPacket * packets.length;
  budget.spend("bytes", length);
  // Raw samples have no times, so ffmpeg only needs these to rise.
  const input = flvFile(
    "audio",
    packets.map((data, index) => ({ milliseconds: index * 50, prefix: [flags], data })),
  );
  const { error, status, stdout } = spawnSync("ffmpeg", FFMPEG_ARGUMENTS, { input, maxBuffer: 2 * length + 0x10000 });
  const needsFfmpeg = (error as NodeJS.ErrnoException | undefined)?.code === "ENOENT";
  if (!needsFfmpeg && status !== 0) throw new Unusable(`ffmpeg could not decode its ${codec.name} data`);
  return { pcm: needsFfmpeg ? Buffer.alloc(length) : Buffer.concat([stdout], length), needsFfmpeg };
}

const NELLYMOSER_BLOCK = 64;

function nellymoserBlocks(data: Uint8Array): Uint8Array[] {
  const stream = new MovieStream(data);
  return Array.from({ length: Math.floor(data.length / NELLYMOSER_BLOCK) }, () => stream.takeBytes(NELLYMOSER_BLOCK));
}

/** The bits of a frame's two layers, by their modes. */
const LOW_BAND_BITS = [5, 43, 119, 160, 220, 300, 364, 492, 79];
const HIGH_BAND_BITS = [4, 36, 112, 192, 352];

/** Nothing marks where a frame ends. Each becomes a packet of its own, padded as an encoder pads it. */
function speexFrames(data: Uint8Array): Uint8Array[] {
  const bitAt = (at: number): number => (data[at >> 3] >> (7 - (at & 7))) & 1;
  const numberAt = (at: number, bits: number): number =>
    bits === 0 ? 0 : 2 * numberAt(at, bits - 1) + bitAt(at + bits - 1);
  const frames: Uint8Array[] = [];
  for (let start = 0; ;) {
    let end = start + LOW_BAND_BITS[numberAt(start, 5)];
    if (bitAt(end)) end += HIGH_BAND_BITS[numberAt(end + 1, 3)];
    if (!(end <= 8 * data.length)) return frames;
    const frame = new Uint8Array(Math.ceil((end - start) / 8));
    for (let at = 0; at < 8 * frame.length; at++) {
      frame[at >> 3] |= (start + at < end ? bitAt(start + at) : Number(start + at > end)) << (7 - (at & 7));
    }
    frames.push(frame);
    // Where a packet ended, the rest of the byte is a zero and then ones.
    const rest = -end & 7;
    start = rest > 0 && numberAt(end, rest) === 2 ** (rest - 1) - 1 ? end + rest : end;
  }
}
