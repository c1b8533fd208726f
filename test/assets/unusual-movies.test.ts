import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { compress } from "lzma1";
import { afterEach, describe, expect, it, vi } from "vitest";
import { flvTags } from "../../runtime/core/formats/flv.js";
import { importMovie } from "../../src/assets/import-movie.js";
import { convert } from "../../src/project/convert.js";
import { tone } from "../media/files.js";
import { makeFolder } from "../support/folders.js";
import { bytes, Code, imported, movie, place, shape, showFrame, tag, u16, u32 } from "./swf-writer.js";

const fixture = (name) => readFileSync(new URL(`movies/${name}.swf`, import.meta.url));

function libraryOf(file, encoding?) {
  const { movie, diagnostics } = importMovie(file, "movie.swf", encoding);
  expect(diagnostics).toEqual([]);
  return movie!.library as any;
}

afterEach(() => vi.unstubAllEnvs());

it("places a bitmap by its id", () => {
  expect(libraryOf(fixture("placed-bitmap")).root.frames[0].place).toMatchObject([{ depth: 2, character: 2 }]);
});

it("gives reserved values the player's defaults", () => {
  const { characters, root } = libraryOf(fixture("reserved-values"));
  expect(characters[3].paths[0].fill).toMatchObject({ type: "linear" });
  expect(characters[3].paths[0].fill.spread).toBeUndefined();
  expect(root.frames[0].place.map(({ character }) => character)).toEqual([1, 2, 3, 4, 4]);
});

it("reads the text and labels of SWF 5 in the given encoding", () => {
  const { characters, root } = libraryOf(fixture("shift-jis-text"), "shift_jis");
  expect([characters[1].text, root.frames[0].label]).toEqual(["こんにちは", "開始"]);
});

describe("LZMA", () => {
  const plain = movie([shape(1), place(1, { id: 1 }), showFrame], { version: 13 });
  const packed = compress(plain.subarray(8), 1);
  const file = bytes("ZWS", plain.subarray(3, 8), u32(packed.length - 13), packed.subarray(0, 5), packed.subarray(13));

  it("gives the same movie", () => {
    expect(libraryOf(file)).toEqual(libraryOf(plain));
  });

  it("reads the settings whose byte is above 127", () => {
    expect(libraryOf(fixture("reserved-values-lzma-pb4"))).toEqual(libraryOf(fixture("reserved-values")));
  });

  it("is refused where it is cut short", () => {
    expect(importMovie(file.subarray(0, -9), "movie.swf").diagnostics[0].message).toContain("cut short");
  });

  it("never throws on damage, packed or not", () => {
    const source = fc.constantFrom(
      file,
      ...["reserved-values", "reserved-values-lzma-pb4", "shift-jis-text"].map(fixture),
    );
    const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
    const property = fc.property(source, changes, (original, changes) => {
      const damaged = Buffer.from(original);
      for (const [at, value] of changes) damaged[8 + (at % (damaged.length - 8))] = value;
      const { movie, diagnostics } = importMovie(damaged, "movie.swf");
      expect(movie ?? diagnostics[0]).toBeDefined();
    });
    fc.assert(property, { seed: 7, numRuns: 500 });
  });
});

describe.each([
  ["Nellymoser", ["-c:a", "nellymoser", "-ar", "22050"]],
  ["Nellymoser", ["-c:a", "nellymoser", "-ar", "8000"]],
  ["Speex", ["-c:a", "libspeex", "-ar", "16000"]],
  ["Speex", ["-c:a", "libspeex", "-ar", "16000", "-frames_per_packet", "3"]],
])("a %s sound (%j)", (_, options) => {
  const packets = Array.from(flvTags(tone(1, "tone.flv", ...options)))
    .filter(({ isScript }) => !isScript)
    .map(({ whole }) => whole.subarray(11, -4));
  const sound = tag(Code.DefineSound, u16(1), packets[0][0], u32(0), ...packets.map((packet) => packet.subarray(1)));

  it("becomes a WAV of its length and pitch", () => {
    const { characters, files, messages } = imported([sound]);
    expect(messages).toEqual([]);
    // The encoder pads the sound with a block or two.
    expect(Math.abs(characters[1].duration - 1000)).toBeLessThan(70);
    const wav = Buffer.from(files[0].contents);
    const rate = wav.readUInt32LE(24);
    const middle = Array.from({ length: rate / 2 }, (_, index) => wav.readInt16LE(44 + 2 * (index + (rate >> 2))));
    const cycles = middle.filter((sample, index) => sample >= 0 && middle[index - 1] < 0).length;
    expect(Math.abs(2 * cycles - 440)).toBeLessThan(10);
  });

  it("is reported without ffmpeg, and keeps the file that was made with it", async () => {
    const folder = makeFolder({ "movie.swf": movie([sound, showFrame]) });
    const options = { input: join(folder, "movie.swf"), out: join(folder, "out"), format: false };
    await convert(options);
    rmSync(join(options.out, ".as2ts"), { recursive: true });
    vi.stubEnv("PATH", makeFolder());
    const { findings, files } = await convert(options);
    expect(findings.map(({ code }) => code)).toEqual(["sound-needs-ffmpeg"]);
    expect([...files.written, ...files.deleted]).toEqual([]);
  });
});
