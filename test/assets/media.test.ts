import { deflateSync } from "node:zlib";
import jpeg from "jpeg-js";
import { describe, expect, it } from "vitest";
import { decodeAdpcmFile } from "../../runtime/core/formats/movie-adpcm.js";
import { decodeImage } from "../../src/run/decode-image.js";
import { Code, bits, bytes, exported, imported, showFrame, tag, u16, u32 } from "./swf-writer.js";

function fileOf(...tags) {
  const { files, characters, messages } = imported(tags);
  expect(messages).toEqual([]);
  expect(files.map((file) => file.path)).toEqual([characters[1].url]);
  return { ...characters[1], contents: Buffer.from(files[0].contents) };
}

const lossless = (code, format, width, height, data, ...extra) =>
  tag(code, u16(1), format, u16(width, height), ...extra, deflateSync(data));

describe("images", () => {
  it.each([
    ["32-bit", lossless(Code.DefineBitsLossless, 5, 1, 1, bytes(0, 1, 2, 3)), [1, 2, 3, 255]],
    ["premultiplied", lossless(Code.DefineBitsLossless2, 5, 1, 1, bytes(51, 51, 10, 0)), [255, 50, 0, 51]],
    [
      "15-bit, in padded rows",
      lossless(Code.DefineBitsLossless, 4, 1, 2, bytes([0x7c, 0, 9, 9], [0, 0x1f, 9, 9])),
      [255, 0, 0, 255, 0, 0, 255, 255],
    ],
    [
      "palette, in padded rows",
      lossless(Code.DefineBitsLossless, 3, 1, 2, bytes([1, 2, 3, 4, 5, 6], [1, 9, 9, 9], [0, 9, 9, 9]), 1),
      [4, 5, 6, 255, 1, 2, 3, 255],
    ],
    [
      "palette with alpha",
      lossless(Code.DefineBitsLossless2, 3, 1, 1, bytes(51, 0, 0, 51, u32(0)), 0),
      [255, 0, 0, 51],
    ],
  ])("decode lossless pixels: %s", (_, image, rgba) => {
    expect([...decodeImage(fileOf(image).contents).data]).toEqual(rgba);
  });

  const scatter = (x, y) => Math.imul(x * 97 + y + 1, 0x9e3779b1) >>> 8;
  it.each([
    ["few colours", (x, y) => [255, scatter(x, y) % 200, 0, 7]],
    ["few colours, one of them clear", (x, y) => (scatter(x, y) % 3 ? [255, scatter(x, y) % 200, 0, 7] : [0, 0, 0, 0])],
    ["a gradient", (x, y) => [255, 2 * x, 2 * y, x + y]],
    ["a gradient with holes", (x, y) => (x === y ? [0, 0, 0, 0] : [255, 2 * x, 2 * y, x + y])],
    ["tiles of many colours", (x, y) => [255, ...u32(scatter(x % 20, y % 20)).subarray(0, 3)]],
  ])("keep every pixel, and are no larger than in the movie: %s", (_, argbAt) => {
    const pixels = Array.from({ length: 100 * 90 }, (_, at) => argbAt(at % 100, Math.floor(at / 100)));
    const image = lossless(Code.DefineBitsLossless2, 5, 100, 90, Buffer.from(pixels.flat()));
    const { contents } = fileOf(image);
    expect(Buffer.from(decodeImage(contents).data)).toEqual(Buffer.from(pixels.flatMap(([a, ...rgb]) => [...rgb, a])));
    expect(contents.length).toBeLessThan(image.length);
  });

  const grey = jpeg.encode({ width: 3, height: 2, data: Buffer.alloc(24, 100) }, 100).data;
  const frameStart = grey.indexOf(Buffer.of(0xff, 0xc0));
  const tables = bytes(grey.subarray(0, frameStart), 0xff, 0xd9);
  const picture = bytes(0xff, 0xd8, grey.subarray(frameStart));

  it.each([
    ["shared tables", [tag(Code.JpegTables, tables), tag(Code.DefineBits, u16(1), picture)]],
    ["tables of its own", [tag(Code.DefineBitsJpeg2, u16(1), tables, picture)]],
    ["stray markers in front", [tag(Code.DefineBitsJpeg2, u16(1), [0xff, 0xd9, 0xff, 0xd8], grey)]],
    ["opaque alpha", [tag(Code.DefineBitsJpeg3, u16(1), u32(grey.length), grey, deflateSync(Buffer.alloc(6, 255)))]],
  ])("make an ordinary file of a JPEG with %s", (_, tags) => {
    expect(fileOf(...tags)).toEqual({
      type: "image",
      url: "assets/images/image-1.jpg",
      width: 3,
      height: 2,
      contents: grey,
    });
  });

  it.each([
    [Code.DefineBitsJpeg3, bytes()],
    [Code.DefineBitsJpeg4, u16(0)],
  ])("join a JPEG with its alpha (tag %i)", (code, deblocking) => {
    const alphas = deflateSync(bytes(255, 128, 0, 0, 0, 0));
    const { data } = decodeImage(fileOf(tag(code, u16(1), u32(grey.length), deblocking, grey, alphas)).contents);
    expect([...data.subarray(0, 12)]).toEqual([100, 100, 100, 255, 199, 199, 199, 128, 0, 0, 0, 0]);
  });

  it("do not expand beyond their size", () => {
    const { messages, files } = imported([lossless(Code.DefineBitsLossless, 5, 1, 1, Buffer.alloc(1e6))]);
    expect([messages, files]).toEqual([[expect.stringContaining("Skipped symbol 1")], []]);
  });

  it("get safe and distinct names", () => {
    const names = ["../../Évil Logo.png", "heroShip", "HERO_SHIP", "con", "日本語"];
    const tags = names.flatMap((name, id) => [tag(Code.DefineBitsJpeg2, u16(id), grey), exported(id, name)]);
    expect(imported(tags).files.map((file) => file.path)).toEqual(
      ["evil-logo", "hero-ship", "hero-ship-2", "con-image", "image-4"].map((name) => `assets/images/${name}.jpg`),
    );
  });
});

describe("sounds", () => {
  const samplesOf = (wav) =>
    Array.from({ length: wav.readUInt32LE(40) / 2 }, (_, index) => wav.readInt16LE(44 + 2 * index));

  it("keep MP3 frames as they are", () => {
    expect(fileOf(tag(Code.DefineSound, u16(1), 0x2a, u32(22050), u16(441), "frames"), exported(1, "Boom"))).toEqual({
      type: "sound",
      linkage: "Boom",
      url: "assets/sounds/boom.mp3",
      duration: 1000,
      skip: 20,
      contents: bytes("frames"),
    });
  });

  it("put PCM in a WAV file at its true rate", () => {
    const { contents } = fileOf(tag(Code.DefineSound, u16(1), 0x37, u32(1), u16(100, -100)));
    const format = bytes(u16(1, 2), u32(11025), u32(44100), u16(4, 16));
    expect(contents).toEqual(bytes("RIFF", u32(40), "WAVEfmt ", u32(16), format, "data", u32(4), u16(100, -100)));
  });

  it("decode ADPCM", () => {
    // From step 7: code 7 adds 7 + 3 + 1, then at step 16 code 12 takes 16 + 2.
    const data = bits([2, 2], [16, 1000], [6, 0], [4, 7], [4, 12]);
    expect(samplesOf(fileOf(tag(Code.DefineSound, u16(1), 0x16, u32(3), data)).contents)).toEqual([1000, 1011, 993]);
  });

  it("carry the blocks of an ADPCM stream, which the runtime decodes to the same samples", () => {
    const block = (left, right) => [
      tag(Code.SoundStreamBlock, bits([2, 1], [16, left], [6, 9], [16, right], [6, 20], [3, 3], [3, 6])),
      showFrame,
    ];
    const { files } = imported([tag(Code.SoundStreamHead, 0, 0x17, u16(2)), ...block(500, -500), ...block(-9, 9)]);
    const wav = Buffer.from(files[0].contents);
    const original = wav.subarray(wav.indexOf("ADP1")).subarray(0, wav.readUInt32LE(wav.indexOf("adpc") + 4) - 20);
    const { sampleRate, channels } = decodeAdpcmFile(original);
    const interleaved = [0, 1, 2, 3].flatMap((at) => channels.map((samples) => samples[at] * 32768));
    expect([sampleRate, interleaved, wav.readUInt32LE(4)]).toEqual([11025, samplesOf(wav), wav.length - 8]);
  });

  it("name a codec that is not decoded", () => {
    expect(imported([tag(Code.DefineSound, u16(1), 0x96, u32(1), 0)]).messages[0]).toContain("codec, number 9");
  });

  it("join a stream's blocks, and part them at a silence", () => {
    const block = (content) => [tag(Code.SoundStreamBlock, u16(441, 0), content), showFrame];
    const head = tag(Code.SoundStreamHead, 0, 0x2a, u16(441, 0));
    const silence = Array(10).fill(showFrame);
    const { library, characters, files } = imported([
      head,
      showFrame,
      ...block("a"),
      ...block("b"),
      ...silence,
      ...block("c"),
    ]);
    const streams = library.root!.streams!.map(({ sound, start, end }) => [start, end, characters[sound].duration]);
    expect(streams).toEqual([
      [2, 3, 40],
      [14, 14, 20],
    ]);
    expect(files.map((file) => String(file.contents))).toEqual(["ab", "c"]);
  });
});

it("embedded video becomes an FLV file", () => {
  const stream = tag(Code.DefineVideoStream, u16(1, 2, 30, 16), 0, 4);
  const { contents, ...video } = fileOf(
    stream,
    tag(Code.VideoFrame, u16(1, 0), 0x01),
    tag(Code.VideoFrame, u16(1, 3), 0x81),
  );
  expect(video).toMatchObject({ url: "assets/videos/video-1.flv", width: 30, height: 16, frameCount: 4 });
  const flvTag = (time, ...body) => bytes([9, 0, 0, 3, 0, 0, time, 0, 0, 0, 0], body, [0, 0, 0, 14]);
  expect(contents.subarray(13)).toEqual(bytes(flvTag(0, 0x14, 0x20, 0x01), flvTag(100, 0x24, 0x20, 0x81)));
});
