import { constants, inflateSync } from "node:zlib";
import { unreadableMovie } from "../../diagnostics/assets.js";
import { Refusal } from "../errors.js";
import type { Budget } from "../limits.js";
import { rounded } from "../values.js";
import { expandLzma } from "./lzma.js";
import { readBounds } from "./records.js";
import { MovieStream } from "./stream.js";
import { splitTags, type RawTag } from "./tags.js";

export interface Header {
  swfVersion: number;
  /** In pixels. */
  width: number;
  height: number;
  frameRate: number;
}

const SIGNATURE_LENGTH = 8;
/** Some tools write a length that is a little short, and the player does not mind. */
const LENGTH_TOLERANCE = 0x10000;
const COPY_AGAIN = "Copy or download the movie again, or publish it anew.";

function damagedMovie(problem: string): Refusal {
  return new Refusal((movie) => unreadableMovie(movie, `This movie ${problem}.`, COPY_AGAIN));
}

/** Checks the signature, decompresses the movie and splits it into its header and its tags. */
export function openMovie(bytes: Uint8Array, budget: Budget): { header: Header; tags: RawTag[]; length: number } {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const signature = file.toString("latin1", 0, 3);
  if (!/^[FCZ]WS$/.test(signature)) throw notAMovie();
  if (file.length < SIGNATURE_LENGTH) throw damagedMovie("is cut short inside its header");

  const length = file.readUInt32LE(4);
  budget.spend("bytes", Math.max(length, file.length));
  const body = bodyOf(file);
  const stream = new MovieStream(body);
  const cutShort = damagedMovie(`is cut short: it has ${body.length + SIGNATURE_LENGTH} of its ${length} bytes`);
  // The stage's rectangle starts with the width of its four numbers; the frame rate and count follow it.
  if (body.length < Math.ceil((5 + 4 * ((body[0] ?? 0) >> 3)) / 8) + 4) throw cutShort;
  const header = readHeader(stream, file[3]);
  const { tags, ended } = splitTags(stream, budget);
  if (!ended && body.length + SIGNATURE_LENGTH < length) throw cutShort;
  if (!ended && stream.available() > 0) throw damagedMovie("is damaged: a tag runs past its end");
  return { header, tags, length };
}

function bodyOf(file: Buffer): Uint8Array {
  const signature = file.toString("latin1", 0, 3);
  const rest = file.subarray(SIGNATURE_LENGTH);
  return signature === "FWS" ? rest : expand(signature === "CWS" ? inflate : unpackLzma, rest, file.readUInt32LE(4));
}

/** A movie that `openMovie` has accepted, as it would be without compression. */
export function uncompressedMovie(file: Buffer): Buffer {
  return Buffer.concat([Buffer.from("F"), file.subarray(1, SIGNATURE_LENGTH), bodyOf(file)]);
}

function readHeader(stream: MovieStream, swfVersion: number): Header {
  const [xMin, yMin, xMax, yMax] = readBounds(stream);
  const frameRate = stream.readUint16LE() / 0x100;
  stream.skip(2); // The count of frames.
  return { swfVersion, width: rounded(xMax - xMin), height: rounded(yMax - yMin), frameRate };
}

function notAMovie(): Refusal {
  const fix = "Give --assets the published .swf, not the .fla or a projector.";
  return new Refusal((movie) => unreadableMovie(movie, "This file is not a SWF movie.", fix));
}

/** A stream that ends early gives what it has, and the tags then show whether anything is missing. */
function inflate(compressed: Uint8Array, length: number): Uint8Array {
  return inflateSync(compressed, { maxOutputLength: length + LENGTH_TOLERANCE, finishFlush: constants.Z_SYNC_FLUSH });
}

function unpackLzma(compressed: Uint8Array, length: number): Uint8Array {
  return expandLzma(compressed, Math.max(length - SIGNATURE_LENGTH, 0));
}

function expand(method: typeof inflate, compressed: Uint8Array, length: number): Uint8Array {
  try {
    return method(compressed, length);
  } catch (error) {
    throw damagedMovie(
      error instanceof RangeError
        ? `expands to more than the ${length} bytes that its header states`
        : `is damaged and cannot be decompressed (${(error as Error).message})`,
    );
  }
}
