import { createHash } from "node:crypto";
import { crc32, deflateSync } from "node:zlib";

/** By the case of its letters: optional, private, and to be dropped by an editor that changes the image. */
const CHUNK_TYPE = "jpAL";
const END_CHUNK_LENGTH = 12;

/**
 * A PNG of a JPEG with alpha is several times its size, so it carries the original for a site's build to deliver instead.
 * The chunk holds the SHA-1 of all that is before it, and then the file that runtime/hosts/browser/render/jpeg-alpha.ts reads.
 */
export function withOriginal(png: Uint8Array, jpeg: Uint8Array, alphas: Uint8Array): Uint8Array {
  const image = png.subarray(0, -END_CHUNK_LENGTH);
  const hash = createHash("sha1").update(image).digest();
  const chunk = Buffer.concat([Buffer.from(CHUNK_TYPE), hash, jpeg, deflateSync(alphas), uint32(jpeg.length)]);
  const length = uint32(chunk.length - CHUNK_TYPE.length);
  return Buffer.concat([image, length, chunk, uint32(crc32(chunk)), png.subarray(-END_CHUNK_LENGTH)]);
}

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}
