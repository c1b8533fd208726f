import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { flvInfo, flvScriptCalls } from "../../runtime/core/video/flv-script.js";
import { readId3v1, readId3v2 } from "../../runtime/core/formats/id3.js";
import { mp4Info } from "../../runtime/core/formats/mp4.js";
import { soundDuration } from "../../runtime/core/formats/sound-duration.js";
import { webmInfo } from "../../runtime/core/formats/webm.js";
import { decodeAdpcmWav } from "../../runtime/core/formats/wav-adpcm.js";
import { ffmpeg, redThenBlue, tone, withCuePoint } from "./files.js";

describe("the duration of a sound", () => {
  it("is exact for WAV, and counts only what a cut file has", () => {
    const wav = tone(2);
    expect(soundDuration(wav)).toBe(2000);
    expect(soundDuration(wav.subarray(0, -44100 * 2))).toBe(1000);
  });

  it.each([
    ["a constant bit rate", ["-b:a", "128k"]],
    ["a variable bit rate", ["-q:a", "4"]],
    ["MPEG 2", ["-ar", "22050"]],
    ["MPEG 2.5", ["-ar", "11025"]],
  ])("is that of an MP3 file with %s, plus the encoder's padding", (_, args) => {
    const duration = soundDuration(tone(3, "a.mp3", ...args));
    expect(duration).toBeGreaterThanOrEqual(3000);
    expect(duration).toBeLessThan(3200);
  });

  it("is not changed by rubbish before or after an MP3's frames", () => {
    const mp3 = tone(1, "a.mp3", "-id3v2_version", "0");
    const rubbish = Buffer.from([0, 0xff, 0xfb, 0x90, 0, 1, 2, 3]);
    expect(soundDuration(Buffer.concat([rubbish, mp3, rubbish]))).toBe(soundDuration(mp3));
  });

  it("leaves out the frame with an MP3's index", () => {
    expect(soundDuration(tone(1, "a.mp3"))).toBe(soundDuration(tone(1, "a.mp3", "-write_xing", "0")));
  });

  it("is that of two MP3 frames before an ID3v1 tag", () => {
    const mp3 = tone(0.01, "a.mp3", "-write_xing", "0", "-id3v2_version", "0");
    expect(soundDuration(Buffer.concat([mp3, Buffer.from("TAG".padEnd(128))]))).toBeCloseTo((2 * 1152) / 44.1);
  });

  it("is 0 for an error page", () => {
    expect(soundDuration(Buffer.from("<h1>Not found</h1>"))).toBe(0);
  });
});

it.each(["adpcm_ima_wav", "adpcm_ms"])("decodes both channels of a WAV in %s, and knows its length", (codec) => {
  const wav = ffmpeg(`-f lavfi -i aevalsrc=0.5*sin(880*PI*t)|0.25*sin(440*PI*t):d=1 -c:a ${codec}`, "a.wav");
  // The encoder counts the padding of its last block.
  expect(Math.abs(soundDuration(wav) - 1000)).toBeLessThan(25);
  const { channels, sampleRate } = decodeAdpcmWav(wav)!;
  channels.forEach((samples, side) => {
    const wanted = (index) => Math.sin((880 * Math.PI * index) / sampleRate / (side + 1)) / (2 + 2 * side);
    const faults = samples.map((sample, index) => Math.abs(sample - wanted(index))).subarray(100, 44000);
    expect(Math.max(...faults)).toBeLessThan(0.02);
  });
});

describe("ID3 tags", () => {
  const metadata = ["-metadata", "title=Blå måne ♪", "-metadata", "artist=The Tones", "-metadata", "track=7"];

  it.each(["3", "4"])("of version 2.%s have both their names", (version) => {
    const tags = Object.fromEntries(readId3v2(tone(0.2, "a.mp3", ...metadata, "-id3v2_version", version))!);
    expect(tags).toMatchObject({ TIT2: "Blå måne ♪", songname: "Blå måne ♪", artist: "The Tones", track: "7" });
  });

  it("of version 1 are read from the end", () => {
    const tags = Object.fromEntries(readId3v1(tone(0.2, "a.mp3", ...metadata, "-write_id3v1", "1"))!);
    expect(tags).toMatchObject({ artist: "The Tones", album: "", track: "7" });
  });
});

describe("video files", () => {
  const readFlv = (bytes: Uint8Array) => flvInfo(bytes, flvScriptCalls(bytes));

  it.each([
    ["a.flv", readFlv],
    ["a.mp4", mp4Info],
    ["a.webm", webmInfo],
  ])("%s tells its length and size", (name, read) => {
    expect(read(redThenBlue(name))).toEqual({ duration: expect.closeTo(2, 0.5), width: 64, height: 48 });
  });

  it("an FLV file gives its cue points after its metadata", () => {
    const calls = flvScriptCalls(withCuePoint(redThenBlue("a.flv"), "middle", 1));
    expect(calls.map(({ handler, time }) => `${handler} ${time}`)).toEqual(["onMetaData 0", "onCuePoint 1"]);
    expect(calls[1].argument.parameters.caption).toBe("Café");
  });

  it("no reader throws on a file that is cut and damaged", () => {
    const files = [...["a.flv", "a.mp4", "a.webm"].map(redThenBlue), tone(0.1), tone(0.1, "a.mp3")];
    const damage = fc.array(fc.tuple(fc.nat(300), fc.nat(255)));
    fc.assert(
      fc.property(fc.constantFrom(...files), fc.nat(4000), damage, (file, length, changes) => {
        const bytes = Uint8Array.from(file.subarray(0, length));
        for (const [index, value] of changes) bytes[index] = value;
        for (const read of [readFlv, mp4Info, webmInfo, soundDuration, readId3v1, readId3v2]) {
          expect(() => read(bytes)).not.toThrow();
        }
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});
