// A PNG of a SWF's JPEG with alpha, and a WAV of its ADPCM, carry that much smaller original in a chunk, after a hash that
// tells whether they were edited.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { extname, join, relative } from "node:path";

const HASH_LENGTH = 20;

const carriers = {
  ".png": { extension: ".jpga", find: findInPng },
  ".wav": { extension: ".adpcm", find: findInWav },
};

/** Puts the original in the place of a file below `folder`, unless `code` names that file. Gives the URL to use. */
export function useOriginal(folder, url, code) {
  const [file, carrier] = [join(folder, url), carriers[extname(url)]];
  if (!carrier || code.includes(url) || relative(folder, file).startsWith("..")) return url;
  const originalUrl = url.replace(/\.\w+$/, carrier.extension);
  // Two symbols may share a file.
  if (!existsSync(file)) return existsSync(join(folder, originalUrl)) ? originalUrl : url;
  const { hashed, chunk } = carrier.find(readFileSync(file)) ?? {};
  if (!chunk || !createHash("sha1").update(hashed).digest().equals(chunk.subarray(0, HASH_LENGTH))) return url;
  writeFileSync(join(folder, originalUrl), chunk.subarray(HASH_LENGTH));
  rmSync(file);
  return originalUrl;
}

function findInPng(png) {
  for (let at = 8; at + 8 <= png.length; at += 12 + png.readUInt32BE(at)) {
    if (png.toString("latin1", at + 4, at + 8) === "jpAL")
      return { hashed: png.subarray(0, at), chunk: png.subarray(at + 8, at + 8 + png.readUInt32BE(at)) };
  }
  return undefined;
}

function findInWav(wav) {
  for (let at = 12; at + 8 <= wav.length; at += 8 + 2 * Math.ceil(wav.readUInt32LE(at + 4) / 2)) {
    if (wav.toString("latin1", at, at + 4) === "adpc")
      return { hashed: wav.subarray(8, at), chunk: wav.subarray(at + 8, at + 8 + wav.readUInt32LE(at + 4)) };
  }
  return undefined;
}
