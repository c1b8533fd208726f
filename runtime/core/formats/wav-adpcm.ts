/** The two kinds of ADPCM that WAV files hold. Browsers decode neither. */
import { advanceIma } from "./adpcm.js";
import { viewOf } from "./bytes.js";
import { IMA_ADPCM, MICROSOFT_ADPCM, readWav, samplesInBlock } from "./wav.js";

export interface Samples {
  sampleRate: number;
  /** From -1 to 1. */
  channels: Float32Array[];
}

/** The 16-bit samples of one channel. After the headers the channels take turns, with four bytes each. */
function* imaSamples(block: Uint8Array, channel: number, channelCount: number): Iterator<number> {
  const header = 4 * channel;
  const state = { sample: viewOf(block).getInt16(header, true), stepIndex: Math.min(block[header + 2], 88) };
  for (let index = 0; ; index++) {
    yield state.sample;
    const byte = block[header + 4 * channelCount * (1 + (index >> 3)) + ((index & 7) >> 1)];
    advanceIma(state, index & 1 ? byte >> 4 : byte & 15, 4);
  }
}

/** The weights of the last two samples in the guess at the next, in 256ths. */
const PREDICTORS = [
  [256, 0],
  [512, -256],
  [0, 0],
  [192, 64],
  [240, 0],
  [460, -208],
  [392, -232],
];
/** By a code's magnitude, in 256ths. */
const STEP_FACTORS = [230, 230, 230, 230, 307, 409, 512, 614, 768];

/** After the headers the channels take turns, with one code each. */
function* microsoftSamples(block: Uint8Array, channel: number, channelCount: number): Iterator<number> {
  const [lastWeight, olderWeight] = PREDICTORS[block[channel]] ?? PREDICTORS[0];
  let [step, last, older] = [1, 3, 5].map((field) => viewOf(block).getInt16(field * channelCount + 2 * channel, true));
  yield older;
  for (let index = 14 * channelCount + channel; ; index += channelCount) {
    yield last;
    const code = (block[index >> 1] << (index & 1 ? 28 : 24)) >> 28;
    const sample = Math.trunc((last * lastWeight + older * olderWeight) / 256) + code * step;
    [older, last] = [last, Math.min(Math.max(sample, -32768), 32767)];
    step = Math.max((step * STEP_FACTORS[Math.abs(code)]) >> 8, 16);
  }
}

/** Undefined for any other file. */
export function decodeAdpcmWav(bytes: Uint8Array): Samples | undefined {
  const wav = readWav(bytes);
  if (wav?.coding !== IMA_ADPCM && wav?.coding !== MICROSOFT_ADPCM) return undefined;
  const decode = wav.coding === IMA_ADPCM ? imaSamples : microsoftSamples;
  const { data, blockLength, channelCount, sampleCount, sampleRate } = wav;
  const channels = Array.from({ length: channelCount }, (_, channel) => {
    const samples = new Float32Array(sampleCount);
    for (let offset = 0, at = 0; at < sampleCount; offset += blockLength) {
      const block = data.subarray(offset, offset + blockLength);
      const source = decode(block, channel, channelCount);
      const end = Math.min(at + samplesInBlock(wav, block.length), sampleCount);
      while (at < end) samples[at++] = source.next().value / 32768;
    }
    return samples;
  });
  return { sampleRate, channels };
}
