import { constants, inflateSync } from "node:zlib";
import { parseHeader } from "swf-parser/parsers/header";
import type { Header } from "swf-types";
import { unreadableMovie } from "../../diagnostics/assets.js";
import { Refusal } from "../errors.js";
import type { Budget } from "../limits.js";
import { MovieStream } from "./stream.js";
import { splitTags, type RawTag } from "./tags.js";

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
  if (signature !== "FWS" && signature !== "CWS") throw wrongSignature(signature);
  if (file.length < SIGNATURE_LENGTH) throw damagedMovie("is cut short inside its header");

  const length = file.readUInt32LE(4);
  budget.spend("bytes", Math.max(length, file.length));
  const rest = file.subarray(SIGNATURE_LENGTH);
  const body = signature === "CWS" ? inflate(rest, length) : rest;
  const stream = new MovieStream(body);
  const cutShort = damagedMovie(`is cut short: it has ${body.length + SIGNATURE_LENGTH} of its ${length} bytes`);
  // The stage's rectangle starts with the width of its four numbers; the frame rate and count follow it.
  if (body.length < Math.ceil((5 + 4 * ((body[0] ?? 0) >> 3)) / 8) + 4) throw cutShort;
  const header = parseHeader(stream, file[3]);
  const { tags, ended } = splitTags(stream, budget);
  if (!ended && body.length + SIGNATURE_LENGTH < length) throw cutShort;
  if (!ended && stream.available() > 0) throw damagedMovie("is damaged: a tag runs past its end");
  return { header, tags, length };
}

function wrongSignature(signature: string): Refusal {
  const [message, fix] =
    signature === "ZWS"
      ? ["This movie is compressed with LZMA.", "Decompress it with JPEXS: `ffdec -decompress movie.swf plain.swf`."]
      : ["This file is not a SWF movie.", "Give --assets the published .swf, not the .fla or a projector."];
  return new Refusal((movie) => unreadableMovie(movie, message, fix));
}

function inflate(compressed: Uint8Array, length: number): Uint8Array {
  try {
    // A stream that ends early gives what it has, and the tags then show whether anything is missing.
    return inflateSync(compressed, { maxOutputLength: length + LENGTH_TOLERANCE, finishFlush: constants.Z_SYNC_FLUSH });
  } catch (error) {
    throw damagedMovie(
      error instanceof RangeError
        ? `expands to more than the ${length} bytes that its header states`
        : `is damaged and cannot be decompressed (${(error as Error).message})`,
    );
  }
}
