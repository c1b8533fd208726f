import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { importMovie } from "../../src/assets/import-movie.js";
import { Code, bytes, exported, imported, movie, place, shape, showFrame, sprite, tag, text } from "./swf-writer.js";
import { u16, u32 } from "./swf-writer.js";

const tags = [shape(1), sprite(2, place(1, { id: 1 }), showFrame), exported(2, "box"), place(1, { id: 2 }), showFrame];

function refusal(file) {
  const { movie, diagnostics } = importMovie(file, "game.swf");
  expect(movie).toBeUndefined();
  expect(diagnostics).toMatchObject([{ severity: "error", location: { path: "game.swf" } }]);
  return `${diagnostics[0].code}: ${diagnostics[0].message}`;
}

describe("a movie", () => {
  it("gives its settings", () => {
    const { settings } = imported([tag(Code.SetBackgroundColor, 0x11, 0x22, 0x33)], { version: 6, fps: 12.5 });
    expect(settings).toEqual({ swfVersion: 6, fps: 12.5, width: 320, height: 240, backgroundColor: 0x112233 });
  });

  it("gives its version, up to the last whose rules are known", () => {
    expect([4, 10].map((version) => imported([], { version }).settings.swfVersion)).toEqual([4, 8]);
  });

  it("is the same compressed", () => {
    expect(imported(tags, { compress: true })).toEqual(imported(tags));
  });

  it("may have names in a code page", () => {
    const { characters } = imported([sprite(1), exported(1, Buffer.from("caf\xe9 \x80", "latin1"))], { version: 5 });
    expect(characters[1].linkage).toBe("café €");
  });

  it("names what it skips, once, and imports the rest", () => {
    const { messages, characters, library } = imported([
      tag(Code.DefineShape, u16(7), 0, 1, 0x99),
      tag(Code.ImportAssets, text("shared.swf"), u16(1, 8), text("logo")),
      tag(255),
      tag(255),
      place(5, { id: 7 }),
      ...tags,
    ]);
    expect(messages).toEqual([
      expect.stringContaining("symbol 7, a DefineShape tag: its data is damaged"),
      'Skipped symbol 8 ("logo"): it lives in the shared library "shared.swf".',
      expect.stringContaining("tag of type 255"),
    ]);
    expect(Object.keys(characters)).toEqual(["1", "2"]);
    expect(library.root!.frames).toEqual([{ place: [{ depth: 1, character: 2 }] }]);
  });

  it("cannot have a clip that contains itself", () => {
    const { characters } = imported([sprite(1, place(1, { id: 2 })), sprite(2, place(1, { id: 1 }))]);
    expect([1, 2].flatMap((id) => characters[id].frames[0].place ?? [])).toHaveLength(1);
  });
});

describe("a refusal", () => {
  it.each([false, true])("says that a movie is cut short, wherever that is (compressed: %s)", (compress) => {
    const whole = movie(tags, { compress });
    // The last bytes of a compressed movie are only its checksum.
    for (let length = 3; length < whole.length - (compress ? 7 : 0); length++) {
      expect(refusal(whole.subarray(0, length))).toMatch(/^unreadable-movie: This movie is cut short/);
    }
  });

  it("names ActionScript 3", () => {
    expect(refusal(movie([tag(Code.FileAttributes, u32(8))], { version: 9 }))).toMatch(/^as3-movie/);
  });

  it("tells other files from movies", () => {
    expect(refusal(bytes())).toContain("not a SWF");
    expect(refusal(bytes("PK\x03\x04 a zipped FLA"))).toContain("not a SWF");
    expect(refusal(bytes("ZWS", 13, u32(100)))).toContain("cannot be decompressed");
    expect(refusal(bytes("CWS", 8, u32(100), "not zlib"))).toContain("cannot be decompressed");
  });

  it("comes before a huge movie is decompressed", () => {
    const zeros = deflateSync(Buffer.alloc(1e6));
    expect(refusal(bytes("CWS", 8, u32(2e9), zeros))).toMatch(/^oversized-movie.*256 MB/);
    expect(refusal(bytes("CWS", 8, u32(100), zeros))).toContain("expands to more than the 100 bytes");
  });

  it("comes before a huge image is decoded", () => {
    const image = tag(Code.DefineBitsLossless, u16(1), 5, u16(60000, 60000), deflateSync(Buffer.alloc(100)));
    expect(refusal(movie([image]))).toMatch(/^oversized-movie.*pixels/);
  });

  it("or a movie is the outcome of any damage", () => {
    const whole = movie(tags);
    const damage = fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { minLength: 1, maxLength: 6 });
    const property = fc.property(damage, (changes) => {
      const file = Buffer.from(whole);
      for (const [at, value] of changes) file[at] = value;
      const { movie, diagnostics } = importMovie(file, "game.swf");
      expect(diagnostics.some(({ severity }) => severity === "error")).toBe(movie === undefined);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});
