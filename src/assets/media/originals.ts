/**
 * An ordinary file is several times the size of a SWF's JPEG with alpha, or of its ADPCM. So it carries that original in a
 * last chunk, for a site's build to deliver instead. The chunk begins with a hash, which tells whether the file was edited.
 */
import { createHash } from "node:crypto";
import { deflateSync } from "node:zlib";
import { ADPCM_SIGNATURE } from "../../../runtime/core/formats/movie-adpcm.js";
import { END_CHUNK_LENGTH, pngChunk, uint32BE } from "./png.js";

/** By the case of its letters: optional, private, and to be dropped by an editor that changes the image. */
const PNG_CHUNK_TYPE = "jpAL";
const WAV_CHUNK_TYPE = "adpc";
/** `RIFF` and the length of the rest. */
const RIFF_HEADER_LENGTH = 8;

const hashOf = (bytes: Uint8Array): Buffer => createHash("sha1").update(bytes).digest();

/** The hash is of all that is before the chunk. runtime/hosts/browser/render/jpeg-alpha.ts reads what follows it. */
export function withOriginalJpeg(png: Uint8Array, jpeg: Uint8Array, alphas: Uint8Array): Uint8Array {
  const image = png.subarray(0, -END_CHUNK_LENGTH);
  const chunk = pngChunk(PNG_CHUNK_TYPE, hashOf(image), jpeg, deflateSync(alphas), uint32BE(jpeg.length));
  return Buffer.concat([image, chunk, png.subarray(-END_CHUNK_LENGTH)]);
}

/** The hash is of the chunks before this one. `decodeAdpcmFile` reads what follows it. */
export function withOriginalAdpcm(
  wav: Uint8Array,
  { rate, channels }: { rate: number; channels: number },
  blocks: Uint8Array[],
  samplesPerBlock: number,
): Uint8Array {
  const contents = wav.subarray(RIFF_HEADER_LENGTH);
  const original = Buffer.concat([
    hashOf(contents),
    Buffer.from(ADPCM_SIGNATURE),
    ...[Math.floor(rate), channels, samplesPerBlock].map(uint32LE),
    ...blocks.flatMap((block) => [uint32LE(block.length), block]),
  ]);
  return riffChunk("RIFF", contents, riffChunk(WAV_CHUNK_TYPE, original));
}

function riffChunk(type: string, ...parts: Uint8Array[]): Buffer {
  const body = Buffer.concat(parts);
  return Buffer.concat([Buffer.from(type), uint32LE(body.length), body, Buffer.alloc(body.length % 2)]);
}

function uint32LE(value: number): Buffer {
  return uint32BE(value).reverse();
}
