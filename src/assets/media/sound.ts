/** MP3 is kept as it is; every other format becomes WAV. */
import { decodeAdpcmBlock } from "../../../runtime/core/formats/movie-adpcm.js";
import type { SoundCharacter } from "../../../runtime/core/library/model.js";
import type { MediaCharacter } from "../catalog.js";
import { Unusable } from "../errors.js";
import type { Budget } from "../limits.js";
import { MovieStream } from "../swf/stream.js";
import { defined, unless } from "../values.js";
import { withOriginalAdpcm } from "./originals.js";
import { decodeSpeech, SPEECH_CODECS } from "./speech.js";

const Coding = { nativeEndian: 0, adpcm: 1, mp3: 2, littleEndian: 3 };
const RATES = [5512.5, 11025, 22050, 44100];
/** From codes of 2 bits to samples of 16. */
const MOST_ADPCM_EXPANSION = 8;

interface Format {
  flags: number;
  coding: number;
  rate: number;
  sampleBytes: number;
  channels: number;
}

export interface StreamFormat extends Format {
  samplesPerBlock: number;
  skippedSamples: number;
}

function toFormat(flags: number): Format {
  const coding = flags >> 4;
  const rate = RATES[(flags >> 2) & 3];
  const speech = SPEECH_CODECS[coding];
  if (speech) return { flags, coding, rate: speech.rate ?? rate, sampleBytes: 2, channels: 1 };
  const isWide = (flags & 2) !== 0 || coding === Coding.adpcm;
  return { flags, coding, rate, sampleBytes: isWide ? 2 : 1, channels: (flags & 1) + 1 };
}

/** DefineSound. */
export function readSound(stream: MovieStream, budget: Budget): MediaCharacter<SoundCharacter> {
  stream.skip(2); // The id.
  const format = toFormat(stream.readUint8());
  const samples = stream.readUint32LE();
  if (format.coding !== Coding.mp3) return decode(format, [stream.tailBytes()], samples, budget);
  const skipped = stream.readSint16LE();
  return toSound(format, "mp3", stream.tailBytes(), samples, skipped);
}

/** SoundStreamHead and SoundStreamHead2. */
export function readStreamFormat(body: Uint8Array): StreamFormat {
  const stream = new MovieStream(body);
  stream.skip(1); // The format that the author suggests for playback.
  const format = toFormat(stream.readUint8());
  const samplesPerBlock = stream.readUint16LE();
  return { ...format, samplesPerBlock, skippedSamples: stream.available() >= 2 ? stream.readSint16LE() : 0 };
}

/** Makes one sound of the bodies of SoundStreamBlocks. */
export function joinBlocks(format: StreamFormat, blocks: Uint8Array[], budget: Budget): MediaCharacter<SoundCharacter> {
  if (format.coding !== Coding.mp3) {
    return decode(format, blocks, format.samplesPerBlock, budget);
  }
  // Each block starts with its count of samples and a hint for seeking.
  const filled = blocks.filter((block) => block.length > 4);
  const samples = filled.reduce((sum, block) => sum + new MovieStream(block).readUint16LE(), 0);
  const frames = Buffer.concat(filled.map((block) => block.subarray(4)));
  return toSound(format, "mp3", frames, samples, format.skippedSamples);
}

function decode(
  format: Format,
  blocks: Uint8Array[],
  samplesPerBlock: number,
  budget: Budget,
): MediaCharacter<SoundCharacter> {
  const speech = SPEECH_CODECS[format.coding];
  if (speech) {
    const { pcm, needsFfmpeg } = decodeSpeech(speech, format.flags, blocks, budget);
    return { ...toWav(format, pcm), needsFfmpeg };
  }
  const sound = toWav(
    format,
    Buffer.concat(blocks.map((block) => decodeBlock(format, block, samplesPerBlock, budget))),
  );
  if (format.coding !== Coding.adpcm) return sound;
  return { ...sound, contents: withOriginalAdpcm(sound.contents, format, blocks, samplesPerBlock) };
}

function decodeBlock(
  { coding, channels, sampleBytes }: Format,
  data: Uint8Array,
  samples: number,
  budget: Budget,
): Uint8Array {
  switch (coding) {
    case Coding.adpcm:
      budget.spend("bytes", Math.min(samples * channels * sampleBytes, data.length * MOST_ADPCM_EXPANSION));
      return littleEndian(decodeAdpcmBlock(data, channels, samples));
    // "Native" byte order is little-endian in every player that is left.
    case Coding.nativeEndian:
    case Coding.littleEndian:
      return data.subarray(0, data.length - (data.length % (channels * sampleBytes)));
    default:
      throw new Unusable(`its codec, number ${coding}, is unknown`);
  }
}

function littleEndian(samples: Int16Array): Uint8Array {
  const bytes = Buffer.alloc(2 * samples.length);
  samples.forEach((sample, index) => bytes.writeInt16LE(sample, 2 * index));
  return bytes;
}

function toWav(format: Format, pcm: Uint8Array): MediaCharacter<SoundCharacter> {
  const rate = Math.floor(format.rate);
  const frameBytes = format.channels * format.sampleBytes;
  const padding = Buffer.alloc(pcm.length % 2);
  const header = Buffer.alloc(44);
  header.write("RIFF", 0);
  header.writeUInt32LE(36 + pcm.length + padding.length, 4);
  header.write("WAVEfmt ", 8);
  header.writeUInt32LE(16, 16);
  header.writeUInt16LE(1, 20); // Uncompressed.
  header.writeUInt16LE(format.channels, 22);
  header.writeUInt32LE(rate, 24);
  header.writeUInt32LE(rate * frameBytes, 28);
  header.writeUInt16LE(frameBytes, 32);
  header.writeUInt16LE(format.sampleBytes * 8, 34);
  header.write("data", 36);
  header.writeUInt32LE(pcm.length, 40);
  return toSound(format, "wav", Buffer.concat([header, pcm, padding]), pcm.length / frameBytes, 0);
}

function toSound(
  { rate }: Format,
  extension: string,
  contents: Uint8Array,
  samples: number,
  skipped: number,
): MediaCharacter<SoundCharacter> {
  const milliseconds = (count: number): number => Math.round((count * 100_000) / rate) / 100;
  const skip = unless(milliseconds(Math.max(skipped, 0)), 0);
  return { character: defined({ type: "sound", duration: milliseconds(samples), skip }), extension, contents };
}
