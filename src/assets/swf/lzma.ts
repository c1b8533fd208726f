import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { MovieStream } from "./stream.js";

interface Decoder {
  setDecoderProperties(settings: number[]): boolean;
  decompress(input: object, output: object): void;
}

const require = createRequire(import.meta.url);

/**
 * lzma1's `decompress` takes the first byte of the settings as signed, so it never ends where `pb` is above 2. Its decoder
 * is sound but not exported, which is why the package's version is pinned.
 */
function decompress(file: Uint8Array, length: number): Uint8Array {
  const folder = dirname(require.resolve("lzma1"));
  const { InputBuffer, OutputBuffer } = require(join(folder, "streams.js"));
  const Signed: new () => Decoder = require(join(folder, "decoder.js")).Decoder;
  class Unsigned extends Signed {
    override setDecoderProperties(settings: number[]): boolean {
      return super.setDecoderProperties(settings.map((byte) => byte & 0xff));
    }
  }
  const output: { toArray(): Uint8Array } = new OutputBuffer(length);
  new Unsigned().decompress(new InputBuffer(file), output);
  return output.toArray();
}

/** A movie has the packed length before LZMA's five bytes of settings; a `.lzma` file has the plain one after them. */
export function expandLzma(compressed: Uint8Array, plainLength: number): Uint8Array {
  const stream = new MovieStream(compressed);
  const packedLength = stream.readUint32LE();
  const header = Buffer.concat([stream.takeBytes(5)], 13);
  if (stream.available() < packedLength) throw new Error("it is cut short");
  // The decoder allocates the dictionary, and one longer than the movie always suffices.
  header.writeUInt32LE(plainLength + 1, 1);
  header.writeUInt32LE(plainLength, 5);
  return decompress(Buffer.concat([header, stream.tailBytes()]), plainLength);
}
