import { latin1 } from "./bytes.js";
import { id3v2Length } from "./id3.js";

/** Layer III bit rates in kbit/s, by the header's index. */
const mpeg1BitRates = [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320];
const mpeg2BitRates = [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160];
const mpeg1SampleRates = [44100, 48000, 32000];
/** By the header's version: MPEG 2.5, reserved, MPEG 2, MPEG 1. */
const sampleRateDivisors = [4, NaN, 2, 1];

const ID3V1_LENGTH = 128;

function frameAt(bytes: Uint8Array, offset: number): { length: number; seconds: number } | undefined {
  const isLayer3 = bytes[offset] === 0xff && (bytes[offset + 1] & 0xe6) === 0xe2;
  if (!isLayer3) return undefined;
  const version = (bytes[offset + 1] >> 3) & 3;
  const rates = bytes[offset + 2];
  const bitRate = (version === 3 ? mpeg1BitRates : mpeg2BitRates)[rates >> 4] * 1000;
  const sampleRate = mpeg1SampleRates[(rates >> 2) & 3] / sampleRateDivisors[version];
  if (!bitRate || !sampleRate) return undefined;
  const samples = version === 3 ? 1152 : 576;
  return {
    length: Math.floor((samples * bitRate) / 8 / sampleRate) + ((rates >> 1) & 1),
    seconds: samples / sampleRate,
  };
}

/** Other data often looks like one header, but hardly like three in a row. */
function startsRun(bytes: Uint8Array, offset: number, count = 3): boolean {
  if (count === 0 || offset === bytes.length) return true;
  const frame = frameAt(bytes, offset);
  return frame !== undefined && startsRun(bytes, offset + frame.length, count - 1);
}

/** An encoder may put its index of the file into a first frame that has no sound. */
function isIndexFrame(bytes: Uint8Array, offset: number): boolean {
  const isMono = bytes[offset + 3] >> 6 === 3;
  const sideInfoLength = ((bytes[offset + 1] >> 3) & 3) === 3 ? (isMono ? 17 : 32) : isMono ? 9 : 17;
  return (
    /^(Xing|Info)$/.test(latin1(bytes, offset + 4 + sideInfoLength, 4)) || latin1(bytes, offset + 36, 4) === "VBRI"
  );
}

/** The seconds of the whole frames in an MP3 file or the start of one. Counting them is right at any bit rate. */
export function mp3Duration(file: Uint8Array): number {
  const hasEndTag = file.length >= ID3V1_LENGTH && latin1(file, file.length - ID3V1_LENGTH, 3) === "TAG";
  const bytes = hasEndTag ? file.subarray(0, -ID3V1_LENGTH) : file;
  let seconds = 0;
  let inRun = false;
  for (let offset = id3v2Length(bytes); offset < bytes.length;) {
    const frame = frameAt(bytes, offset);
    inRun = frame !== undefined && offset + frame.length <= bytes.length && (inRun || startsRun(bytes, offset));
    if (inRun && (seconds > 0 || !isIndexFrame(bytes, offset))) seconds += frame!.seconds;
    offset += inRun ? frame!.length : 1;
  }
  return seconds;
}
